import { readFileSync } from 'node:fs';
import { drawVariant } from '../../src/assessment/exercise/draw.ts';
import { writeAssignment } from '../../src/assessment/homework/link.ts';
import { rightAnswer } from '../../src/assessment/marking/answers.ts';
import { RIGHT_STAGES, STAGED_EXERCISES } from '../support/stages.ts';
import { button, fillStages, stageOf } from './support/homework.ts';
import { expectAccessible, expectNoSidewaysScroll } from './support/page-checks.ts';
import { expect, test } from './support/site.ts';
import { openExercises } from './support/small-pages.ts';

test.use({ viewport: { width: 390, height: 664 }, hasTouch: true });

const BANK = JSON.parse(readFileSync('dist/exercises.json', 'utf8'));

/** Homework on exercises that the course does not list, so each is fetched as a kept revision. */
async function openHomework(page, settings) {
  for (const exercise of STAGED_EXERCISES)
    await page.route(`**/revisions/${exercise.id}.1.json`, (route) => route.fulfill({ json: exercise }));
  const items = STAGED_EXERCISES.map(({ id }) => ({ id, revision: 1, points: 4 }));
  await page.goto(`./homework/#${writeAssignment({ key: 'k', title: 'Stages', items, ...settings })}`);
  await page.getByLabel('Name').fill('Jo');
  await page.getByLabel('Student ID').fill('1');
  await button(page, 'Start').tap();
  return items.map(({ id }) => page.locator(`[data-item="${id}"]`));
}

async function practise(page, id) {
  await openExercises(page, id);
  const root = page.locator(`[data-exercise="${id}"]`);
  await root.locator('summary').tap();
  return root;
}

test('homework carries a slip forward, and checks help for nothing', async ({ page }) => {
  const [staged, helped] = await openHomework(page, { feedback: true });
  await fillStages(staged, [['(5, 3)'], ['5', '1', '0', '-3'], ['2'], [1]]);
  await button(staged, 'Check').tap();
  await expect(stageOf(staged, 1)).toContainText('Not right');
  await expect(stageOf(staged, 4)).toContainText('follows from your earlier answers');
  await expect(staged.locator('.exercise-verdict')).toContainText('3 of 4');
  await button(helped, 'Stages').tap();
  await expect(helped.getByText('In stages')).toBeInViewport();
  await fillStages(helped, RIGHT_STAGES.slice(0, 1));
  await button(stageOf(helped, 1), 'Check so far').tap();
  await page.reload();
  await expect(stageOf(helped, 1)).toContainText('Right.');
  await expect(helped.locator('.attempts')).toHaveText('');
  await expectNoSidewaysScroll(page);
  await expectAccessible(page);
});

test('homework without feedback gives no verdict on any stage', async ({ page }) => {
  const [staged, helped] = await openHomework(page, { feedback: false });
  await fillStages(staged, RIGHT_STAGES.with(2, ['1 +']));
  await button(staged, 'Save answer').tap();
  await expect(stageOf(staged, 3)).toContainText('no attempt used');
  await expect(page.locator('[data-verdict]:not([data-verdict=unreadable])')).toHaveCount(0);
  await fillStages(staged, RIGHT_STAGES);
  await button(staged, 'Save answer').tap();
  await button(helped, 'Stages').tap();
  await expect(helped).toContainText('not checked');
  await expect(staged).toContainText('This answer is saved');
  await expect(page.locator('[data-verdict], .stage-check')).toHaveCount(0);
});

test('a copied solution is marked as seen, and new numbers solve the exercise', async ({ page }) => {
  const exercise = BANK.find(({ id }) => id === 'phase-plane-averages');
  const root = await practise(page, exercise.id);
  await button(root, 'Solution').tap();
  await fillStages(root, rightAnswer(drawVariant(exercise, 1)));
  await button(root, 'Check').tap();
  await expect(root.locator('.exercise-verdict')).toContainText('Right.');
  await expect(root.locator('.exercise-seen')).toBeVisible();
  await expect(root).not.toHaveAttribute('data-solved');
  await button(root, 'Another like this').tap();
  await fillStages(root, rightAnswer(drawVariant(exercise, 2)));
  await button(root, 'Check').tap();
  await expect(root).toHaveAttribute('data-solved');
  await expect(root.locator('.exercise-seen')).toBeHidden();
});

test('practice on an earlier revision opens on that revision', async ({ page }) => {
  const { id, revision, title } = BANK.find((each) => each.id === 'phase-plane-averages');
  const earlier = { ...STAGED_EXERCISES[1], id, title, revision: revision - 1 };
  const entry = {
    version: 1,
    savedAt: 0,
    seed: 1,
    solved: false,
    revision: earlier.revision,
    work: { answer: '42' },
  };
  await page.route(`**/revisions/${id}.*`, (route) => route.fulfill({ json: earlier }));
  await page.addInitScript(
    ([key, text]) => localStorage.setItem(key, text),
    [`predator-prey:progress:${id}`, JSON.stringify(entry)],
  );
  const root = await practise(page, id);
  await expect(root.getByRole('textbox').first()).toHaveValue('42');
  await button(root, 'Another like this').tap();
  await expect(stageOf(root, 4)).toBeVisible();
});
