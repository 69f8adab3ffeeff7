import { gzipSync } from 'node:zlib';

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
