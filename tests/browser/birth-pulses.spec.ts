import { enter } from './support/controls.ts';
import { drag, expect, placeIn, test } from './support/site.ts';
import { figuresIn, openFigure } from './support/small-pages.ts';

const FIGURES = figuresIn('birth-pulses');

const statusOf = (figure) => figure.getByRole('status').first();
const pathOf = (figure, selector) => figure.locator(selector).first().getAttribute('d');

test('the integrated orbit lies on the exact one', async ({ page }) => {
  const figure = await openFigure(page, FIGURES.exact);
  await expect(statusOf(figure)).toContainText(/exact solution is \d×10⁻([⁷⁸⁹]|¹.)\./);
});

test('the strobe leaves only dots', async ({ page }) => {
  const figure = await openFigure(page, FIGURES.strobe);
  const strobe = figure.getByRole('button', { name: 'Strobe', exact: true });
  await expect(strobe).toHaveAttribute('aria-pressed', 'true');
  await expect(figure.locator('[data-part="jumps"]')).toHaveCount(0);
  await strobe.press('Space');
  await expect(figure.locator('[data-part="jumps"]')).toHaveCount(3);
});

test('the iterates are dots that reach the fixed point from a dragged start', async ({ page }) => {
  const figure = await openFigure(page, FIGURES.map);
  const before = await pathOf(figure, '.specks');
  await drag(page, figure.locator('.handle'), figure.locator('.plot-area').first(), 0.2, 0.7);
  await expect.poll(() => pathOf(figure, '.specks')).not.toBe(before);
  expect(await pathOf(figure, '.specks')).not.toContain('L');
  await expect(statusOf(figure)).toContainText('a stable node at (1.16, 0.425)');
  await expect(statusOf(figure)).toContainText('is at (1.16, 0.425)');
});

test('each side of the Jury triangle belongs to one condition', async ({ page }) => {
  const figure = await openFigure(page, FIGURES.jury);
  const conditions = figure.locator('.jury li');
  await expect(conditions).toContainText(['holds', 'holds', 'holds']);
  for (const [across, up, verdicts] of [
    [0.75, 0.5, ['fails', 'holds', 'holds']],
    [0.25, 0.5, ['holds', 'fails', 'holds']],
    [0.5, 0.9, ['holds', 'holds', 'fails']],
  ] as const) {
    await page.mouse.click(...(await placeIn(figure.locator('.plot-area').first(), across, up)));
    await expect(conditions).toContainText([...verdicts]);
    await expect(statusOf(figure)).toContainText('unstable');
  }
  await enter(figure, 'T', 1.1);
  await enter(figure, 'D', 0.1);
  await expect(statusOf(figure)).toContainText(/on the edge.*0\.1 and 1\./);
});

test('a model crosses the triangle as its parameter moves', async ({ page }) => {
  const figure = await openFigure(page, FIGURES.crossing);
  await enter(figure, 'c', 1.55);
  await expect(figure.locator('.jury li')).toContainText(['holds', 'fails', 'holds']);
  await enter(figure, 'c', 2.8);
  await expect(statusOf(figure)).toContainText('on the edge');
});

test('the cobweb climbs to the positive fixed point, until the predators starve', async ({ page }) => {
  const figure = await openFigure(page, FIGURES.cobweb);
  await expect(statusOf(figure)).toContainText('0.425 (stable, slope 0.368)');
  await enter(figure, 'β', 0.6);
  await expect(statusOf(figure)).toContainText('Fixed points: 0 (stable, slope 0.67).');
});

test('the orbit diagram names its points, and the pointer snaps to them', async ({ page }) => {
  const figure = await openFigure(page, FIGURES['orbit-diagram']);
  await expect(figure.getByRole('status').last()).toContainText(/subcritical flip point at c\s=\s1\.6154/);
  await page.mouse.click(...(await placeIn(figure.locator('.plot-area').first(), 0.62, 0.5)));
  await expect(statusOf(figure)).toContainText(/Neimark–Sacker point, c\s=\s2\.8[,.]/);
});
