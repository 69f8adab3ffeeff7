import { ROUTES } from '../browser/support/built-pages.ts';
import { inBrowser, report, SCREENS } from './browser.ts';
import { weighScripts } from './weigh-scripts.ts';

const SHIFT_LIMIT = 0.05;
/** From this machine, fonts would come before the first paint, and their swap would go unseen. */
const FONT_DELAY_MS = Number(process.env.FONT_DELAY_MS ?? 200);

/** Runs in the page. The sum of all shifts is no less than the worst burst, by which browsers score a page. */
function sumShifts() {
  globalThis.shift = 0;
  new PerformanceObserver((shifts) => {
    for (const { value } of shifts.getEntries()) globalThis.shift += value;
  }).observe({ type: 'layout-shift', buffered: true });
}

/** Runs in the page: goes down it a screen at a time, and lets the figures on each screen hydrate. */
async function readThrough() {
  const frame = () => new Promise(requestAnimationFrame);
  const isAsleep = (mount) => {
    const { top, bottom } = mount.getBoundingClientRect();
    return bottom > 0 && top < innerHeight && !mount.hasAttribute('data-hydrated');
  };
  await document.fonts.ready;
  await frame().then(frame);
  const onLoad = globalThis.shift;
  for (let top = 0; top < document.documentElement.scrollHeight; top += innerHeight) {
    scrollTo({ top, behavior: 'instant' });
    await frame();
    const deadline = performance.now() + 30_000;
    while ([...document.querySelectorAll('.figure .figure-mount')].some(isAsleep)) {
      if (performance.now() > deadline) throw new Error('A figure did not hydrate.');
      await frame();
    }
    await frame();
  }
  return { onLoad, total: globalThis.shift };
}

async function visit(page, route) {
  const weight = weighScripts(page);
  await page.route('**/*.woff2', (font) => setTimeout(() => font.continue().catch(() => {}), FONT_DELAY_MS));
  await page.addInitScript(sumShifts);
  await page.goto(route);
  const shifts = await page.evaluate(readThrough);
  const kilobytes = (await weight()) / 1000;
  await page.close();
  return { ...shifts, kilobytes };
}

await inBrowser(async (newPage) => {
  for (const route of ROUTES.filter((each) => each.includes(process.env.PAGES ?? ''))) {
    const visits = await Promise.all(
      Object.entries(SCREENS).map(async ([screen, size]) => ({
        screen,
        ...(await visit(await newPage(size), route)),
      })),
    );
    const worst = (measure) => Math.max(...visits.map((each) => each[measure]));
    console.log(`     ${`${route} scripts`.padEnd(52)}${worst('kilobytes').toFixed(1).padStart(6)} kB`);
    const parts = visits.map(
      ({ screen, onLoad, total }) =>
        `${screen} ${onLoad.toFixed(3)} loading, ${(total - onLoad).toFixed(3)} scrolling`,
    );
    report(`${route} layout shift`, worst('total'), SHIFT_LIMIT, '', parts.join('; '));
  }
});
