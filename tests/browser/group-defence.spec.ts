import { expect, placeIn, settled, test } from './support/site.ts';
import { figuresIn, openFigure } from './support/small-pages.ts';

const FIGURES = figuresIn('group-defence');

const statusOf = (figure) => figure.getByRole('status').first();

async function choose(figure, name) {
  await figure.getByRole('button', { name, exact: true }).click();
  await settled(figure);
}

test('the break-even densities merge and vanish as deaths rise', async ({ page }) => {
  const figure = await openFigure(page, FIGURES.response);
  await expect(statusOf(figure)).toContainText(/0\.231 and x\s=\s1\.08/);
  await choose(figure, 'Touching');
  await expect(statusOf(figure)).toContainText(/densities: x\s=\s0\.5\.$/);
  await figure.getByRole('slider', { name: 'd' }).press('End');
  await expect(statusOf(figure)).toContainText('none in view');
});

test('the two equilibria collide in a saddle-node', async ({ page }) => {
  const figure = await openFigure(page, FIGURES.fold);
  await expect(statusOf(figure)).toContainText('a saddle at (0.608, 0.176)');
  await choose(figure, 'On the fold');
  await expect(statusOf(figure)).toContainText('saddle-node at (0.5, 0.25)');
  await choose(figure, 'After');
  await expect(statusOf(figure)).not.toContainText('saddle');
});

test('the model has three global portraits', async ({ page }) => {
  const figure = await openFigure(page, FIGURES.global);
  await choose(figure, 'still a curve');
  await expect(statusOf(figure)).toContainText('cusp at (0.5, 0.5)');
  await choose(figure, 'a curve');
  await expect(statusOf(figure)).toContainText('saddle-node at (0.5, 1)');
  await choose(figure, 'a region');
  await expect(statusOf(figure)).toContainText('saddle-node at (0.5, 0.25)');
});

test('the diagram along the death rate shows the knife edge', async ({ page }) => {
  const figure = await openFigure(page, FIGURES.knife);
  await expect(figure.getByRole('status').last()).toContainText(/1\.875 and a fold at d\s=\s2\./);
  await figure.getByRole('button', { name: /1\.999/ }).click();
  await expect(statusOf(figure)).toContainText('a stable node at (0.483, 0.258)');

  const plot = figure.getByRole('img', { name: 'Bifurcation diagram' });
  await page.mouse.click(...(await placeIn(plot, 0.9, 0.5)));
  await expect(statusOf(figure)).toContainText('A saddle at (0, 0) and a stable node at (0.75, 0).');
});

test('the largest basin takes half of the window', async ({ page }) => {
  const figure = await openFigure(page, FIGURES.basins);
  await choose(figure, 'The largest region');
  await expect(statusOf(figure)).toContainText('52%');
});
