import { chromium } from '@playwright/test';
import { isWholeLesson, ROUTES } from '../browser/support/built-pages.ts';
import { findBrowser } from '../browser/support/find-browser.ts';
import { host } from '../browser/support/host.ts';

/** The routes that match the regular expression in `PAGES`, or else all. */
export const CHOSEN_ROUTES = ROUTES.filter(
  (route) => !isWholeLesson(route) && new RegExp(process.env.PAGES ?? '').test(route),
);

export const SCREENS = { wide: { width: 1280, height: 800 }, phone: { width: 360, height: 740 } };

/** Serves the built site to a new browser. `work` gets a function that makes a page with an empty cache. */
export async function inBrowser(work) {
  const browser = await chromium.launch({ executablePath: findBrowser() });
  const site = await host('dist');
  try {
    await work((viewport = SCREENS.wide) => browser.newPage({ baseURL: site.address, viewport }));
  } finally {
    site.close();
    await browser.close();
  }
}

/** Opens a lesson at a figure, and returns the figure once it has finished its work. */
export async function openFigure(page, lesson, id) {
  await page.goto(`./lessons/${lesson}/#${id}`);
  await page.locator(`figure[id="${id}"]`).waitFor();
  await page.evaluate(() => document.fonts.ready);
  const figure = page.locator(`figure[id="${id}"]`);
  await figure.evaluate((element) => element.scrollIntoView({ behavior: 'instant', block: 'center' }));
  await figure.locator('[data-hydrated]').waitFor();
  await finished(figure);
  return figure;
}

export const finished = (scope) =>
  scope.locator('[aria-busy="true"]').first().waitFor({ state: 'detached', timeout: 60_000 });

/**
 * The tasks of the page's main thread during `action`, from Chromium's trace, in milliseconds. Each knows whether it
 * drew a frame, and whether `performance.mark('input')` was called in it.
 */
export async function tasksDuring(page, action) {
  const browser = page.context().browser();
  // The whole timeline would count every box of the page at each layout, and so slow down what it measures.
  await browser.startTracing(page, {
    categories: ['blink.user_timing', 'disabled-by-default-devtools.timeline'],
  });
  await page.evaluate(() => void performance.mark('start'));
  await action();
  const { traceEvents } = JSON.parse(await browser.stopTracing());
  const start = traceEvents.find(({ name }) => name === 'start');
  const events = traceEvents.filter(
    ({ pid, tid, ts }) => pid === start.pid && tid === start.tid && ts > start.ts,
  );
  const frames = events.filter(({ name }) => name === 'Commit');
  const inputs = events.filter(({ name }) => name === 'input');
  return events
    .filter(({ name, dur }) => name === 'RunTask' && dur)
    .map(({ ts, dur, tdur = 0 }) => {
      const isWithin = (event) => event.ts >= ts && event.ts <= ts + dur;
      return {
        elapsed: dur / 1000,
        cpu: tdur / 1000,
        draws: frames.some(isWithin),
        hasInput: inputs.some(isWithin),
      };
    });
}

/** Prints a row with the ratio of `value` to its limit. A value over the limit fails the process. */
export function report(name, value, limit, unit, note = '') {
  const isWithin = value <= limit;
  if (!isWithin) process.exitCode = 1;
  const [shown, allowed] = [value, limit].map((each) => `${+each.toFixed(unit ? 1 : 3)} ${unit}`.padStart(9));
  const ratio = value && (value / limit).toFixed(2);
  console.log(
    `${isWithin ? 'ok  ' : 'OVER'} ${name.padEnd(52)}${shown} of${allowed}  ratio ${ratio}  ${note}`,
  );
}
