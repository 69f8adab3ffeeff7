import { spend } from '../numerics/work.ts';
import { Undecided } from './undecided.ts';

/** A fraction in lowest terms, with a positive denominator. */
export type Rational = readonly [numerator: bigint, denominator: bigint];

export const ZERO: Rational = [0n, 1n];
export const ONE: Rational = [1n, 1n];

/** Longer numbers would make a single operation slow. */
const MOST_BITS = 4096n;
const TOO_LONG = 1n << MOST_BITS;
const ONE_WORD = 1n << 64n;
const WORK = { shortStep: 60, longStep: 600 };

export function ratio(numerator: bigint, denominator = 1n): Rational {
  let [a, b] = [numerator, denominator].map((each) => (each < 0n ? -each : each));
  if (a > TOO_LONG || b > TOO_LONG) throw new Undecided();
  while (b) {
    spend(b < ONE_WORD ? WORK.shortStep : WORK.longStep);
    [a, b] = [b, a % b];
  }
  if (denominator < 0n) a = -a;
  return [numerator / a, denominator / a];
}

/** A floating-point number stands for the shortest decimal that reads back as it, so 0.1 is exactly a tenth. */
export function decimal(value: number): Rational {
  if (!Number.isFinite(value)) throw new Undecided();
  const [digits, power] = value.toExponential().split('e');
  const [whole, fraction = ''] = digits.split('.');
  const shift = BigInt(Number(power) - fraction.length);
  const numerator = BigInt(whole + fraction);
  return shift < 0n ? ratio(numerator, 10n ** -shift) : ratio(numerator * 10n ** shift);
}

export const plus = ([a, b]: Rational, [c, d]: Rational): Rational => ratio(a * d + c * b, b * d);
export const minus = ([a, b]: Rational, [c, d]: Rational): Rational => ratio(a * d - c * b, b * d);
export const times = ([a, b]: Rational, [c, d]: Rational): Rational => ratio(a * c, b * d);
export const over = ([a, b]: Rational, [c, d]: Rational): Rational => ratio(a * d, b * c);
export const opposite = ([a, b]: Rational): Rational => [-a, b];

export const sign = ([numerator]: Rational): number => Math.sign(Number(numerator));
export const compare = ([a, b]: Rational, [c, d]: Rational): number => Math.sign(Number(a * d - c * b));
export const least = (values: Rational[]): Rational => values.reduce((a, b) => (compare(a, b) > 0 ? b : a));
export const isWhole = ([, denominator]: Rational): boolean => denominator === 1n;
export const isEven = ([numerator, denominator]: Rational): boolean =>
  denominator === 1n && !(numerator % 2n);
export const floor = ([a, b]: Rational): bigint => a / b - (a % b < 0n ? 1n : 0n);
export const approximate = ([a, b]: Rational): number => Number(a) / Number(b);

/** A whole power. The base of a negative one must not be zero. */
export function raised(base: Rational, exponent: bigint): Rational {
  if (exponent < 0n) return raised(over(ONE, base), -exponent);
  let result = ONE;
  for (const bit of exponent.toString(2)) result = times(times(result, result), bit === '1' ? base : ONE);
  return result;
}
