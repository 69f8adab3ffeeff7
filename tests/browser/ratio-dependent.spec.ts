import { enter } from './support/controls.ts';
import { expect, placeIn, test } from './support/site.ts';
import { figuresIn, openFigure } from './support/small-pages.ts';

const FIGURES = figuresIn('ratio-dependent');

const statusOf = (figure) => figure.getByRole('status').first();

test('the cycle lives in a window of fertility', async ({ page }) => {
  const figure = await openFigure(page, FIGURES.play);
  await expect(statusOf(figure)).toContainText('No limit cycle');
  await enter(figure, 'h', 0.26);
  await expect(statusOf(figure)).toContainText('A stable cycle of period 44.4');
  await enter(figure, 'h', 0.36);
  await expect(statusOf(figure)).toContainText('No limit cycle');
});

test('the quartic loses its roots below the threshold', async ({ page }) => {
  const figure = await openFigure(page, FIGURES.hump);
  await expect(statusOf(figure)).toContainText('Roots: α = 0.0771 and α = 0.141');
  await expect(statusOf(figure)).toContainText('is 25.5');
  await enter(figure, 'e', 1.68);
  await expect(statusOf(figure)).toContainText('Roots: none in view');
});

test('the rectangle traps as the appetite nears 2', async ({ page }) => {
  const figure = await openFigure(page, FIGURES.trap);
  await expect(statusOf(figure)).toContainText(/The region traps .*may end at a stable focus/);
  await enter(figure, 'e', 1.95);
  await expect(statusOf(figure)).toContainText(/the region (contains|should contain) a closed orbit/);
});

test('raising k closes the wedge of the wrong sign', async ({ page }) => {
  const figure = await openFigure(page, FIGURES.dulac);
  await expect(statusOf(figure)).toContainText('The divergence changes sign');
  const divergence = figure.getByRole('group', { name: 'The divergence' });
  expect(await divergence.evaluate((box) => box.scrollWidth - box.clientWidth)).toBe(0);
  await enter(figure, 'k', 1);
  await expect(statusOf(figure)).toContainText('Proved: the divergence is negative');
});

test('the tangent’s bound is the trace, and is positive where there is a cycle', async ({ page }) => {
  const figure = await openFigure(page, FIGURES.tangent);
  await expect(statusOf(figure)).toContainText('at most −0.175');
  await enter(figure, 'h', 0.26);
  await expect(statusOf(figure)).toContainText('at most 0.0744');
});

test('the eigenvalues cross the imaginary axis and come back', async ({ page }) => {
  const figure = await openFigure(page, FIGURES.eigenvalues);
  await expect(figure.getByRole('status').last()).toContainText('at h = 0.2297 and h = 0.2993');
  const dot = figure.locator('[data-part="eigenvalues"] circle').first();
  const across = async () => (await dot.boundingBox()).x;
  const before = await across();
  await expect(dot).not.toHaveClass('hollow');

  await figure.getByRole('button', { name: 'Between' }).click();
  await expect(statusOf(figure)).toContainText('0.0372 ± 0.145i');
  await expect(statusOf(figure)).toContainText('A stable cycle');
  await expect(dot).toHaveClass('hollow');
  expect(await across()).toBeGreaterThan(before + 50);

  await figure.getByRole('slider', { name: 'h' }).press('End');
  await expect(statusOf(figure)).toContainText('−0.0612 ± 0.123i');
  await expect(dot).not.toHaveClass('hollow');
});

test('the portrait agrees with the map on both sides of the Hopf curve', async ({ page }) => {
  const figure = await openFigure(page, FIGURES.regimes);
  await expect(statusOf(figure)).toContainText('A stable cycle');
  await page.mouse.click(...(await placeIn(figure.getByRole('img', { name: 'Parameter plane' }), 0.8, 0.6)));
  await expect(statusOf(figure)).toContainText('all tend to B');
  await expect(statusOf(figure)).toContainText('No limit cycle');
});
