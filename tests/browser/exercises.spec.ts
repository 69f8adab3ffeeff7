import { readFileSync } from 'node:fs';
import { rightAnswer, wrongAnswers } from '../../src/assessment/marking/answers.ts';
import { drawVariant } from '../../src/assessment/exercise/draw.ts';
import { valueOf } from '../../src/assessment/exercise/formulas.ts';
import { expectAccessible, expectNoSidewaysScroll } from './support/page-checks.ts';
import { expect, test } from './support/site.ts';
import { openExercises } from './support/small-pages.ts';

const VARIANTS = JSON.parse(readFileSync('dist/exercises.json', 'utf8')).map((each) => drawVariant(each, 1));
const TYPED = ['number', 'point', 'formula'];
const MARKING = /hydrate-exercise.*\.js$/;

const firstOf = (kind, suits = () => true) =>
  VARIANTS.find((each) => each.exercise.kind === kind && suits(each));
const button = (root, name) => root.getByRole('button', { name, exact: true });
const field = (root) => root.getByRole('textbox', { name: 'Answer' });
const verdict = (root) => root.locator('.exercise-verdict');
const hydrated = (root) => expect(root).toHaveAttribute('data-hydrated');

async function unfold(page, { exercise }) {
  const root = page.locator(`[data-exercise="${exercise.id}"]`);
  await root.locator('summary').click();
  return root;
}

/** Opens a page of these exercises alone, and unfolds the first. */
async function open(page, ...variants) {
  await openExercises(page, ...variants.map(({ exercise }) => exercise.id));
  return unfold(page, variants[0]);
}

/** Holds the marking back. The function that it returns lets it through. */
async function delayMarking(page) {
  const { promise, resolve } = Promise.withResolvers();
  await page.route(MARKING, (route) => promise.then(() => route.continue()));
  return resolve;
}

async function putInOrder(root, { order }, answer, press) {
  const letters = answer.map((step) => String.fromCharCode(65 + order.indexOf(step)));
  for (const [place, letter] of letters.entries()) {
    const now = (await root.locator('.option-name').allTextContents()).indexOf(letter);
    if (now > place) await press(button(root, `Move step ${letter} up`), now - place);
    await expect(root.locator('.option-name').nth(place)).toHaveText(letter);
  }
}

async function answerByPointer(root, variant, answer) {
  const { kind } = variant.exercise;
  if (TYPED.includes(kind)) await field(root).fill(answer);
  else if (kind !== 'order') await root.locator('label').nth(variant.order.indexOf(answer)).click();
  else {
    await putInOrder(root, variant, answer, async (mover, times) => {
      while (times--) await mover.click();
    });
  }
  await button(root, 'Check').click();
}

async function answerByKeyboard(root, variant, answer) {
  const { keyboard } = root.page();
  const { kind } = variant.exercise;
  if (kind === 'order') {
    await putInOrder(root, variant, answer, async (mover, times) => {
      await mover.focus();
      while (times--) await keyboard.press('Enter');
    });
    await button(root, 'Check').focus();
  } else if (TYPED.includes(kind)) {
    await field(root).focus();
    await keyboard.press('ControlOrMeta+A');
    await keyboard.type(answer);
  } else {
    await root.getByRole('radio').first().focus();
    await keyboard.press('Space');
    for (let place = variant.order.indexOf(answer); place; place--) await keyboard.press('ArrowDown');
  }
  await keyboard.press('Enter');
}

for (const kind of [...TYPED, 'choice', 'fault', 'order']) {
  for (const [means, give] of Object.entries({ pointer: answerByPointer, keyboard: answerByKeyboard })) {
    test(`${kind}: wrongly and rightly by ${means}, and a reload keeps it`, async ({ page }) => {
      const variant = firstOf(kind);
      const root = await open(page, variant);
      await give(root, variant, wrongAnswers(variant)[0]);
      await expect(verdict(root)).toContainText(/Not right\..*1 attempt$/s);
      await expect(root).not.toHaveAttribute('data-solved');
      await give(root, variant, rightAnswer(variant));
      await expect(verdict(root)).toContainText(/✓ Right\..*2 attempts$/s);

      await page.reload();
      await expect(root.locator('.exercise-solved')).toBeVisible();
      await unfold(page, variant);
      await expect(verdict(root)).toContainText(/✓ Right\..*2 attempts$/s);
    });
  }
}

test('an unreadable or missing answer costs no attempt, and what was typed stays text', async ({ page }) => {
  for (const kind of [...TYPED, 'choice', 'fault']) {
    const root = await open(page, firstOf(kind));
    for (const typed of TYPED.includes(kind) ? ['2*(1+', '<b>$1</b>', 'β_1 é'] : [null]) {
      if (typed) await field(root).fill(typed);
      await button(root, 'Check').click();
      await expect(verdict(root)).toContainText('no attempt used');
      await expect(root.locator('.attempts')).toBeEmpty();
      await expect(root.locator('.feedback b, .reading b')).toHaveCount(0);
    }
  }
});

/** The answer with too few digits, if it has enough to lose some. */
function coarseAnswer(variant) {
  const { exercise, values } = variant;
  if (exercise.kind === 'formula') return `1.01*(${rightAnswer(variant)})`;
  const exact = [exercise.answer].flat().map((each) => valueOf(each, values));
  for (const digits of [2, 1]) {
    const short = exact.map((value) => Number(value.toPrecision(digits)));
    const error = Math.max(...exact.map((value, axis) => Math.abs(short[axis] / value - 1)));
    if (error > (exercise.tolerance ?? 0.006) && error < 0.1) return `(${short.join(', ')})`;
  }
}

test('an answer that is rounded too far is told from a wrong one', async ({ page }) => {
  for (const kind of TYPED) {
    const variant = firstOf(kind, coarseAnswer);
    const root = await open(page, variant);
    await answerByPointer(root, variant, coarseAnswer(variant));
    await expect(verdict(root)).toContainText('too coarse');
  }
});

test('a typed answer shows how it was read, and the same one is not counted twice', async ({ page }) => {
  const root = await open(page, firstOf('number'));
  await field(root).fill('−７７/√2');
  await expect(root.locator('.reading annotation')).toContainText(/-.*frac\{77\}\{\\sqrt\{2\}\}/);
  await field(root).press('Enter');
  await field(root).press('Enter');
  await expect(root.locator('.attempts')).toHaveText('1 attempt');
});

test('a portrait can be picked, and is described without its name', async ({ page }) => {
  const variant = firstOf('choice', ({ exercise }) => exercise.choices[0].portrait);
  const root = await open(page, variant);
  for (const radio of await root.getByRole('radio').all()) {
    await expect(radio).toHaveAccessibleName(/dot at|orbit starts/);
    await expect(radio).not.toHaveAccessibleName(/stable|saddle|focus|node/);
  }
  await answerByPointer(root, variant, rightAnswer(variant));
  await expect(verdict(root)).toContainText('✓ Right.');
});

test('hints come one at a time; another draw clears them, has its own solution and stays solved', async ({
  page,
}) => {
  const variant = firstOf('number', ({ exercise }) => exercise.hints.length > 1 && exercise.draw);
  const root = await open(page, variant);
  for (const count of [1, 2]) {
    await button(root, 'Hint').click();
    await expect(root.locator('.hint')).toHaveCount(count);
  }
  await answerByPointer(root, variant, rightAnswer(variant));
  await button(root, 'Solution').click();
  await expect(root.locator('.solution .katex').first()).toBeVisible();
  const solution = await root.locator('.solution').textContent();

  await button(root, 'Another like this').click();
  await expect(root.locator('.hint, .solution, .feedback')).toHaveCount(0);
  await expect(field(root)).toHaveValue('');
  await expect(root).toHaveAttribute('data-solved');
  await button(root, 'Solution').click();
  await expect(root.locator('.solution')).not.toHaveText(solution);

  const text = await root.locator('.exercise-text').allTextContents();
  await page.reload();
  await hydrated(await unfold(page, variant));
  expect(await root.locator('.exercise-text').allTextContents()).toEqual(text);
});

test('marking loads at the first touch, and nothing done meanwhile is lost', async ({ page }) => {
  const [typed, choice] = [firstOf('number'), firstOf('choice')];
  const scripts = [];
  page.on('request', (request) => scripts.push(request.url()));
  const release = await delayMarking(page);
  const first = await open(page, choice, typed);
  const second = await unfold(page, typed);
  await page.waitForLoadState('networkidle');
  expect(scripts.filter((url) => MARKING.test(url))).toEqual([]);

  await answerByPointer(first, choice, rightAnswer(choice));
  await answerByKeyboard(second, typed, rightAnswer(typed));
  const { height } = await second.locator('.exercise-text').first().boundingBox();
  release();
  for (const root of [first, second]) await expect(verdict(root)).toContainText(/✓ Right\..*1 attempt$/s);
  await expect(field(second)).toBeFocused();
  await expect(field(second)).toHaveValue(rightAnswer(typed));
  expect((await second.locator('.exercise-text').first().boundingBox()).height).toBe(height);
});

test('a failed load says so', async ({ page }) => {
  await page.route(MARKING, (route) => route.fulfill({ contentType: 'text/javascript', body: 'cut off {' }));
  const root = await open(page, firstOf('number'));
  await field(root).fill('12');
  await expect(root.getByRole('alert')).toContainText('could not be loaded');
  await expect(field(root)).toHaveValue('12');
});

test('work on another revision is set aside, and work of the wrong shape does no harm', async ({ page }) => {
  const [revised, misshapen] = [firstOf('number'), firstOf('order')];
  const entries = [
    [revised, { revision: 999, work: { answer: '5', attempts: 4 } }],
    [misshapen, { revision: misshapen.exercise.revision, work: { answer: [9, 9], checked: 'x', hints: -1 } }],
  ].map(([{ exercise }, entry]) => [
    exercise.id,
    { version: 1, savedAt: 0, seed: 1, solved: true, ...entry },
  ]);
  await page.addInitScript((all) => {
    for (const [id, entry] of all)
      localStorage.setItem(`predator-prey:progress:${id}`, JSON.stringify(entry));
  }, entries);
  for (const variant of [revised, misshapen]) {
    const root = await open(page, variant);
    await hydrated(root);
    await expect(verdict(root)).toHaveText('');
    await answerByPointer(root, variant, wrongAnswers(variant)[0]);
    await expect(root.locator('.attempts')).toHaveText('1 attempt');
    await expect(root).toHaveAttribute('data-solved');
  }
});

test('hydrated exercises are accessible, and fit a phone', async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  const variants = ['formula', 'choice', 'order'].map((kind) => firstOf(kind));
  await openExercises(page, ...variants.map(({ exercise }) => exercise.id));
  for (const variant of variants) {
    const root = await unfold(page, variant);
    await answerByPointer(root, variant, wrongAnswers(variant)[0]);
    await button(root, 'Hint').click();
    await button(root, 'Solution').click();
    await expect(root.locator('.solution')).toBeVisible();
  }
  await expectNoSidewaysScroll(page);
  await expectAccessible(page);
});
