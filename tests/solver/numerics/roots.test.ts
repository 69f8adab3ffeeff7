import { expect, test, vi } from 'vitest';
import { findMinimum, findRoot } from '../../../src/solver/numerics/roots.ts';
import { expectClose } from '../../support/reference.ts';

test.each([1e-6, 1, 1e9])('finds a smooth root to rounding in few steps at scale %d', (scale) => {
  const f = vi.fn((x) => (x / scale) ** 3 - 2);
  expectClose(findRoot(f, 3 * scale, 0), Math.cbrt(2) * scale, 1e-15);
  expect(f.mock.calls.length).toBeLessThan(16);
});

test('finds flat roots, jumps and roots at an end', () => {
  expectClose(
    findRoot((x) => (x - 1) ** 9, 0, 3),
    1,
    1e-12,
  );
  expectClose(
    findRoot((x) => (x < 0.3 ? -1 : 5), 0, 3),
    0.3,
    1e-14,
  );
  expect([findRoot(Math.sin, 0, 1), findRoot(Math.sin, -1, 0)]).toEqual([0, 0]);
});

test('refuses ends of one sign', () => expect(() => findRoot(Math.exp, 0, 1)).toThrow(/same sign/));

test('finds a minimum inside the bracket or at its end', () => {
  expectClose(
    findMinimum((x) => Math.abs(x - 0.7), 0, 2),
    0.7,
    1e-8,
  );
  expectClose(findMinimum(Math.exp, 1, 2), 1, 1e-8);
});
