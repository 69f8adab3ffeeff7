import { readFileSync } from 'node:fs';
import { drawVariant } from '../../src/assessment/exercise/draw.ts';
import { counterexampleAnswer, exampleAnswer } from '../../src/assessment/open/answers.ts';
import { planeOf } from '../../src/assessment/open/plane.ts';
import { toUnitSquare } from '../../src/solver/numerics/geometry.ts';
import { expectAccessible, expectNoSidewaysScroll } from './support/page-checks.ts';
import { drag, expect, placeIn, test } from './support/site.ts';
import { openExercises } from './support/small-pages.ts';
import { isProvable } from '../support/provable.ts';

const EXERCISES = JSON.parse(readFileSync('dist/exercises.json', 'utf8'));

const TASKS = [
  'group-defence-trap',
  'sparse-prey-dulac',
  'group-defence-cycle',
  'birth-pulses-flip',
  'group-defence-rescue',
];

const variantOf = (id) =>
  drawVariant(
    EXERCISES.find((each) => each.id === id),
    1,
  );
const button = (root, name) => root.getByRole('button', { name, exact: true });
const evidence = (root) => root.locator('[data-evidence]');
const expectVerdict = (root, verdict) =>
  expect(root.locator('.feedback:not(.earlier)')).toHaveAttribute('data-verdict', verdict);

async function open(page, id) {
  await openExercises(page, id);
  const root = page.locator(`[data-exercise="${id}"]`);
  await root.locator('summary').press('Enter');
  await page.keyboard.press('Tab');
  await expect(root).toHaveAttribute('data-hydrated');
  return root;
}

/** Walks to a control with the Tab key alone. */
async function tabTo(root, control) {
  await root.locator('summary').focus();
  for (let step = 0; step < 40 && !(await control.evaluate((element) => element.matches(':focus'))); step++)
    await root.page().keyboard.press('Tab');
  await expect(control).toBeFocused();
}

async function press(root, name) {
  await tabTo(root, button(root, name));
  await root.page().keyboard.press('Enter');
}

async function type(root, field, text) {
  const { keyboard } = root.page();
  await tabTo(root, field);
  await keyboard.press('ControlOrMeta+a');
  await keyboard.type(text);
  await keyboard.press('Tab');
}

async function answerByKeyboard(root, { exercise }, answer) {
  const fields = root.getByRole('textbox');
  if (exercise.kind === 'region') {
    const handles = root.locator('.handle');
    while ((await handles.count()) > answer.length) await handles.first().press('Delete');
    while ((await handles.count()) < answer.length) await press(root, 'Add a corner');
    // Passing the handles chooses each in turn, so the field begins with the last corner.
    await tabTo(root, button(root, 'Next corner'));
    const { keyboard } = root.page();
    for (const corner of answer) {
      await keyboard.press('Enter');
      await keyboard.press('Shift+Tab');
      await keyboard.type(corner.join('; '));
      await keyboard.press('Tab');
    }
  } else if (exercise.kind === 'parameters') {
    for (const [index, value] of Object.values(answer).entries())
      await type(root, fields.nth(index), `${value}`);
  } else await type(root, fields, [answer].flat().join('; '));
  await press(root, 'Check');
}

for (const id of TASKS) {
  test(`${id} is answered wrongly and then rightly by keyboard on a phone, and is kept`, async ({ page }) => {
    const variant = variantOf(id);
    await page.setViewportSize({ width: 360, height: 740 });
    const root = await open(page, id);
    await expect(evidence(root)).toHaveCount(0);

    await answerByKeyboard(root, variant, counterexampleAnswer(variant));
    await expectVerdict(root, 'wrong');
    await expect(evidence(root)).toHaveCount(1);
    if (!isProvable(variant.exercise))
      await expect(root.locator('.feedback')).toContainText('evidence, not proof');
    await expectNoSidewaysScroll(page);

    await answerByKeyboard(root, variant, exampleAnswer(variant));
    await expectVerdict(root, 'right');
    await page.reload();
    await expect(root).toHaveAttribute('data-solved');
  });
}

test('corners are dragged, and the leak goes when one moves', async ({ page }) => {
  const variant = variantOf('sparse-prey-trap');
  const root = await open(page, 'sparse-prey-trap');
  const handles = root.locator('.handle');
  async function draw(corners) {
    for (const [index, corner] of corners.entries())
      await drag(
        page,
        handles.nth(index),
        root.locator('.plot-area'),
        ...toUnitSquare(planeOf(variant).window, corner),
      );
    await button(root, 'Check').click();
  }

  await draw(counterexampleAnswer(variant));
  await expectVerdict(root, 'wrong');
  await expect(evidence(root)).toHaveAttribute('data-evidence', 'leak');
  await expectAccessible(page);
  await handles.nth(2).press('ArrowUp');
  await expect(evidence(root)).toHaveCount(0);
  await draw(exampleAnswer(variant));
  await expectVerdict(root, 'right');
});

test('a click places the start, and shows no orbit until it is checked', async ({ page }) => {
  const variant = variantOf('group-defence-rescue');
  const root = await open(page, 'group-defence-rescue');
  const share = toUnitSquare(planeOf(variant).window, exampleAnswer(variant));
  await page.mouse.click(...(await placeIn(root.locator('.plot-area'), ...share)));
  await expect(evidence(root)).toHaveCount(0);
  await button(root, 'Check').click();
  await expectVerdict(root, 'right');
  await expect(evidence(root)).toHaveAttribute('data-evidence', 'orbit');
});

test('a slider does not tell whether the equilibrium is stable', async ({ page }) => {
  const root = await open(page, 'phase-plane-enrichment');
  const hollow = root.locator('.plot .dot .hollow');
  await root.getByRole('slider').press('End');
  await expect(root.locator('.plot .dot').first()).toBeVisible();
  await expect(hollow).toHaveCount(0);
  await button(root, 'Check').click();
  await expectVerdict(root, 'wrong');
  await expect(hollow.first()).toBeVisible();
});

test('a function that cannot be read costs no attempt', async ({ page }) => {
  const root = await open(page, 'sparse-prey-dulac');
  await root.getByRole('textbox').fill('1/(x y');
  await expect(root.locator('.reading')).toContainText('At character');
  await root.getByRole('textbox').press('Enter');
  await expectVerdict(root, 'unreadable');
  await expect(root.locator('.attempts')).toHaveText('');
});
