import { expectFiguresToFit, PHONE_SCREEN } from './support/figure-fit.ts';
import { enter } from './support/controls.ts';
import { expect, placeIn, test } from './support/site.ts';
import { openFigure } from './support/small-pages.ts';

test.use({ viewport: PHONE_SCREEN, hasTouch: true });

const DIAGRAM = {
  widget: 'BifurcationDiagram',
  model: 'rosenzweig-macarthur',
  set: { K: 2 },
  along: { K: [0.5, 6] },
  presets: [{ label: 'Barren', set: { K: 0.5 } }],
};

test('a miniature follows the figure, and a tap on it makes it the large plot', async ({ page }) => {
  const figure = await openFigure(page, DIAGRAM);
  const portrait = figure.getByRole('img', { name: /^Phase plane/ });
  const width = async () => (await portrait.boundingBox()).width;
  expect(await width()).toBeLessThan(150);
  await enter(figure, 'K', 4);
  await expect(portrait.locator('[data-part="cycles"] .line').first()).toHaveAttribute('d', /L/);

  const { x, y } = await portrait.boundingBox();
  await page.touchscreen.tap(x + 20, y + 20);
  await expect.poll(width).toBeGreaterThan(280);
  await expectFiguresToFit(page);
});

test('the words and the key follow the animals, and no control moves', async ({ page }) => {
  const figure = await openFigure(page, { ...DIAGRAM, panel: 2 });
  const slider = figure.getByRole('slider', { name: 'carrying capacity K' });
  const status = figure.getByRole('status').first();
  const key = figure.locator('.chosen .legend');
  const place = () => slider.evaluate((element) => element.getBoundingClientRect().top + scrollY);
  const opening = await place();
  await expect(status).toHaveText(/^Both settle at \(1,\s1\)\./);
  await expect(key).not.toContainText('limit cycle');

  await enter(figure, 'K', 4);
  await expect(status).toHaveText(/^Both swing for ever/);
  await expect(key).toContainText('limit cycle');
  expect(await place()).toBe(opening);

  await figure.getByRole('button', { name: 'Barren' }).tap();
  await expect(status).toHaveText(/^The predators die out/);
  expect(await place()).toBe(opening);
});

test('a portrait turns to its time series, and stays so through a preset', async ({ page }) => {
  const figure = await openFigure(page, { ...DIAGRAM, panel: 2 });
  const series = figure.getByRole('img', { name: /^Time series/ });
  await expect(series).toHaveCount(0);
  await figure.getByRole('button', { name: 'Over time' }).tap();
  await figure.getByRole('button', { name: 'Barren' }).tap();
  await expect(series).toBeVisible();
  await expect(figure.getByRole('img', { name: /^Phase plane/ })).toHaveCount(0);
});

test('the check of fit notices a figure with too many controls', async ({ page }) => {
  const presets = Array.from({ length: 20 }, (_, index) => ({ label: `The preset number ${index}` }));
  await openFigure(page, { widget: 'PhasePlane', model: 'lotka-volterra', presets });
  await expect(expectFiguresToFit(page)).rejects.toThrow('its controls scroll');
});

test('on a wide screen the second plot is large too, and takes a click', async ({ page }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  const figure = await openFigure(page, DIAGRAM);
  await page.mouse.click(...(await placeIn(figure.getByRole('img', { name: /^Phase plane/ }), 0.8, 0.8)));
  await expect(figure.getByRole('button', { name: /^Start at \(5\.\d+, 3\.\d+\)/ })).toBeVisible();
});

test('on paper every panel is large', async ({ page }) => {
  const figure = await openFigure(page, DIAGRAM);
  await page.emulateMedia({ media: 'print' });
  for (const plot of await figure.locator('.plot-area').all())
    expect((await plot.boundingBox()).width).toBeGreaterThan(280);
});
