import { enter } from './support/controls.ts';
import { drag, expect, placeIn, test } from './support/site.ts';
import { figuresIn, openFigure } from './support/small-pages.ts';

const FIGURES = figuresIn('sparse-prey');

const statusOf = (figure) => figure.getByRole('status');
const plotOf = (figure, title) => figure.getByRole('img', { name: title });
const cornerOf = (figure, number) => figure.getByRole('button', { name: `Corner ${number} at` });

async function expectTicks(figure, ticks) {
  await expect(figure.locator('.checklist [role="img"]')).toHaveText([...ticks]);
}

test('a slider takes the steady state to a cycle', async ({ page }) => {
  const figure = await openFigure(page, FIGURES.play);
  await expect(statusOf(figure)).toContainText('No limit cycle');
  await figure.getByRole('slider', { name: 'a2' }).fill('0.5');
  await expect(statusOf(figure)).toContainText('an unstable focus');
  await expect(statusOf(figure)).toContainText('A stable cycle of period 6.52');
});

test('dragged corners snap into a rectangle that traps', async ({ page }) => {
  const figure = await openFigure(page, FIGURES.trap);
  const plot = plotOf(figure, 'Phase plane');
  await expect(statusOf(figure)).toContainText('The region leaks');
  await expectTicks(figure, '✓✗✓✓');

  // Each drop is a little off the rectangle [0, 7.2] × [0, 6.65].
  const drops = [
    [0.01, 0.01],
    [0.9, 0.01],
    [0.91, 0.95],
    [0.01, 0.94],
  ];
  for (const [index, [across, up]] of drops.entries())
    await drag(page, cornerOf(figure, index + 1), plot, across, up);
  await expect(cornerOf(figure, 1)).toHaveAccessibleName(/at \(0, 0\)/);
  await expect(statusOf(figure)).toContainText('The region traps');
  await expectTicks(figure, '✓✓✓✗');
  const kinds = await figure
    .locator('[data-flux]')
    .evaluateAll((all) => all.map(({ dataset }) => dataset.flux));
  expect(kinds).toEqual(['tangent', 'inward', 'inward', 'tangent']);

  await drag(page, cornerOf(figure, 4), plot, 0.99, 0.5);
  await expect(statusOf(figure)).toContainText('crosses or touches itself');
  await expectTicks(figure, '✗–––');
});

test('keys move a corner off the paper’s rectangle and back', async ({ page }) => {
  const figure = await openFigure(page, FIGURES.trap);
  await figure.getByRole('button', { name: 'rectangle' }).click();
  await expect(statusOf(figure)).toContainText('a saddle at (6, 0)');
  await cornerOf(figure, 2).press('ArrowLeft');
  await expect(cornerOf(figure, 2)).toHaveAccessibleName(/at \(5\.92, 0\)/);
  await expect(statusOf(figure)).toContainText('The region leaks');
  await cornerOf(figure, 2).press('ArrowRight');
  await expect(statusOf(figure)).toContainText('The region traps');
});

test('corners are added and removed, down to three', async ({ page }) => {
  const figure = await openFigure(page, FIGURES.trap);
  const corners = figure.getByRole('button', { name: /^Corner/ });
  const remove = figure.getByRole('button', { name: 'Remove corner' });
  await figure.getByRole('button', { name: 'Add a corner' }).click();
  await expect(corners).toHaveCount(5);
  await remove.click();
  await expect(cornerOf(figure, 2)).toHaveAccessibleName(/at \(5, 0\.4\)/);
  await cornerOf(figure, 4).press('Delete');
  await expect(cornerOf(figure, 3)).toBeFocused();
  await page.keyboard.press('Delete');
  await expect(corners).toHaveCount(3);
  await expect(remove).toBeDisabled();
});

test('Dulac functions that work, fail and cannot be read', async ({ page }) => {
  const figure = await openFigure(page, FIGURES.dulac);
  const field = figure.getByRole('textbox', { name: 'Dulac function' });
  const divergence = figure.getByRole('group', { name: 'The divergence' });
  const values = figure.locator('[data-part="signs"] .label');

  await field.fill('1');
  await expect(statusOf(figure)).toContainText('The divergence changes sign');
  await expect(values).toHaveText([/^\+\d/, /^−\d/]);

  await field.fill('1/(x^2 y)');
  await expect(statusOf(figure)).toContainText('Proved: the divergence is negative');
  await expect(values).toHaveCount(0);
  await expect(figure.locator('[data-sign="positive"] .sign')).toHaveCount(0);
  await expect(divergence).toContainText('a2');
  await expect(divergence).not.toContainText('a1');

  await field.fill('1/(x^2 q)');
  await expect(figure.getByRole('alert')).toContainText('At character 8');
  await expect(field).toHaveValue('1/(x^2 q)');
  await expect(statusOf(figure)).toContainText('Proved: the divergence is negative');

  await field.fill('1/(x - 2)');
  await expect(statusOf(figure)).toContainText('not smooth at (2, ');

  await field.fill('1/(x^2 y)');
  await enter(figure, 'a0', 2);
  await expect(statusOf(figure)).toContainText('The divergence changes sign');
});

test('returns approach the fixed point, which is lost with the cycle', async ({ page }) => {
  const figure = await openFigure(page, FIGURES['return-map']);
  const numbers = async () =>
    (await statusOf(figure).innerText())
      .replace(/^.*?(?=At the fixed)/, '')
      .match(/\d+\.\d+|\d+/g)
      .map(Number);
  await expect(statusOf(figure)).toContainText('below 1: a stable cycle');
  const [fixed, , , inner, afterInner] = await numbers();
  expect(afterInner).toBeGreaterThan(inner);
  expect(afterInner).toBeLessThan(fixed);

  await drag(
    page,
    figure.getByRole('button', { name: /^Start at/ }),
    plotOf(figure, 'Phase plane'),
    0.9,
    0.5,
  );
  const [, , , outer, afterOuter] = await numbers();
  expect(afterOuter).toBeLessThan(outer);
  expect(afterOuter).toBeGreaterThan(fixed);

  await enter(figure, 'a2', 0.8);
  await expect(statusOf(figure)).toContainText('No isolated fixed point');
});

test('the solver agrees with each region of the regime map', async ({ page }) => {
  const figure = await openFigure(page, FIGURES.regimes);
  const plane = plotOf(figure, 'Parameter plane');
  const cases = [
    [0.8, 0.6, /“B attracts”.* a stable (focus|node).*No limit cycle/],
    [0.03, 0.7, /“no B”.* a stable node at \([\d.]+,\s0\).*No limit cycle/],
    [0.45, 0.15, /“cycle”.* an unstable focus.*A stable cycle/],
  ];
  for (const [across, up, account] of cases) {
    await page.mouse.click(...(await placeIn(plane, across, up)));
    await expect(statusOf(figure)).toContainText(account);
  }
  await figure.getByRole('button', { name: /^Parameters/ }).press('Shift+ArrowUp');
  await page.keyboard.press('Shift+ArrowUp');
  await expect(statusOf(figure)).toContainText(/“B attracts”.* a stable focus/);
});
