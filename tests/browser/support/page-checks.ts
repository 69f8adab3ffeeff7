import AxeBuilder from '@axe-core/playwright';
import { expect } from '@playwright/test';
import { globSync } from 'node:fs';
import { gzipSync } from 'node:zlib';

/** The routes of the built pages, relative to the site's root. */
export const ROUTES = globSync('**/index.html', { cwd: 'dist' })
  .map((file) => `./${file.replaceAll('\\', '/').replace(/index\.html$/, '')}`)
  .sort();

/**
 * KaTeX's visual copy of a formula is hidden from screen readers, yet holds most of a page's elements and of axe's time.
 * This runs in the page: it leaves an empty box of each copy's size, and returns the way to put the content back.
 */
function hollowOutFormulas() {
  const copies = [...document.querySelectorAll('.katex-base')].map((box) => [
    box,
    box.getBoundingClientRect(),
    [...box.childNodes],
  ]);
  for (const [box, { width, height }] of copies) {
    box.replaceChildren();
    box.style.cssText = `width: ${width}px; height: ${height}px; vertical-align: middle`;
  }
  return () =>
    copies.forEach(([box, , content]) => (box.replaceChildren(...content), box.removeAttribute('style')));
}

export async function expectAccessible(page) {
  const restore = await page.evaluateHandle(hollowOutFormulas);
  const { violations } = await new AxeBuilder({ page })
    .options({ resultTypes: ['violations'] })
    .setLegacyMode()
    .analyze();
  await restore.evaluate((putBack) => putBack());
  expect(
    violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html.slice(0, 160)).join(' | ')}`),
  ).toEqual([]);
}

export async function expectNoSidewaysScroll(page) {
  const overflow = await page.evaluate(
    () => document.documentElement.scrollWidth - document.documentElement.clientWidth,
  );
  expect(overflow).toBe(0);
}

/** Counts the scripts that a page and its workers fetch. The function that it returns gives their gzipped bytes. */
export function weighScripts(page) {
  const sizes = new Map();
  page.context().on('response', (response) => {
    const url = response.url();
    if (url.endsWith('.js'))
      sizes.set(
        url,
        fetch(url).then(async (file) => gzipSync(await file.arrayBuffer()).length),
      );
  });
  return async () => (await Promise.all(sizes.values())).reduce((sum, size) => sum + size, 0);
}
