import { globSync, readFileSync } from 'node:fs';
import { defineConfig } from 'vitest/config';
import { sharedChunkWorker } from './src/build/vite-plugins.ts';

/** Each runs only under `npm run test:NAME`: one needs XPPAUT, and the other a built site and minutes. */
const SEPARATE_TESTS: Record<string, string> = {
  xppaut: 'tests/solver/model/xppaut.test.ts',
  package: 'tests/package/install.test.ts',
};

/** A test that swaps modules needs a process of its own. So does one that builds sites, to start first: it is the longest. */
const isIsolated = (file: string): boolean =>
  /vi\.(mock|resetModules)\(|scratchSite\(/.test(readFileSync(file, 'utf8'));

export default defineConfig(({ mode }) => {
  const files =
    mode in SEPARATE_TESTS
      ? [SEPARATE_TESTS[mode]]
      : globSync('tests/**/*.test.{ts,tsx}', { exclude: Object.values(SEPARATE_TESTS) }).map((file) =>
          file.replaceAll('\\', '/'),
        );
  return {
    oxc: { jsx: { runtime: 'automatic', importSource: 'preact' } },
    plugins: [sharedChunkWorker()],
    test: {
      maxWorkers: '100%',
      testTimeout: 60_000,
      // One server would load a module for both projects in the way of the first that asks for it.
      sharedViteServer: false,
      projects: [
        { extends: true, test: { name: 'isolated', include: files.filter(isIsolated) } },
        {
          extends: true,
          test: {
            name: 'shared',
            include: files.filter((file) => !isIsolated(file)),
            isolate: false,
            // Node loads these itself: Vitest would turn each use of an import into a call, which slows the numerics.
            server: { deps: { external: [/\/src\/(shared|solver|assessment)\//] } },
          },
        },
      ],
    },
  };
});
