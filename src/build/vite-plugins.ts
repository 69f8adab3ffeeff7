import { resolve } from 'node:path';
import type { Plugin } from 'vite';

const WORKER_URL = 'virtual:worker-url';
const WORKER_SOURCE = 'src/worker/entry.ts';

/** The module that holds the worker's address, and the name of the worker's chunk. */
export const WORKER = { urlModule: `\0${WORKER_URL}`, chunk: 'worker' };

/**
 * Builds the worker as one more entry of the page's bundle. Vite's own worker build would copy the solver into it,
 * and a reader would download the solver twice.
 */
export function sharedChunkWorker(): Plugin {
  return {
    name: 'shared-chunk-worker',
    // Preloading names files from the site's root, and touches the document, which a worker lacks.
    configEnvironment: () => ({ build: { modulePreload: false } }),
    resolveId: (id) => (id === WORKER_URL ? WORKER.urlModule : null),
    load(id) {
      if (id !== WORKER.urlModule) return null;
      if (this.environment.mode !== 'build' || this.environment.name !== 'client')
        return `export default '/${WORKER_SOURCE}';`;
      const chunk = this.emitFile({ type: 'chunk', id: resolve(WORKER_SOURCE), name: WORKER.chunk });
      // The bundler gives an address from the site's root; all chunks share one folder.
      return `export default new URL(import.meta.ROLLUP_FILE_URL_${chunk}.split('/').pop(), import.meta.url).href;`;
    },
  };
}

/** The packages list each font in several formats. Every supported browser reads the first. */
export function woff2Only(): Plugin {
  return {
    name: 'woff2-only',
    enforce: 'pre',
    transform: (code, id) =>
      /(katex|@fontsource).*\.css$/.test(id)
        ? code.replace(/,\s*url\([^)]*\.(woff|ttf)\) format\(["']\w+["']\)/g, '')
        : null,
  };
}
