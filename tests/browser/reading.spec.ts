import { readLabLink } from '../../src/features/lab/state/link.ts';
import { applyChange } from '../../src/figures/runtime/state.ts';
import { elementsOf, findElement } from './support/built-pages.ts';
import { expect, liveFigure, test } from './support/site.ts';
import { figuresIn, openExcerpt, openFigure } from './support/small-pages.ts';

const LONG_TEXT = '<p style="height: 300vh"></p>';

/** The figure that the first phrase in some HTML sets. */
const figureSetBy = (element, html) =>
  elementsOf(html, `<figure id="${/class="show" href="[^"#]*#([^"]+)/.exec(element)?.[1]}"`)[0];

/** Opens an element that holds a phrase, far above the figure that the phrase sets. */
async function openWithFigure(page, startTag) {
  const found = findElement(startTag, figureSetBy);
  await openExcerpt(page, found, found.element + LONG_TEXT + figureSetBy(found.element, found.html));
}

/** The figure's link to the lab tells its state, which must be the opening one with this change. */
async function expectChanged(figure, change) {
  const { widget, initial } = JSON.parse(await figure.locator('> script').textContent());
  const link = figure.getByRole('link', { name: 'Open in the lab' });
  await expect(link).toHaveAttribute('href', /#lab=/);
  await expect
    .poll(async () => readLabLink(await link.getAttribute('href')))
    .toEqual({ widget, ...applyChange(initial, JSON.parse(change)) });
}

test('the home page leads through the primer to lesson 1', async ({ page }) => {
  await page.goto('./');
  await page.getByRole('link', { name: 'Begin with the primer' }).click();
  await page.getByRole('link', { name: /Next · Lesson 1/ }).click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Sparse prey');
  await page.getByRole('button', { name: 'Contents' }).click();
  await page.locator('#menu').getByRole('link', { name: 'Checking the paper' }).click();
  await expect(page.getByRole('heading', { name: 'Checking the paper' })).toBeInViewport();
});

test('a prediction is answered before it is explained', async ({ page }) => {
  await openWithFigure(page, '<fieldset class="predict"');
  await expect(page.locator('.predict-answer')).toBeHidden();
  await page.locator('.predict .wrong input').first().check();
  await expect(page.getByText('Not so.').filter({ visible: true })).toHaveCount(1);
  const phrase = page.locator('.predict .show').first();
  await phrase.click();
  await expectChanged(page.locator('.figure'), await phrase.getAttribute('data-show'));
});

test('a claim sets a distant figure, and the reader can go back', async ({ page }) => {
  await openWithFigure(page, '<div class="claim"');
  const phrase = page.locator('.claim .show').first();
  await phrase.click();
  await expectChanged(page.locator('.figure'), await phrase.getAttribute('data-show'));
  await expect(phrase).not.toBeInViewport();
  await page.getByRole('button', { name: 'Back to the text' }).click();
  await expect(phrase).toBeInViewport();
});

test('the steps of a proof set the figure beside them', async ({ page }) => {
  const found = findElement('<div class="proof"', (proof) =>
    /class="step".*class="step".*<figure/s.test(proof),
  );
  await openExcerpt(page, found, found.element);
  const [figure, steps] = [page.locator('.figure'), page.locator('.step')];
  await steps.first().locator('.step-title').click();
  await expectChanged(figure, await steps.first().getAttribute('data-state'));
  await page.getByRole('button', { name: 'Next step' }).click();
  await expectChanged(figure, await steps.nth(1).getAttribute('data-state'));
  await expect(figure.locator('.plot').first()).toBeInViewport();
});

test('the parts of a figure that are not lit fade', async ({ page }) => {
  const layers = ['field', 'nullclines', 'equilibria'];
  const figure = await openFigure(page, { ...figuresIn('sparse-prey').play, layers, light: ['equilibria'] });
  await expect(figure.locator('[data-part="field"]')).toContainClass('faded');
  await expect(figure.locator('[data-part="equilibria"]')).not.toContainClass('faded');
});

test('an equation previews at its number', async ({ page }) => {
  const { route } = findElement('<a [^>]*data-preview=[^>]*>\\(\\d+\\)<');
  await page.goto(route);
  const number = page.locator('a[data-preview]', { hasText: /^\(\d+\)$/ }).first();
  await number.hover();
  await expect(page.locator('[role="tooltip"]')).toContainText(await number.textContent());
  await expect(page.locator('[role="tooltip"]')).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(page.locator('[role="tooltip"]')).toBeHidden();
});

test('the chosen theme outlasts a reload, and print is always light', async ({ page }) => {
  await page.goto('./');
  await page.getByRole('button', { name: 'Switch between light and dark' }).click();
  await page.reload();
  await expect(page.locator('html')).toHaveCSS('background-color', 'rgb(22, 24, 28)');
  await page.emulateMedia({ media: 'print' });
  await expect(page.locator('html')).toHaveCSS('background-color', 'rgb(255, 255, 255)');
});

test('nothing moves by itself under reduced motion', async ({ page }) => {
  await page.goto('./');
  await expect((await liveFigure(page, 'opening')).getByRole('button', { name: 'Pause' })).toBeVisible();
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await page.reload();
  const figure = await liveFigure(page, 'opening');
  await expect(figure.locator('canvas')).toBeAttached();
  await expect(figure.getByRole('button', { name: 'Play' })).toBeVisible();
});

test.describe('without scripts', () => {
  test.use({ javaScriptEnabled: false });

  test('a figure is a picture that says its state', async ({ page }) => {
    const found = findElement('<figure ', (figure) =>
      /data-part="cycles".*stable cycle of period/s.test(figure),
    );
    await openExcerpt(page, found, found.element);
    await expect(page.locator('.figure [role="status"]').first()).toContainText(/stable cycle of period \d/);
    await expect(page.locator('[data-part="cycles"] .line').first()).toHaveAttribute('d', /^M(.+L){20}/);
  });
});

test('a page waits for its fonts, but not for long', async ({ page }) => {
  await page.route('**/*.woff2', () => {});
  await page.clock.install({ time: 0 });
  await page.clock.pauseAt(1000);
  await page.goto('./toolbox/', { waitUntil: 'domcontentloaded' });
  await expect(page.locator('body')).toHaveCSS('opacity', '0');
  await page.clock.runFor(1000);
  await expect(page.locator('body')).toHaveCSS('opacity', '1');
});

test('the text below a figure holds still when the figure has less to say, until the screen turns', async ({
  page,
}) => {
  await page.setViewportSize({ width: 360, height: 740 });
  const mount = (await openFigure(page, figuresIn('sparse-prey').play)).locator('.figure-mount');
  const heightWith = (padding) =>
    mount.evaluate(async (element, padding) => {
      element.querySelector('.figure-status').style.paddingBottom = padding;
      await new Promise(requestAnimationFrame).then(() => new Promise(requestAnimationFrame));
      return element.offsetHeight;
    }, padding);
  const [usual, grown] = [await heightWith('0'), await heightWith('200px')];
  expect(grown).toBeGreaterThan(usual);
  expect(await heightWith('0')).toBe(grown);
  await page.setViewportSize({ width: 360, height: 600 });
  await expect.poll(() => heightWith('0')).toBe(usual);
});
