import AxeBuilder from '@axe-core/playwright';
import { expect } from '@playwright/test';
import { globSync } from 'node:fs';
import { gzipSync } from 'node:zlib';

/** The routes of the built pages, relative to the site's root. */
export const ROUTES = globSync('**/index.html', { cwd: 'dist' })
  .map((file) => `./${file.replaceAll('\\', '/').replace(/index\.html$/, '')}`)
  .sort();

export async function expectAccessible(page) {
  // KaTeX's visual copy of a formula is hidden from readers and holds most of a page's elements.
  const { violations } = await new AxeBuilder({ page })
    .options({ resultTypes: ['violations'] })
    .exclude('.katex-html')
    .analyze();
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
