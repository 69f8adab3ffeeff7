import { readFile } from 'node:fs/promises';
import { readLabLink } from '../../src/features/lab/state/link.ts';
import { writeLabLink } from '../../src/figures/runtime/lab-link.ts';
import { host } from './support/host.ts';
import { expect, placeIn, settled, test as base } from './support/site.ts';

const POLICY =
  "default-src 'self'; script-src 'self'; style-src 'self' 'unsafe-inline'; font-src 'self' data:";

const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  strictSite: async ({}, use) => {
    const site = await host('dist', { headers: { 'Content-Security-Policy': POLICY } });
    await use(site.address);
    site.close();
  },
});

const STATE = {
  widget: 'PhasePlane',
  model: "x'=x*(1-x/K)-x*y/(1+x)\ny'=y*(x/(1+x)-0.5)\npar K=4\naux sum=x+y",
  bounds: { x: [0, 5], y: [0, 4] },
  starts: [[3, 1]],
  duration: 80,
  series: true,
};

async function open(page, change = {}, address = '') {
  await page.goto(`${address}lab/#${writeLabLink({ ...STATE, ...change })}`);
  await expect(page.getByRole('button', { name: /^Start at \(3, 1\)/ })).toBeVisible();
  await settled(page);
  return page.locator('.steering');
}

const edges = (page) =>
  expect.poll(() =>
    page.locator('.window-axis input').evaluateAll((fields) => fields.map(({ value }) => +value)),
  );
const near = (...values) => values.map((value) => expect.closeTo(value, 1));

async function saved(page, label, info) {
  const arriving = page.waitForEvent('download');
  await page.getByRole('button', { name: label }).click();
  const file = await arriving;
  const path = info.outputPath(file.suggestedFilename());
  await file.saveAs(path);
  return readFile(path);
}

test('a drag pans, and a click sets the start', async ({ page }) => {
  const plane = await open(page);
  await page.mouse.move(...(await placeIn(plane, 0.4, 0.8)));
  await page.mouse.down();
  await page.mouse.move(...(await placeIn(plane, 0.6, 0.55)), { steps: 3 });
  await page.mouse.up();
  await edges(page).toEqual(near(-1, 4, 1, 5));
  await expect(page.getByRole('button', { name: /^Start at \(3, 1\)/ })).toBeAttached();
  await page.mouse.click(...(await placeIn(plane, 0.5, 0.5)));
  await expect.poll(() => readLabLink(page.url()).starts[0]).toEqual(near(1.5, 3));
});

test('buttons, keys and the wheel with Ctrl zoom, and the plain wheel scrolls', async ({ page }) => {
  const plane = await open(page);
  await page.getByRole('button', { name: 'Zoom in', exact: true }).click();
  await edges(page).toEqual([1.25, 3.75, 1, 3]);
  await plane.press('ArrowRight');
  await edges(page).toEqual([1.5, 4, 1, 3]);
  await plane.press('-');
  await edges(page).toEqual(near(1.19, 4.31, 0.75, 3.25));
  await page.mouse.move(...(await placeIn(plane, 0.5, 0.5)));
  await page.keyboard.down('Control');
  await page.mouse.wheel(0, -100);
  await page.keyboard.up('Control');
  await edges(page).toEqual(near(1.53, 3.97, 1.03, 2.97));
  const before = await page.evaluate(() => scrollY);
  await page.mouse.wheel(0, 100);
  await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(before);
  await edges(page).toEqual(near(1.53, 3.97, 1.03, 2.97));
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 360, height: 740 }, hasTouch: true });

  test('a pinch zooms, and one finger scrolls the page', async ({ page, context }) => {
    const [x, y] = await placeIn(await open(page), 0.5, 0.75);
    const device = await context.newCDPSession(page);
    async function touch(pointsAt) {
      for (let step = 0; step <= 8; step++) {
        const type = step ? 'touchMove' : 'touchStart';
        await device.send('Input.dispatchTouchEvent', { type, touchPoints: pointsAt(step) });
      }
      await device.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    }
    await touch((step) => [-1, 1].map((side, id) => ({ id, x, y: y + side * (24 + 3 * step) })));
    await edges(page).toEqual(near(1.25, 3.75, 1.5, 3.5));
    const before = await page.evaluate(() => scrollY);
    await touch((step) => [{ x, y: y - 10 * step }]);
    await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(before);
    await edges(page).toEqual(near(1.25, 3.75, 1.5, 3.5));
  });
});

test('a log axis has decades, and takes only positive edges', async ({ page }) => {
  const plane = await open(page);
  await page.getByRole('button', { name: 'Log y' }).click();
  const least = page.getByLabel('Least y');
  await least.fill('0');
  await least.press('Enter');
  await expect(page.getByRole('alert').filter({ hasText: 'must be positive' })).toBeVisible();
  await least.fill('4e-12');
  await least.press('Enter');
  await expect(page.locator('.lab-figure .axes').first()).toContainText('10⁻⁶');
  await page.mouse.click(...(await placeIn(plane, 0.5, 0.5)));
  await expect.poll(() => Math.log10(readLabLink(page.url()).starts[0][1] / 4)).toBeCloseTo(-6, 0);
});

test('every file is saved, in the dark and without unsafe-eval', async ({ page, strictSite }, info) => {
  await page.emulateMedia({ colorScheme: 'dark' });
  await open(page, { set: { K: 3.5 } }, strictSite);

  const svg = String(await saved(page, 'Figure (SVG)', info));
  for (const part of ['<title>Phase plane', '<title>Time series', 'limit cycle', '= 3.5', 'fill="#fff"'])
    expect(svg).toContain(part);
  // The prey's blue of the light theme: its nullcline, its time series and their two keys.
  expect(svg.match(/<path[^>]*stroke="rgb\(11, 102, 163\)"/g).length).toBeGreaterThanOrEqual(4);
  expect(svg).not.toMatch(/class=|var\(|NaN|currentcolor/i);

  const png = await saved(page, 'Figure (PNG)', info);
  expect([png.toString('latin1', 1, 4), png.readUInt32BE(16)]).toEqual(['PNG', 2000]);
  expect(png.length).toBeGreaterThan(100_000);

  const rows = String(await saved(page, 'Orbit (CSV)', info))
    .trim()
    .split('\r\n');
  expect(rows.slice(0, 2)).toEqual(['t,x,y,sum', '0,3,1,4']);
  expect(rows.at(-1)).toMatch(/^80,/);

  const report = JSON.parse(await saved(page, 'Analysis (JSON)', info));
  expect(report).toMatchObject({ parameters: { K: 3.5 }, cycles: [{ stable: true }] });
  expect(report.equilibria).toHaveLength(3);

  const model = String(await saved(page, 'Model (.ode)', info));
  for (const part of [/K=3\.5/, /x=3\b/, /xhi=5\b/, /total=80\b/]) expect(model).toMatch(part);
});

test('a diagram is saved with its scan', async ({ page }, info) => {
  const lab = { scales: ['log', 'log'] };
  await open(page, { widget: 'BifurcationDiagram', along: { K: [2, 5] }, lab });
  const report = JSON.parse(await saved(page, 'Analysis (JSON)', info));
  expect(report.scan).toEqual({ K: [2, 5] });
  expect(JSON.stringify(report.bifurcations)).toMatch(/hopf/i);
  expect(String(await saved(page, 'Figure (SVG)', info))).toContain('<title>Bifurcation diagram');
});
