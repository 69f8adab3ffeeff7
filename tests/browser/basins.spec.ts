import { sliderOf } from './support/controls.ts';
import { drag, expect, placeIn, settled, test } from './support/site.ts';
import { figuresIn, openFigure } from './support/small-pages.ts';

const FIGURES = figuresIn('group-defence');

const statusOf = (figure) => figure.getByRole('status');

test('the parabolic sector attracts, vanishes at the cusp, and then repels', async ({ page }) => {
  const figure = await openFigure(page, FIGURES.sectors);
  const regions = figure.locator('[data-part="sectors"] .region');
  for (const [a, words, count] of [
    ['1.5', /one attracting parabolic sector.*centre direction has slope −0\.5\./, 3],
    ['2', /A cusp.*two hyperbolic sectors\./, 2],
    ['2.5', /one repelling parabolic sector.*centre direction has slope 0\.5\./, 3],
  ]) {
    await sliderOf(figure, 'a').fill(a);
    await expect(statusOf(figure)).toContainText(words);
    await expect(regions).toHaveCount(count);
  }
});

test('the keyboard starts an orbit in a figure that opens with none', async ({ page }) => {
  const figure = await openFigure(page, FIGURES.sectors);
  const orbit = figure.locator('[data-part="orbits"] .line.ink');
  await expect(orbit).toHaveAttribute('d', '');
  await figure.getByRole('button', { name: 'New start' }).press('ArrowUp');
  await expect(orbit).toHaveAttribute('d', /L/);
  await expect(figure.getByRole('button', { name: /^Start at/ })).toBeFocused();
});

test('a start dragged across the border changes its fate', async ({ page }) => {
  const figure = await openFigure(page, FIGURES.basins);
  const plot = figure.getByRole('img', { name: 'Phase plane' });
  const start = figure.getByRole('button', { name: 'Start at' });
  await expect(statusOf(figure)).toContainText('26% for I');
  await drag(page, start, plot, 0.35, 0.08);
  await expect(statusOf(figure)).toContainText('Both settle at (0.5, 0.05)');
  await drag(page, start, plot, 0.1, 0.9);
  await expect(statusOf(figure)).toContainText(/^The predators die out .* the prey settle at 0\.55\./);
});

test('a click on the graph of shares moves the parameter and redraws the map', async ({ page }) => {
  const figure = await openFigure(page, FIGURES.basins);
  const slider = sliderOf(figure, 'a');
  await page.mouse.click(
    ...(await placeIn(figure.getByRole('img', { name: 'Share of the window' }), 0.99, 0.5)),
  );
  await expect(statusOf(figure)).toContainText(/ 0% for I .* 100% for II/);
  expect(Number(await slider.inputValue())).toBeGreaterThan(2);
  await slider.fill('1.5');
  await settled(figure);
  await expect(statusOf(figure)).toContainText('3.5% for I');
});
