import { enter, sliderOf } from './support/controls.ts';
import { expectNamesApart } from './support/page-checks.ts';
import { expect, placeIn, settled, test } from './support/site.ts';
import { figuresIn, openFigure } from './support/small-pages.ts';

async function open(page, model, name) {
  const figure = await openFigure(page, figuresIn(model)[name]);
  const status = figure.getByRole('status');
  return {
    figure,
    plot: figure.locator('.plot-area').first(),
    place: status.first(),
    summary: status.last(),
  };
}

/** Opens a diagram, and from then on records the jobs that it asks of its worker, and the keys of those that finish. */
async function openWatched(page) {
  await page.addInitScript(() => {
    window.Worker = class extends Worker {
      constructor(...given) {
        super(...given);
        this.addEventListener('message', ({ data }) => data.done && window.finished?.push(data.key));
      }
      postMessage(message) {
        if (message.request) window.asked?.push(message.request.name);
        super.postMessage(message);
      }
    };
  });
  const diagram = await open(page, 'ratio-dependent', 'diagram');
  await page.evaluate(() => void Object.assign(window, { asked: [], finished: [] }));
  return diagram;
}

test('a click near a Hopf point lands on it, and moving along the diagram does not compute it again', async ({
  page,
}) => {
  const { figure, plot, place, summary } = await openWatched(page);
  await expect(summary).toContainText(/Hopf point at h\s=\s0\.2297\b.*Hopf point at h\s=\s0\.29929/);
  await expect(place).toContainText('stable cycle');
  const label = await plot.locator('[data-part="hopf"] .dot').first().boundingBox();
  await page.mouse.click(label.x + 6, label.y + 30);
  await expect(place).toContainText('At the supercritical Hopf point');
  await figure.getByRole('button', { name: /^Parameter at/ }).press('ArrowRight');
  await expect(place).toContainText('At h =');
  await page.mouse.click(...(await placeIn(plot, 0.95, 0.5)));
  await expect(place).toContainText('No limit cycle');
  expect(new Set(await page.evaluate(() => window.asked))).toEqual(new Set(['skeleton', 'outlook']));
});

test('a newer input replaces the diagram that is being computed', async ({ page }) => {
  const { figure, summary } = await openWatched(page);
  await sliderOf(figure, 'e').evaluate(async (slider: HTMLInputElement) => {
    const move = (value) => {
      slider.value = value;
      slider.dispatchEvent(new Event('input', { bubbles: true }));
    };
    move('1.9');
    while (!window.asked.includes('line-diagram')) await new Promise((resolve) => setTimeout(resolve));
    window.showedWork = Boolean(
      document.querySelector('.progress') && document.querySelector('.diagram.stale'),
    );
    move('1.62');
  });
  await settled(figure);
  await expect(summary).toContainText('h = 0.2.');
  await expect(summary).not.toContainText('Hopf');
  await expect(figure.locator('.stale, .progress')).toHaveCount(0);
  expect(await page.evaluate(() => window.showedWork)).toBe(true);
  const finished = await page.evaluate(() => window.finished.filter((key) => key.startsWith('line-diagram')));
  expect(finished).toEqual([expect.stringContaining('"e":1.62')]);
});

test('the refuge’s cycle lies below its Hopf point', async ({ page }) => {
  const { figure, place, summary } = await open(page, 'leslie-refuge', 'diagram');
  await expect(summary).toContainText('supercritical Hopf point at m = 0.31944');
  await expect(place).toContainText('stable cycle of period 14');
  await enter(figure, 'm', 0.35);
  await expect(place).toContainText('No limit cycle');
});

test('the plane of group defence names its curves, points and regions', async ({ page }) => {
  const { figure, plot, place, summary } = await open(page, 'group-defence', 'plane');
  await expect(summary).toContainText('Bogdanov–Takens point at a = 2, d = 2');
  for (const name of ['fold', 'subcritical Hopf', 'supercritical Hopf', 'homoclinic', 'fold of cycles'])
    await expect(figure.locator('.legend').first().getByText(name, { exact: true })).toBeVisible();
  for (const name of ['Bautin', 'stable cycle', 'two cycles', 'no coexistence'])
    await expect(plot.locator('.placed:visible')).toContainText(new RegExp(name.replace(' ', ' ?')));
  await plot.evaluate((area) => area.scrollIntoView({ block: 'center', behavior: 'instant' }));
  const point = await plot.locator('[data-part="bogdanov-takens"] .dot').boundingBox();
  await page.mouse.click(point.x + 7, point.y);
  await expect(place).toContainText(/At the Bogdanov–Takens point.*cusp/);
});

test('the refuge’s Hopf curve has a negative coefficient, and needs no global curves', async ({ page }) => {
  const { figure, plot, place, summary } = await open(page, 'leslie-refuge', 'hopf-curve');
  await expect(place).toContainText(/supercritical Hopf curve, where l1\s≈\s−(7\.9|8)\b/);
  await expect(summary).not.toContainText('Bautin');
  await expect(plot.locator('.placed:visible')).toContainText('l1 = −');
  await expect(figure.locator('[data-part="homoclinic"], [data-part="fold-of-cycles"]')).toHaveCount(0);
});

test('the wedge holds two cycles', async ({ page }) => {
  const { figure, place, summary } = await open(page, 'leslie-refuge', 'wedge');
  await expect(summary).toContainText('Bautin point at a = 1.4552, d = 0.93391');
  await expect(place).toContainText('“two cycles”');
  await enter(figure, 'a', 1.65);
  await expect(place).toContainText('“stable cycle”');
});

test('the sweep jumps at different places on the way up and down, and plays', async ({ page }) => {
  const { figure, place, summary } = await open(page, 'leslie-refuge', 'hysteresis');
  await expect(summary).toContainText('fold of cycles at a = 1.5047');
  await expect(summary).toContainText(
    /way up, the orbit jumps near a\s=\s1\.6[01]?\..*way down, the orbit jumps near a\s=\s1\.5\./,
  );
  await figure.getByRole('button', { name: 'Sweep up and down' }).click();
  await expect(place).toContainText('At a = 1.4');
  await figure.getByRole('button', { name: 'Pause the sweep' }).click();
  await expect(figure.getByRole('button', { name: 'Sweep up and down' })).toBeVisible();
});

test('at 360 px the names on a diagram keep inside and apart', async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  const { plot } = await open(page, 'ratio-dependent', 'diagram');
  await expect(plot.locator('.placed.narrow .label').first()).toBeVisible();
  await expectNamesApart(page);
});
