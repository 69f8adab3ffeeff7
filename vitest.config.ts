import { defineConfig } from 'vitest/config';

/** It needs XPPAUT, so it runs only under `npm run test:xppaut`. */
const XPPAUT_TEST = 'tests/solver/model/xppaut.test.ts';

export default defineConfig(({ mode }) => ({
  oxc: { jsx: { runtime: 'automatic', importSource: 'preact' } },
  test: {
    ...(mode === 'xppaut'
      ? { include: [XPPAUT_TEST] }
      : { include: ['tests/**/*.test.{ts,tsx}'], exclude: [XPPAUT_TEST] }),
    testTimeout: 60_000,
  },
}));
