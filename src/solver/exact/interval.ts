import { isWhole, type Rational } from './rational.ts';

/**
 * Bounds on a real number. An infinite end says only that there is no bound, so zero times it is zero. Ends that are
 * NaN say that the number may not exist. They pass through every operation, and fail every comparison.
 */
export type Interval = readonly [low: number, high: number];

export const UNKNOWN: Interval = [NaN, NaN];

/** The four operations are correctly rounded, so one unit in the last place covers them. */
const ROUNDING = Number.EPSILON;
/** `Math.exp` and its kin are not. Engines miss by a unit or two in the last place, and this allows for 256. */
const LIBRARY_ERROR = 256 * Number.EPSILON;
/** Beyond this, an engine's reduction of an angle by 2π is not trusted. */
const LARGEST_ANGLE = 1e6;

/** Zero stays: a sum that rounds to it is exact, and products see to their own underflow. */
function down(value: number, error = ROUNDING): number {
  if (value === 0) return 0;
  const finite = Math.min(value, Number.MAX_VALUE);
  const lower = finite - (Math.abs(finite) + 2 ** -1022) * error;
  return value > 0 ? Math.max(0, lower) : lower;
}

const up = (value: number, error = ROUNDING): number => 0 - down(-value, error);

export const exactly = (value: number): Interval => [value, value];
export const negate = (a: Interval): Interval => [0 - a[1], 0 - a[0]];
export const magnitude = (a: Interval): number => Math.max(-a[0], a[1]);
/** 1 or −1 if every number in the interval has that sign, and otherwise 0. */
export const sign = (a: Interval): number => (a[0] > 0 ? 1 : a[1] < 0 ? -1 : 0);

const sumDown = (a: number, b: number) => (a === 0 || b === 0 ? a + b : down(a + b));

export const add = (a: Interval, b: Interval): Interval => [sumDown(a[0], b[0]), 0 - sumDown(-a[1], -b[1])];
export const subtract = (a: Interval, b: Interval): Interval => add(a, negate(b));

function productDown(a: number, b: number): number {
  if (a === 0 || b === 0) return 0;
  return down(a * b) || (a > 0 === b > 0 ? 0 : -Number.MIN_VALUE);
}

export function multiply(a: Interval, b: Interval): Interval {
  if (!(a[0] <= a[1] && b[0] <= b[1])) return UNKNOWN;
  const lowest = (p: number, q: number) =>
    Math.min(productDown(p, b[0]), productDown(p, b[1]), productDown(q, b[0]), productDown(q, b[1]));
  return [lowest(a[0], a[1]), 0 - lowest(-a[0], -a[1])];
}

/** Of the numbers other than zero, if that is an end. */
export function reciprocal(a: Interval): Interval {
  if (a[0] < 0 && a[1] <= 0) return negate(reciprocal(negate(a)));
  return a[0] >= 0 && a[1] > 0 ? [down(1 / a[1]), up(1 / Math.abs(a[0]))] : UNKNOWN;
}

export function around([numerator, denominator]: Rational): Interval {
  const [top, bottom] = [numerator, denominator].map((whole): Interval => {
    const value = Number(whole);
    return Number.isSafeInteger(value) ? [value, value] : [down(value), up(value)];
  });
  return denominator === 1n ? top : multiply(top, reciprocal(bottom));
}

export const abs = (a: Interval): Interval => [Math.max(0, a[0], -a[1]), magnitude(a)];
export const max = (a: Interval, b: Interval): Interval => [Math.max(a[0], b[0]), Math.max(a[1], b[1])];

function rising(f: (value: number) => number, a: Interval): Interval {
  const [low, high] = [down(f(a[0]), LIBRARY_ERROR), up(f(a[1]), LIBRARY_ERROR)];
  return low <= high ? [low, high] : UNKNOWN;
}

export function exp(a: Interval): Interval {
  const [low, high] = rising(Math.exp, a);
  return [low, high === 0 ? up(Number.MIN_VALUE, LIBRARY_ERROR) : high];
}

export const ln = (a: Interval): Interval => (a[1] > 0 ? rising(Math.log, a) : UNKNOWN);
export const tanh = (a: Interval): Interval => rising(Math.tanh, a);
export const atan = (a: Interval): Interval => rising(Math.atan, a);
export const asin = (a: Interval): Interval => rising(Math.asin, a);
export const PI: Interval = [Math.PI, 3.1415926535897936];

/** A sine or cosine, which has a crest at `crest` half turns. */
function wave(f: (angle: number) => number, crest: number, a: Interval): Interval {
  if (!(a[0] <= a[1])) return UNKNOWN;
  if (magnitude(a) > LARGEST_ANGLE) return [-1, 1];
  const halfTurns = subtract(multiply(a, reciprocal(PI)), exactly(crest));
  const [first, last] = [Math.ceil(halfTurns[0]), Math.floor(halfTurns[1])];
  const values = [f(a[0]), f(a[1])];
  for (let turn = first; turn <= Math.min(last, first + 1); turn++) values.push(turn % 2 ? -1 : 1);
  return [
    Math.max(-1, Math.min(...values) - LIBRARY_ERROR),
    Math.min(1, Math.max(...values) + LIBRARY_ERROR),
  ];
}

export const sin = (a: Interval): Interval => wave(Math.sin, 0.5, a);
export const cos = (a: Interval): Interval => wave(Math.cos, 0, a);

/** Higher powers go by way of the logarithm. */
const MOST_FACTORS = 16n;

function powerOfSize(size: Interval, exponent: Rational): Interval {
  if (size[1] === 0) return size;
  if (!isWhole(exponent) || exponent[0] > MOST_FACTORS) return exp(multiply(around(exponent), ln(size)));
  let result = size;
  for (let count = Number(exponent[0]); count > 1; count--) result = multiply(result, size);
  return result;
}

/** The exponent must not be zero. */
export function power(a: Interval, exponent: Rational): Interval {
  const [numerator, denominator] = exponent;
  if (numerator < 0n) return reciprocal(power(a, [-numerator, denominator]));
  if (denominator !== 1n) return a[0] >= 0 ? powerOfSize(a, exponent) : UNKNOWN;
  if (numerator === 1n) return a;
  if (a[0] >= 0 || numerator % 2n === 0n) return powerOfSize(abs(a), exponent);
  const atEnd = (end: number) => powerOfSize([Math.min(end, Number.MAX_VALUE), end], exponent);
  return [-atEnd(-a[0])[1], a[1] < 0 ? -atEnd(-a[1])[0] : atEnd(a[1])[1]];
}
