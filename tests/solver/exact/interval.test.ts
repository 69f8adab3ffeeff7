import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import * as I from '../../../src/solver/exact/interval.ts';
import * as Q from '../../../src/solver/exact/rational.ts';
import { always, between } from '../../support/properties.ts';

/** The exact binary value of a double, as a fraction that is not reduced. */
function exact(value) {
  let denominator = 1n;
  for (; !Number.isInteger(value); value *= 2) denominator *= 2n;
  return [BigInt(value), denominator];
}

const encloses = ([low, high], value) =>
  (low === -Infinity || Q.compare(exact(low), value) <= 0) &&
  (high === Infinity || Q.compare(exact(high), value) >= 0);

/** An interval, and a number in it that is often an end. */
const members = (number) =>
  fc
    .tuple(number, number, number, fc.nat(2))
    .map(([a, b, c, pick]) => [[a, b, c].sort((p, q) => p - q), pick])
    .map(([sorted, pick]) => ({ range: [sorted[0], sorted[2]], value: sorted[pick] }));
const anySize = members(fc.oneof(fc.double({ noNaN: true, noDefaultInfinity: true }), between(-3, 3)));

test('sums, products, quotients and whole powers enclose the exact result, through overflow and underflow', () =>
  always(
    [anySize, anySize, fc.integer({ min: 1, max: 19 })],
    (a, b, n) => {
      const [[p, q], [r, s]] = [exact(a.value), exact(b.value)];
      expect(encloses(I.add(a.range, b.range), [p * s + r * q, q * s])).toBe(true);
      expect(encloses(I.subtract(a.range, b.range), [p * s - r * q, q * s])).toBe(true);
      expect(encloses(I.multiply(a.range, b.range), [p * r, q * s])).toBe(true);
      expect(encloses(I.power(a.range, [BigInt(n), 1n]), [p ** BigInt(n), q ** BigInt(n)])).toBe(true);
      if (I.sign(a.range)) expect(encloses(I.reciprocal(a.range), p > 0n ? [q, p] : [-q, -p])).toBe(true);
      expect(encloses(I.around([p, q * 3n]), [p, q * 3n])).toBe(true);
    },
    1500,
  ));

test('a fractional power encloses the number whose cube is the square', () =>
  always(
    [between(0.001, 1000)],
    (value) => {
      const [low, high] = I.power(I.exactly(value), [2n, 3n]).map((end) => Q.raised(exact(end), 3n));
      const square = Q.raised(exact(value), 2n);
      expect([Q.compare(low, square), Q.compare(high, square)]).toEqual([-1, 1]);
    },
    200,
  ));

test.each([
  ['exp', Math.exp, -700, 700],
  ['ln', Math.log, 1e-3, 50],
  ['sin', Math.sin, -5, 5],
  ['cos', Math.cos, -5, 5],
  ['tanh', Math.tanh, -30, 30],
  ['atan', Math.atan, -30, 30],
  ['asin', Math.asin, -1, 1],
])('%s leaves room for an engine that is a few units off in the last place', (name, f, from, to) =>
  always(
    [members(between(from, to))],
    ({ range, value }) => {
      const [low, high] = I[name](range);
      const slack = Math.abs(f(value)) === 1 ? 0 : 8 * Number.EPSILON * Math.abs(f(value));
      expect(low <= f(value) - slack && f(value) + slack <= high).toBe(true);
    },
    300,
  ),
);

test('what may not exist stays unknown, even times zero', () => {
  for (const range of [I.reciprocal([-1, 1]), I.ln([-1, 1]), I.asin([0, 2]), I.power([-1, 1], [1n, 2n])])
    expect(I.multiply(I.exactly(0), I.exp(range))).toEqual(I.UNKNOWN);
  expect(I.exp([-2000, -1000])[1]).toBeGreaterThan(0);
});

test('a number stands for its shortest decimal', () => {
  expect([0.1, -2.5e-7, 3e21].map(Q.decimal)).toEqual([
    [1n, 10n],
    [-1n, 4_000_000n],
    [3n * 10n ** 21n, 1n],
  ]);
});
