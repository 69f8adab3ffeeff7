import { afterEach, expect, test, vi } from 'vitest';
import { withProgress } from '../../src/cli/progress.ts';

afterEach(() => vi.useRealTimers());

function shownOn(isTTY, milliseconds) {
  vi.useFakeTimers();
  const written = [];
  withProgress({ isTTY, write: (text) => written.push(text) }, (onProgress) => {
    vi.advanceTimersByTime(milliseconds);
    onProgress('Searching', 0.5);
  });
  return written;
}

test('a slow task shows its progress on a terminal, and clears the line', () =>
  expect(shownOn(true, 3000)).toEqual(['\r\x1b[KSearching… 50% (3 s)', '\r\x1b[K']));

test('a quick task shows nothing, and neither does any in a pipe', () =>
  expect([shownOn(true, 100), shownOn(undefined, 3000)]).toEqual([[], []]));
