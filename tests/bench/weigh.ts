import { gzipSync } from 'node:zlib';

/** Counts all that a page and its workers fetch. The function that it returns gives the gzipped kilobytes by extension. */
export function weigh(page) {
  const addresses = new Set();
  page.context().on('response', (response) => addresses.add(response.url()));
  return async () => {
    const sizes = {};
    for (const address of [...addresses].filter((each) => each.startsWith('http'))) {
      const kind = /\.(\w+)$/.exec(new URL(address).pathname)?.[1] ?? 'html';
      const file = await (await fetch(address)).arrayBuffer();
      sizes[kind] = (sizes[kind] ?? 0) + Math.min(file.byteLength, gzipSync(file).length) / 1000;
    }
    return sizes;
  };
}
