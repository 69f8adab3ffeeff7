import { readFileSync } from 'node:fs';
import { drawVariant } from '../../src/assessment/exercise/draw.ts';
import { rightAnswer } from '../../src/assessment/marking/answers.ts';
import { expectAccessible, expectNoSidewaysScroll } from './support/page-checks.ts';
import { expect, test } from './support/site.ts';
import { openExercises } from './support/small-pages.ts';

test.use({ viewport: { width: 390, height: 664 }, hasTouch: true });

const BANK = JSON.parse(readFileSync('dist/exercises.json', 'utf8'));
const [missed, copied, solved] = BANK.filter(({ kind, draw }) => kind === 'number' && draw);

const rootOf = (page, { id }) => page.locator(`details[data-exercise="${id}"]`);
const seedOf = (page, { id }) =>
  page.evaluate((key) => JSON.parse(localStorage.getItem(key)).seed, `predator-prey:progress:${id}`);

async function answer(root, text) {
  await root.getByRole('textbox').fill(text);
  await root.getByRole('button', { name: 'Check', exact: true }).tap();
  await expect(root.locator('.attempts')).toHaveText('1 attempt');
}

test('what was missed or copied comes back on new numbers, until it is solved', async ({ page }) => {
  await openExercises(page, missed.id, copied.id, solved.id);
  for (const exercise of [missed, copied, solved]) {
    const root = rootOf(page, exercise);
    await root.locator('summary').tap();
    if (exercise === copied) await root.getByRole('button', { name: 'Solution' }).tap();
    await answer(root, exercise === missed ? '-98765' : rightAnswer(drawVariant(exercise, 1)));
  }

  const due = page.locator('.try-again a');
  const dueIds = () => due.evaluateAll((links) => links.map(({ dataset }) => dataset.exercise).sort());
  async function openMissed() {
    await page.goto('./practice/');
    await expect.poll(dueIds).toEqual([missed.id, copied.id].sort());
    await due.and(page.locator(`[data-exercise="${missed.id}"]`)).tap();
    await expect(rootOf(page, missed)).toHaveAttribute('data-hydrated');
    await expect(rootOf(page, missed).getByRole('textbox')).toHaveValue('');
    return seedOf(page, missed);
  }
  const seed = await openMissed();
  expect(drawVariant(missed, seed).values).not.toEqual(drawVariant(missed, 1).values);
  expect(await openMissed(), 'untried numbers stay').toBe(seed);

  await answer(rootOf(page, missed), rightAnswer(drawVariant(missed, seed)));
  await page.goBack();
  await expect.poll(dueIds).toEqual([copied.id]);
  await expectNoSidewaysScroll(page);
  await expectAccessible(page);
});
