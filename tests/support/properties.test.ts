import { expect, test } from 'vitest';
import { always, between } from './properties.ts';

test.fails('a false property fails its test even if nothing awaits it', () => {
  always([between(0, 1)], (value) => expect(value).toBeGreaterThan(2));
});

test.fails('so does one that is checked asynchronously', () => {
  always([between(0, 1)], async (value) => expect(await value).toBeGreaterThan(2));
});
