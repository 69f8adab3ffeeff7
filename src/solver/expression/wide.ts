/** The number mantissa · e^power, which neither overflows nor underflows. */
export type Wide = readonly [mantissa: number, power: number];

/** Two mantissas within this factor of 1 have a product and a quotient that are ordinary numbers. */
const MANTISSA_RANGE = 1e150;
/** `Math.exp` of no more than this is a mantissa. */
const POWER_RANGE = 340;

export function widen(mantissa: number, power = 0): Wide {
  const size = Math.abs(mantissa);
  if (!(size > 0 && size < Infinity)) return [mantissa, 0];
  if (!Number.isFinite(power)) return [mantissa * Math.exp(power), 0];
  const fits = size < MANTISSA_RANGE && size > 1 / MANTISSA_RANGE;
  return fits ? [mantissa, power] : [Math.sign(mantissa), power + Math.log(size)];
}

const logOfSize = (a: Wide): number => Math.log(Math.abs(a[0])) + a[1];

export function narrow(a: Wide): number {
  if (a[1] === 0) return a[0];
  return Math.abs(a[1]) < POWER_RANGE ? a[0] * Math.exp(a[1]) : Math.sign(a[0]) * Math.exp(logOfSize(a));
}

function sum(a: Wide, b: Wide): Wide {
  if (a[1] === b[1]) return widen(a[0] + b[0], a[1]);
  if (!Number.isFinite(a[0] + b[0])) return [a[0] + b[0], 0];
  if (a[0] === 0 || b[0] === 0) return a[0] === 0 ? b : a;
  return a[1] > b[1] ? widen(a[0] + b[0] * Math.exp(b[1] - a[1]), a[1]) : sum(b, a);
}

function power(base: Wide, exponent: number): Wide {
  const plain = widen(Math.pow(narrow(base), exponent));
  if (base[1] === 0 && plain[1] === 0 && plain[0] !== 0 && Number.isFinite(plain[0])) return plain;
  if (base[0] === 0 || !Number.isFinite(base[0])) return plain;
  return widen(Math.pow(Math.sign(base[0]), exponent), exponent * logOfSize(base));
}

const negate = (a: Wide): Wide => [-a[0], a[1]];
const exp = (value: number) => (Math.abs(value) < POWER_RANGE ? widen(Math.exp(value)) : widen(1, value));
const ln = (a: Wide): Wide => widen(Math.log(a[0]) + a[1]);
/** For a function that is its own argument to first order. */
const odd = (operation: (value: number) => number) => (a: Wide) =>
  logOfSize(a) < -POWER_RANGE ? a : widen(operation(narrow(a)));
const hyperbolic = (sign: number, value: number) => widen((value < 0 ? sign : 1) / 2, Math.abs(value));

/** The operations whose operands or values may lie outside the range of ordinary numbers, by their nodes' labels. */
export const WIDE_OPERATIONS: Record<string, ((a: Wide, b: Wide, c: Wide) => Wide) | undefined> = {
  negate,
  '+': sum,
  '-': (a, b) => sum(a, negate(b)),
  '*': (a, b) => widen(a[0] * b[0], a[1] + b[1]),
  '/': (a, b) => widen(a[0] / b[0], a[1] - b[1]),
  '^': (a, b) => power(a, narrow(b)),
  sqrt: (a) => widen(Math.sqrt(a[0]), a[1] / 2),
  exp: (a) => exp(narrow(a)),
  ln,
  log: ln,
  log10: (a) => widen(ln(a)[0] / Math.LN10),
  sign: (a) => [Math.sign(a[0]), 0],
  abs: (a) => [Math.abs(a[0]), a[1]],
  if: (test, yes, no) => (narrow(test) === 0 ? no : yes),
  cosh: (a) => (Math.abs(narrow(a)) < POWER_RANGE ? widen(Math.cosh(narrow(a))) : hyperbolic(1, narrow(a))),
  sinh: (a) => (Math.abs(narrow(a)) < POWER_RANGE ? odd(Math.sinh)(a) : hyperbolic(-1, narrow(a))),
  sin: odd(Math.sin),
  tan: odd(Math.tan),
  asin: odd(Math.asin),
  atan: odd(Math.atan),
  tanh: odd(Math.tanh),
};
