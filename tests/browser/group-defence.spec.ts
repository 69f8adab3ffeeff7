import { expect, liveFigure, placeIn, settled, test } from './support/site.ts';

test.beforeEach(({ page }) => page.goto('lessons/group-defence/'));

const statusOf = (figure) => figure.getByRole('status').first();
const stepOf = (page, title) => page.locator('button', { hasText: title });

async function choose(figure, name) {
  await figure.getByRole('button', { name, exact: true }).click();
  await settled(figure);
}

test('the break-even densities merge and vanish as deaths rise', async ({ page }) => {
  const figure = await liveFigure(page, 'response');
  await expect(statusOf(figure)).toContainText(/0\.231 and x\s=\s1\.08/);
  await choose(figure, 'Touching');
  await expect(statusOf(figure)).toContainText(/densities: x\s=\s0\.5\.$/);
  await figure.getByRole('slider', { name: 'd' }).press('End');
  await expect(statusOf(figure)).toContainText('none in view');
});

test('the two equilibria collide in a saddle-node', async ({ page }) => {
  const figure = await liveFigure(page, 'fold');
  await expect(statusOf(figure)).toContainText('a saddle at (0.608, 0.176)');
  await choose(figure, 'On the fold');
  await expect(statusOf(figure)).toContainText('saddle-node at (0.5, 0.25)');
  await choose(figure, 'After');
  await expect(statusOf(figure)).not.toContainText('saddle');
});

test('the steps of the proof show the three global portraits', async ({ page }) => {
  const figure = await liveFigure(page, 'global');
  await stepOf(page, ': still a curve').click();
  await expect(statusOf(figure)).toContainText('cusp at (0.5, 0.5)');
  await stepOf(page, ': a curve').click();
  await expect(statusOf(figure)).toContainText('saddle-node at (0.5, 1)');
  await stepOf(page, ': a region').click();
  await expect(statusOf(figure)).toContainText('saddle-node at (0.5, 0.25)');
});

test('the diagram along the death rate shows the knife edge', async ({ page }) => {
  const figure = await liveFigure(page, 'knife');
  await expect(figure.getByRole('status').last()).toContainText(/1\.875 and a fold at d\s=\s2\./);
  await figure.getByRole('button', { name: /1\.999/ }).click();
  await expect(statusOf(figure)).toContainText('a stable node at (0.483, 0.258)');

  const plot = figure.getByRole('img', { name: 'Bifurcation diagram' });
  await page.mouse.click(...(await placeIn(plot, 0.9, 0.5)));
  await expect(statusOf(figure)).toContainText('A saddle at (0, 0) and a stable node at (0.75, 0).');
});

test('the claim about the abstract sets the basin map to its evidence', async ({ page }) => {
  await page.getByText('Show the largest region').click();
  await expect(statusOf(await liveFigure(page, 'basins'))).toContainText('52%');
});
