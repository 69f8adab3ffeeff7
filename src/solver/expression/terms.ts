import { add, call, div, mul, num, pow, sub } from './build.ts';
import type { Expression } from './tree.ts';

/** A sum of terms, with like terms collected. Zero has none. */
export type Sum = Term[];

export interface Term {
  coefficient: number;
  /** Sorted by key. */
  factors: Factor[];
}

/** A name, a call or a bracketed sum, to a power that may hold names itself. */
export interface Factor {
  key: string;
  base: Expression;
  exponent: Sum;
  /** The terms of a bracketed sum. */
  terms?: Sum;
}

/** The key of Euler's number, which no name can have. */
export const EULER = 'exp(1)';

/** What is left when terms cancel to within this share of their size is rounding error. */
const ROUNDING = 4 * Number.EPSILON;
const LARGEST_DENOMINATOR = 1000;

export function constant(value: number): Sum {
  return value === 0 ? [] : [{ coefficient: value, factors: [] }];
}

/** The value of a sum that is a plain number, and otherwise NaN. */
export function valueOf(sum: Sum): number {
  if (!sum.length) return 0;
  return sum.length === 1 && !sum[0].factors.length ? sum[0].coefficient : NaN;
}

export function factorsKey(factors: Factor[]): string {
  return factors.map(({ key, exponent }) => `${key}^${sumKey(exponent)}`).join('*');
}

export function sumKey(sum: Sum): string {
  return `(${sum.map(({ coefficient, factors }) => `${coefficient}*${factorsKey(factors)}`).sort()})`;
}

export function collect(terms: Term[]): Sum {
  const like = new Map<string, Term>();
  for (const { coefficient, factors } of terms) {
    const key = factorsKey(factors);
    const total = coefficient + (like.get(key)?.coefficient ?? 0);
    if (Math.abs(total) < ROUNDING * Math.abs(coefficient) || total === 0) like.delete(key);
    else like.set(key, { coefficient: total, factors });
  }
  return [...like.values()];
}

export function multiplyTerms(left: Term, right: Term): Term {
  const byKey = new Map<string, Factor>();
  for (const factor of [...left.factors, ...right.factors]) {
    const exponent = collect([...(byKey.get(factor.key)?.exponent ?? []), ...factor.exponent]);
    byKey.set(factor.key, { ...factor, exponent });
  }
  const factors = [...byKey.values()].filter(({ exponent }) => exponent.length);
  return {
    coefficient: left.coefficient * right.coefficient,
    factors: factors.sort((a, b) => (a.key < b.key ? -1 : 1)),
  };
}

export function scale(sum: Sum, by: number): Sum {
  return sum.map((term) => ({ ...term, coefficient: term.coefficient * by }));
}

export function degree(factors: Factor[]): number {
  return factors.reduce((total, { exponent }) => total + (valueOf(exponent) || 0), 0);
}

/** Joins terms with + and −. Each is given as its sign and its size. */
export function joinSigned(terms: [isNegative: boolean, size: Expression][]): Expression {
  return terms.reduce((sum, [isNegative, size]) => (isNegative ? sub : add)(sum, size), num(0));
}

/** Writes a sum with its positive terms first, and the higher powers first among those. */
export function writeSum(sum: Sum): Expression {
  const sorted = sum.toSorted(
    (a, b) => Math.sign(b.coefficient) - Math.sign(a.coefficient) || degree(b.factors) - degree(a.factors),
  );
  return joinSigned(
    sorted.map(({ coefficient, factors }) => [coefficient < 0, writeTerm(Math.abs(coefficient), factors)]),
  );
}

/** Writes size · lead · factors as one fraction, with the negative powers below the line. */
export function writeTerm(size: number, factors: Factor[], lead = num(1)): Expression {
  const [numerator, denominator] = asFraction(size);
  let top = mul(num(numerator), lead);
  let bottom = num(denominator);
  const isName = ({ base }: Factor) => Number(base.type === 'name');
  for (const factor of factors.toSorted((a, b) => isName(b) - isName(a))) {
    const { key, exponent } = factor;
    if (key === EULER) top = mul(top, call('exp', writeSum(exponent)));
    else if (valueOf(exponent) < 0) bottom = mul(bottom, writePower(factor.base, scale(exponent, -1)));
    else top = mul(top, writePower(factor.base, exponent));
  }
  return div(top, bottom);
}

function writePower(base: Expression, exponent: Sum): Expression {
  return valueOf(exponent) === 0.5 ? call('sqrt', base) : pow(base, writeSum(exponent));
}

/** 0.333… reads better as 1/3, while 0.25 may stay. */
function asFraction(value: number): [number, number] {
  const isNear = (other: number) => Math.abs(other - value) <= ROUNDING * value;
  const short = Number(value.toPrecision(8));
  if (isNear(short)) return [short, 1];
  for (let denominator = 3; denominator <= LARGEST_DENOMINATOR; denominator++) {
    const numerator = Math.round(value * denominator);
    if (isNear(numerator / denominator)) return [numerator, denominator];
  }
  return [value, 1];
}
