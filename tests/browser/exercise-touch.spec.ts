import { readFileSync } from 'node:fs';
import { drawVariant } from '../../src/assessment/exercise/draw.ts';
import { exampleAnswer } from '../../src/assessment/open/answers.ts';
import { expectAccessible, expectNoSidewaysScroll } from './support/page-checks.ts';
import { expect, placeIn, test } from './support/site.ts';
import { openExercises } from './support/small-pages.ts';

test.use({ viewport: { width: 390, height: 664 }, hasTouch: true });

const EXERCISES = JSON.parse(readFileSync('dist/exercises.json', 'utf8'));
const MARKING = /hydrate-exercise.*\.js$/;

const variantOf = (id) =>
  drawVariant(
    EXERCISES.find((each) => each.id === id),
    1,
  );
const check = (root) => root.getByRole('button', { name: 'Check', exact: true });
const verdict = (root) => root.locator('.exercise-verdict');
const hydrated = (root) => expect(root).toHaveAttribute('data-hydrated');
const letters = (root) => root.locator('.option-name').allTextContents();

async function open(page, id) {
  await openExercises(page, id);
  const root = page.locator(`[data-exercise="${id}"]`);
  await root.locator('summary').tap();
  return root;
}

async function middleOf(element) {
  const { x, y, width, height } = await element.boundingBox();
  return [x + width / 2, y + height / 2];
}

const centre = (element) =>
  element.evaluate((each) => each.scrollIntoView({ block: 'center', behavior: 'instant' }));

/** A real finger or the mouse. `drag` may do something half-way, and more before it lets go. */
async function pointerOf(page, means) {
  const session = await page.context().newCDPSession(page);
  const touch = (type, ...points) =>
    session.send('Input.dispatchTouchEvent', { type, touchPoints: points.map(([x, y]) => ({ x, y })) });
  const { mouse } = page;
  const [down, move, up] =
    means === 'finger'
      ? [(at) => touch('touchStart', at), (at) => touch('touchMove', at), () => touch('touchEnd')]
      : [(at) => mouse.move(...at).then(() => mouse.down()), (at) => mouse.move(...at), () => mouse.up()];
  return async (from, to, { halfway, atEnd } = {}) => {
    await down(from);
    for (let step = 1; step <= 6; step++) {
      await move(from.map((start, axis) => start + ((to[axis] - start) * step) / 6));
      if (step === 3) await halfway?.();
    }
    await atEnd?.();
    await up();
  };
}

/** Holds the marking back, and gives the function that lets it through. */
async function delayMarking(page, root) {
  const { promise, resolve } = Promise.withResolvers();
  await page.route(MARKING, (route) => promise.then(() => route.continue()));
  return () => (resolve(), hydrated(root));
}

for (const [means, id] of [
  ['finger', 'phase-plane-invariant'],
  ['mouse', 'sparse-prey-trap'],
]) {
  for (const arrival of ['during', 'after']) {
    test(`a ${means}'s first drag moves a corner of ${id}, when the scripts arrive ${arrival} it`, async ({
      page,
    }) => {
      const root = await open(page, id);
      const release = await delayMarking(page, root);
      const [plot, corner] = [root.locator('.plot-area'), root.locator('.handle').nth(2)];
      await centre(plot);
      const target = await placeIn(plot, 0.9, 0.8);
      const drag = await pointerOf(page, means);
      await drag(await middleOf(corner), target, arrival === 'during' ? { halfway: release } : {});
      await release();
      await expect(root.getByLabel('Corner 3, as coordinates')).toBeVisible();
      const dropped = await middleOf(corner);
      expect(Math.hypot(dropped[0] - target[0], dropped[1] - target[1])).toBeLessThan(3);
    });

    test(`a ${means}'s first drag moves a card, when the scripts arrive ${arrival} it`, async ({ page }) => {
      const root = await open(page, 'ratio-dependent-global-proof');
      const release = await delayMarking(page, root);
      const cards = root.locator('.ordering > li');
      await centre(cards.nth(1));
      const [first, second, ...rest] = await letters(root);
      const from = await middleOf(cards.first().locator(means === 'finger' ? '.grip' : '.exercise-text'));
      const to = [from[0], from[1] + (await cards.nth(1).boundingBox()).height];
      await (
        await pointerOf(page, means)
      )(from, to, arrival === 'during' ? { halfway: release } : {});
      await release();
      await expect.poll(() => letters(root)).toEqual([second, first, ...rest]);
    });
  }
}

test('a card that is held at the edge of the screen travels to the end of the list', async ({ page }) => {
  const root = await open(page, 'ratio-dependent-global-proof');
  const [first, ...rest] = await letters(root);
  const grip = root.locator('.grip').first();
  await centre(grip);
  const from = await middleOf(grip);
  const atEnd = () => expect(root.locator('.ordering > li').last()).toHaveAttribute('style', /0(px)? -\d/);
  await (
    await pointerOf(page, 'finger')
  )(from, [from[0], 650], { atEnd });
  await expect.poll(() => letters(root)).toEqual([...rest, first]);
});

for (const [id, part] of [
  ['sparse-prey-trap', '.plot-area'],
  ['ratio-dependent-global-proof', '.ordering'],
]) {
  test(`a finger scrolls over ${id}, and loads nothing`, async ({ page }) => {
    const scripts = [];
    page.on('request', (request) => scripts.push(request.url()));
    const root = await open(page, id);
    await centre(root.locator(part));
    const before = await page.evaluate(() => scrollY);
    await (
      await pointerOf(page, 'finger')
    )([130, 260], [130, 460]);
    await expect.poll(() => page.evaluate(() => scrollY)).toBeLessThan(before - 100);
    expect(scripts.filter((url) => MARKING.test(url))).toEqual([]);
  });
}

test('a corner that a finger drops just above the axis lands on it', async ({ page }) => {
  const root = await open(page, 'sparse-prey-trap');
  const plot = root.locator('.plot-area');
  await centre(plot);
  const [across, axis] = await placeIn(plot, 0.9, 0);
  await (
    await pointerOf(page, 'finger')
  )(await middleOf(root.locator('.handle').nth(1)), [across, axis - 9]);
  await expect(root.getByLabel('Corner 2, as coordinates')).toHaveValue(/, 0\)$/);
});

for (const id of ['phase-plane-enrichment', 'sparse-prey-stocking']) {
  test(`Check holds still in ${id}, and never marks an old value`, async ({ page }) => {
    const root = await open(page, id);
    const field = root.getByRole('textbox');
    await field.tap();
    await hydrated(root);
    const place = () =>
      check(root).evaluate((button) => Math.round(button.getBoundingClientRect().top + scrollY));
    const before = await place();
    const [right] = Object.values(exampleAnswer(variantOf(id)));
    for (const [typed, words] of [
      [1.23, /1 attempt$/],
      [right, /✓ Right.*2 attempts$/s],
      [99, /^\? Not marked.*Give a value from.*2 attempts$/s],
      [1.23, /Not right.*3 attempts$/s],
    ]) {
      await field.fill(String(typed));
      await check(root).tap();
      await expect(verdict(root)).toHaveText(words);
      expect(await place()).toBe(before);
    }
  });
}

test('a start that is typed outside the allowed part costs no attempt', async ({ page }) => {
  const root = await open(page, 'group-defence-rescue');
  await root.getByRole('textbox').fill('P = (100, 1)');
  await check(root).tap();
  await expect(verdict(root)).toContainText('The start must have');
  await expect(root.locator('.attempts')).toBeEmpty();
});

test('the target of birth-pulses-hatchery is drawn before any check', async ({ page }) => {
  const root = await open(page, 'birth-pulses-hatchery');
  await expect(root.locator('[data-part="target"] .region')).toBeVisible();
  await expect(root.locator('.legend').first()).toContainText('target');
});

test('the pictures of wrong answers fit a phone, and are accessible', async ({ page }) => {
  const answers = {
    'sparse-prey-coexistence': '(1, 7)',
    'sparse-prey-divergence': 'x - y',
    'sparse-prey-dulac': '1/(x^2 y)',
  };
  await openExercises(page, ...Object.keys(answers));
  for (const [id, answer] of Object.entries(answers)) {
    const root = page.locator(`[data-exercise="${id}"]`);
    await root.locator('summary').tap();
    await root.getByRole('textbox').first().fill(answer);
    await check(root).first().tap();
    await expect(root.locator('.answer-picture .plot')).toBeVisible();
  }
  await expect(page.locator('.answer-picture [data-sign] .region')).toHaveCount(2);
  await expectNoSidewaysScroll(page);
  await expectAccessible(page);
});
