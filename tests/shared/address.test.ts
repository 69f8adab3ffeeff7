import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { keptAddress } from '../../src/shared/links/address.ts';

let entries, calls, refusing, listeners, heard, address;

function change(url, push) {
  calls++;
  if (refusing) throw new Error('Too many changes');
  entries.splice(push ? entries.length : -1, 1, url.hash);
}

function go(hash) {
  entries.push(hash);
  listeners.hashchange();
}

beforeEach(() => {
  [entries, calls, refusing, listeners, heard] = [[''], 0, false, {}, []];
  vi.useFakeTimers();
  vi.stubGlobal('location', {
    get hash() {
      return entries.at(-1);
    },
    get href() {
      return `https://example.org/lab/${this.hash}`;
    },
  });
  vi.stubGlobal('history', {
    replaceState: (_, __, url) => change(url),
    pushState: (_, __, url) => change(url, true),
  });
  vi.stubGlobal('document', { getElementById: (id) => (id === 'main' ? {} : null) });
  vi.stubGlobal('addEventListener', (name, listener) => (listeners[name] = listener));
  address = keptAddress();
  address.watch((fragment) => heard.push(fragment));
});
afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

function drag(frames) {
  for (let frame = 1; frame <= frames; frame++) {
    vi.advanceTimersByTime(16);
    address.record(() => `a=${frame}`);
  }
}

test('a long drag stays within what Safari allows, and its last state arrives', () => {
  drag(1875);
  expect(calls).toBeLessThan(100);
  vi.runAllTimers();
  expect(entries).toEqual(['#a=1875']);
});

test('a new entry leaves the last state behind it', () => {
  drag(60);
  address.record(() => 'b=1', true);
  expect(entries).toEqual(['#a=60', '#b=1']);
});

test('a refused entry is tried again', () => {
  refusing = true;
  address.record(() => 'b=1', true);
  refusing = false;
  vi.runAllTimers();
  expect(entries).toEqual(['', '#b=1']);
});

test('a pasted link is not overwritten by a change that was waiting', () => {
  drag(60);
  go('#c=1');
  vi.runAllTimers();
  expect([entries.at(-1), heard]).toEqual(['#c=1', ['', 'c=1']]);
});

test('a link to a place on the page keeps the state', () => {
  go('#c=1');
  go('#main');
  expect([entries.at(-1), heard]).toEqual(['#c=1', ['', 'c=1']]);
});
