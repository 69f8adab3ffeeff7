import { readFileSync } from 'node:fs';
import { openLab, press } from './support/lab.ts';
import { expect, placeIn, test } from './support/site.ts';
import { figuresIn, openFigure } from './support/small-pages.ts';

const PULSED = figuresIn('birth-pulses');
const FLOW = {
  widget: 'PhasePlane',
  model: 'group-defence',
  bounds: { x: [0, 1.3], y: [0, 0.8] },
  starts: [[1, 0.35]],
  duration: 300,
  layers: [],
  series: true,
};

const cursorOf = (figure) => figure.getByRole('slider', { name: 'Cursor' });
const timeOf = async (cursor) => Number(await cursor.getAttribute('aria-valuenow'));
const svgLine = (figure) => figure.locator('svg[aria-label^="Time series"] [data-part="orbits"] .prey');

test('the mouse and the keys move the cursor, and the dot in the plane stands at the values read out', async ({
  page,
}) => {
  const figure = await openFigure(page, FLOW);
  const cursor = cursorOf(figure);
  await expect(cursor).toHaveAttribute('aria-valuetext', 't = 0, x = 1, y = 0.35');
  const place = await placeIn(cursor, 0.1, 0.5);
  await page.mouse.move(...place);
  await expect.poll(() => timeOf(cursor)).toBe(30);
  expect(Math.abs((await figure.locator('.u-cursor-x').boundingBox()).x - place[0])).toBeLessThan(1.5);

  await cursor.press('Home');
  await cursor.press('ArrowRight');
  await expect(figure.locator('.series-readout')).toContainText('t = 3x');
  const [, x, y] = (await cursor.getAttribute('aria-valuetext')).match(/[\d.]+/g).map(Number);
  const dot = figure.locator('.cursor-dot > svg');
  expect(parseFloat(await dot.getAttribute('x'))).toBeCloseTo((100 * x) / 1.3, 0);
  expect(parseFloat(await dot.getAttribute('y'))).toBeCloseTo(100 - (100 * y) / 0.8, 0);
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 664 }, hasTouch: true, isMobile: true });

  test('a finger moves the cursor sideways, and scrolls the page upwards', async ({ page, context }) => {
    const cursor = cursorOf(await openFigure(page, { ...FLOW, panel: 2 }));
    await page.addStyleTag({ content: 'main { padding-bottom: 100vh }' });
    const input = await context.newCDPSession(page);
    async function swipe([x, y], across, down) {
      const touch = (type, ...touchPoints) => input.send('Input.dispatchTouchEvent', { type, touchPoints });
      await touch('touchStart', { x, y });
      for (const share of [0.25, 0.5, 0.75, 1])
        await touch('touchMove', { x: x + share * across, y: y + share * down });
      await touch('touchEnd');
    }
    const start = await placeIn(cursor, 0.2, 0.5);
    await swipe(start, (await cursor.boundingBox()).width / 2, 0);
    await expect.poll(() => timeOf(cursor)).toBeCloseTo(210, -1);
    const before = await page.evaluate(() => scrollY);
    await swipe(start, 0, -120);
    await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(before + 50);
  });
});

test('a pulsed line breaks at each jump, live and in print, and a map is read step by step', async ({
  page,
}) => {
  const figure = await openFigure(page, PULSED.pulses);
  await expect(figure.locator('canvas')).toBeVisible();
  await expect(svgLine(figure)).toHaveCount(0);
  const pulses = Number(/Pulse (\d+)/.exec(await figure.getByRole('status').first().innerText())[1]);
  expect(pulses).toBeGreaterThan(5);
  const connectors = figure.locator('[data-part="jumps"] .dots.prey');
  for (const jumps of [figure.locator('[data-part="jumps"] .dots').first(), connectors])
    expect((await jumps.getAttribute('d')).match(/M/g)).toHaveLength(pulses);

  // Above the fourth jump, a joined line would ink over a third of the canvas's height.
  const inked = await connectors.evaluate((path: SVGPathElement) => {
    const canvas = path.closest('.plot-area').querySelector('canvas');
    const { left, width } = canvas.getBoundingClientRect();
    const [x, y] = path.getAttribute('d').split('M')[4].split(/[ L]/).map(Number);
    const column =
      ((new DOMPoint(x, y).matrixTransform(path.getScreenCTM()).x - left) / width) * canvas.width;
    const { data } = canvas.getContext('2d').getImageData(Math.floor(column), 0, 1, canvas.height);
    return data.filter((value, index) => index % 4 === 3 && value > 0).length / canvas.height;
  });
  expect(inked).toBeGreaterThan(0);
  expect(inked).toBeLessThan(0.2);

  await page.emulateMedia({ media: 'print' });
  await expect(figure.locator('canvas')).toBeHidden();
  expect((await svgLine(figure).getAttribute('d')).match(/M/g)).toHaveLength(pulses + 1);
  await page.emulateMedia({ media: 'screen' });

  const map = await openFigure(page, PULSED.map);
  await cursorOf(map).press('ArrowRight');
  await expect(cursorOf(map)).toHaveAttribute('aria-valuetext', /^n = 1, /);
  await expect(map.locator('.cursor-dot circle')).toBeVisible();
});

test('the lab zooms in on time, saves what it shows as SVG, and goes back to the whole run', async ({
  page,
}) => {
  await openLab(page);
  await press(page, 'Time series');
  const cursor = cursorOf(page);
  const duration = Number(await cursor.getAttribute('aria-valuemax'));
  async function shareAtMiddle() {
    await page.mouse.move(...(await placeIn(cursor, 0.5, 0.5)), { steps: 2 });
    return (await timeOf(cursor)) / duration;
  }
  await page.mouse.move(...(await placeIn(cursor, 0.6, 0.5)));
  await page.mouse.down();
  await page.mouse.move(...(await placeIn(cursor, 0.8, 0.5)), { steps: 4 });
  await page.mouse.up();
  await expect.poll(shareAtMiddle).toBeCloseTo(0.7, 1);

  const download = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Figure (SVG)' }).click();
  const series = readFileSync(await (await download).path(), 'utf8').split('<title>Time series')[1];
  expect(series.match(/ d="M[^"]{100,}"/g)).toHaveLength(2);
  const numbers = [...series.matchAll(/text-anchor="middle"[^>]*>([\d.]+)</g)].map(
    ([, text]) => text / duration,
  );
  expect(numbers.length).toBeGreaterThan(1);
  expect(Math.min(...numbers)).toBeGreaterThan(0.55);

  await press(page, 'Whole run');
  await expect.poll(shareAtMiddle).toBeCloseTo(0.5, 1);
});
