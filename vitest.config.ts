import { defineConfig } from 'vitest/config';

/** Each runs only under `npm run test:NAME`: one needs XPPAUT, and the other a built site and minutes. */
const SEPARATE_TESTS: Record<string, string> = {
  xppaut: 'tests/solver/model/xppaut.test.ts',
  package: 'tests/package/install.test.ts',
};

export default defineConfig(({ mode }) => ({
  oxc: { jsx: { runtime: 'automatic', importSource: 'preact' } },
  test: {
    ...(mode in SEPARATE_TESTS
      ? { include: [SEPARATE_TESTS[mode]] }
      : { include: ['tests/**/*.test.{ts,tsx}'], exclude: Object.values(SEPARATE_TESTS) }),
    maxWorkers: '100%',
    testTimeout: 60_000,
  },
}));
