import { enter, sliderOf } from './support/controls.ts';
import { drag, expect, test } from './support/site.ts';
import { figuresIn, openFigure } from './support/small-pages.ts';

const FIGURES = figuresIn('phase-plane');

test('the phase plane follows a slider, a typed number and a dragged start', async ({ page }) => {
  const figure = await openFigure(page, FIGURES.orbit);
  const status = figure.getByRole('status');
  await sliderOf(figure, 'a').fill('2');
  await expect(status).toContainText('centre at (3, 2)');
  await enter(figure, 'c', '5/2');
  await expect(status).toContainText('centre at (2.5, 2)');
  await enter(figure, 'c', '40');
  await expect(figure.getByRole('alert')).toHaveText('Give a value from 1 to 4.');
  await expect(status).toContainText('centre at (2.5, 2)');

  const orbit = figure.locator('[data-part="orbits"] path.line');
  const before = await orbit.getAttribute('d');
  const start = figure.getByRole('button', { name: /^Start/ });
  await drag(page, start, figure.locator('.plot-area').first(), 0.5, 0.5);
  await expect(start).toHaveAccessibleName(/^Start at \((4|3\.99|4\.01), (3|2\.99|3\.01)\)/);
  await expect(orbit).not.toHaveAttribute('d', before);
});

test('an orbit plays, pauses and is rewound by Reset', async ({ page }) => {
  const figure = await openFigure(page, FIGURES.orbit);
  const time = figure.getByRole('textbox', { name: 't, as a number' });
  await figure.getByRole('button', { name: 'Play' }).click();
  await expect(time).not.toHaveValue('0');
  await figure.getByRole('button', { name: 'Pause' }).click();
  await expect(figure.getByRole('button', { name: 'Play' })).toBeVisible();
  const paused = await time.inputValue();
  await page.evaluate(async () => {
    for (let frame = 0; frame < 20; frame++) await new Promise(requestAnimationFrame);
  });
  await expect(time).toHaveValue(paused);
  await figure.getByRole('button', { name: 'Reset' }).click();
  await expect(time).toHaveValue('0');
});

test('the trace–determinant plane names regions and borders', async ({ page }) => {
  const figure = await openFigure(page, FIGURES.kinds);
  const status = figure.getByRole('status');
  await drag(page, figure.locator('.handle'), figure.locator('.plot-area').first(), 0.5, 0.1);
  await expect(status).toContainText('A saddle');
  await expect(figure.locator('[data-part="eigenvectors"] path.line')).toHaveCount(2);
  for (const [trace, determinant, words] of [
    ['−3', '2', /A stable node.* −2 and −1/],
    ['2', '2', /An unstable focus.* 1 ± 1i/],
    ['0', '1', /A centre.* ±1i/],
    ['0.2', '0.01', /An unstable degenerate node.* 0.1 and 0.1/],
    ['0', '0', /A line of equilibria.* 0 and 0/],
  ]) {
    await enter(figure, 'T', trace);
    await enter(figure, 'D', determinant);
    await expect(status).toContainText(words);
  }
});

test('the magnifier zooms and changes equilibrium', async ({ page }) => {
  const figure = await openFigure(page, FIGURES.lens);
  await expect(figure.getByRole('status')).toContainText('±2.12i. It is not hyperbolic');
  await enter(figure, 'zoom', '20');
  await expect(figure.locator('.axes').first()).toContainText('3.05');
  await figure.getByRole('button', { name: 'The origin' }).click();
  await expect(figure.getByRole('status')).toContainText(/A saddle at \(0,\s0\).* −3 and 1.5/);
});

test('graphs report their values and crossings', async ({ page }) => {
  const responses = await openFigure(page, FIGURES.responses);
  await enter(responses, 'w', '6');
  await expect(responses.getByRole('status')).toContainText('peaks at x = 3.');
  const need = await openFigure(page, FIGURES.need);
  await enter(need, 'n', '4/11');
  await expect(need.getByRole('status')).toContainText('x = 1 and x = 6.');
  await expect(need.locator('[data-part="crossings"] .dot')).toHaveCount(2);
  await enter(need, 'n', '0.5');
  await expect(need.getByRole('status')).toContainText('none in view');
});

test('Euler’s method drifts, and with a coarse step leaves the quadrant', async ({ page }) => {
  const figure = await openFigure(page, FIGURES.euler);
  const status = figure.getByRole('status');
  await enter(figure, 'step h', '0.01');
  await expect(status).toContainText(/In 1200 steps .* from 0.8297 to 0.99.* ends at 0.8297/);
  await figure.getByRole('button', { name: 'A coarse step' }).click();
  await expect(status).toContainText('lands where H is not defined');
});
