import { PHONE, scrollTo, stroke } from './support/components.ts';
import { expect, liveFigure, test } from './support/site.ts';

test.use(PHONE);

async function openPrediction(page, id) {
  await page.goto('./components/');
  const prediction = page.locator('.prediction', { has: page.locator(`#${id}`) });
  const figure = page.locator(`#${id}`);
  await scrollTo(prediction, 60);
  await expect(figure.locator('[data-hydrated]')).toBeAttached();
  return { prediction, figure, orbit: figure.locator('[data-part="orbits"] .line').first() };
}

test('all that would give the answer away waits for a choice, which the arrow keys do not make', async ({
  page,
}) => {
  const { prediction, figure, orbit } = await openPrediction(page, 'guess');
  const telling = [
    orbit,
    ...['.figure-status', '.figure-tools [aria-pressed]', 'figcaption'].map((each) => figure.locator(each)),
    prediction.locator('.predict-answer'),
  ];
  await expect(figure.locator('[data-part="nullclines"] .line').first()).toBeVisible();
  await prediction.getByRole('radio').nth(1).press('ArrowDown');
  for (const each of telling) await expect(each).toBeHidden();
  const plot = await figure.locator('.plot-area').first().boundingBox();
  await page.keyboard.press('Space');
  for (const each of telling) await expect(each).toBeVisible();
  await expect(prediction.locator('.predict').getByRole('status')).toContainText('Not so.');
  await expect(prediction.getByRole('radio').nth(1)).toHaveAccessibleName(/Right/);
  expect(await figure.locator('.plot-area').first().boundingBox()).toEqual(plot);
});

test('a prediction can be skipped, and its figure then works', async ({ page }) => {
  const { prediction, orbit } = await openPrediction(page, 'guess');
  await prediction.getByRole('button', { name: 'Skip' }).tap();
  const before = await orbit.getAttribute('d');
  await (await liveFigure(page, 'guess')).getByRole('button', { name: /^Start/ }).press('Shift+ArrowRight');
  await expect(orbit).not.toHaveAttribute('d', before);
});

test('a finger sketches without scrolling, and the truth is then drawn with its line', async ({ page }) => {
  const { prediction, figure, orbit } = await openPrediction(page, 'path');
  const line = figure.locator('.sketch .line');
  const { x, y } = await figure.locator('.sketch').boundingBox();
  await stroke(page, [x + 200, y + 150], [x + 150, y + 60], [x + 50, y + 100]);
  expect((await figure.locator('.sketch').boundingBox()).y).toBe(y);
  const drawn = await line.evaluate((path) => path.getBoundingClientRect().toJSON());
  expect(Math.hypot(drawn.left - x - 50, drawn.top - y - 60)).toBeLessThan(6);
  await expect(orbit).toBeHidden();
  await prediction.getByRole('button', { name: 'Compare' }).tap();
  await expect(orbit).toBeVisible();
  await expect(line).toBeVisible();
});

test('the keys sketch too, and a sketch can be cleared', async ({ page }) => {
  const { prediction, figure } = await openPrediction(page, 'path');
  const compare = prediction.getByRole('button', { name: 'Compare' });
  await figure.getByRole('application').press('ArrowUp');
  await expect(figure.locator('.sketch [aria-live]')).toHaveText('The pen is at (5, 0.48).');
  await expect(compare).toBeEnabled();
  await prediction.getByRole('button', { name: 'Clear' }).tap();
  await expect(compare).toBeDisabled();
});
