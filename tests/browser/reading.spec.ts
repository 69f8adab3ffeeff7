import { elementsOf, findElement } from './support/built-pages.ts';
import { expect, liveFigure, test } from './support/site.ts';
import { figuresIn, openExcerpt, openFigure } from './support/small-pages.ts';

test('the parts of a figure that are not lit fade', async ({ page }) => {
  const layers = ['field', 'nullclines', 'equilibria'];
  const figure = await openFigure(page, { ...figuresIn('sparse-prey').play, layers, light: ['equilibria'] });
  await expect(figure.locator('[data-part="field"]')).toContainClass('faded');
  await expect(figure.locator('[data-part="equilibria"]')).not.toContainClass('faded');
});

test('an equation previews at its number', async ({ page }) => {
  const found = findElement('<a class="ref" href="#[^>]*data-preview=[^>]*>\\(');
  const [equation] = elementsOf(found.html, `<div id="${/href="#([^"]*)/.exec(found.element)[1]}"`);
  await openExcerpt(page, found, `${equation}<p>${found.element}</p>`);
  const number = page.locator('a.ref');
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

test('a page can be read before its fonts have come', async ({ page }) => {
  await page.route('**/*.woff2', () => {});
  await page.goto('./toolbox/', { waitUntil: 'domcontentloaded' });
  await page.waitForFunction(() => performance.getEntriesByName('first-contentful-paint').length);
  const displays = await page.evaluate(() =>
    [...document.fonts].map(({ family, display }) => `${family} ${display}`),
  );
  expect(displays.filter((each) => !/swap$|stand-in/.test(each))).toEqual([]);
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
  await expect.poll(() => heightWith('0')).toBeLessThanOrEqual(usual);
});
