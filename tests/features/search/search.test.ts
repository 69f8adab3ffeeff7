import { afterEach, expect, test, vi } from 'vitest';
import { connectSearch } from '../../../src/features/search/search.ts';

vi.mock('../../../src/shared/browser/site-address.ts', () => ({
  siteAddress: (path) => new URL(path, import.meta.url),
}));
afterEach(() => vi.unstubAllEnvs());

test.each([
  [true, 'Only a built site has a search index'],
  [false, 'Check the connection'],
])('when the index is missing and DEV is %s, the search says “%s”', async (isDev, cause) => {
  vi.stubEnv('DEV', isDev);
  const element = { value: 'hopf', textContent: '' };
  connectSearch({ querySelector: () => element });
  await expect.poll(() => element.textContent, { timeout: 10_000 }).toContain(cause);
});
