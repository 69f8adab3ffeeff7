import type { Algebra } from './algebra.ts';
import * as I from './interval.ts';
import * as P from './polynomial.ts';
import type { Polynomial } from './polynomial.ts';
import * as Q from './rational.ts';

type Rule = (...operands: Polynomial[]) => Polynomial;

const half = (p: Polynomial) => P.multiply(p, P.constant([1n, 2n]));

/**
 * The continuous functions of the expression language. A corner of `abs`, `min` or `max` is allowed, since both
 * criteria hold for a Lipschitz field. What changes sign at such a corner is added to `corners`.
 */
export function continuousFunctions(algebra: Algebra, corners: Polynomial[]): Record<string, Rule> {
  const { atom, times, power, strictSign, requirePositive, weakSign } = algebra;
  const reciprocal = (u: Polynomial) => power(u, [-1n, 1n]);
  const over: Rule = (u, v) => times(u, reciprocal(v));
  const square = (u: Polynomial) => power(u, [2n, 1n]);
  const pi = () => atom('pi', [], { enclose: () => I.PI, partials: () => [] });

  /** A rising function through the origin. */
  const odd = (name: 'tanh' | 'atan' | 'asin', u: Polynomial, slope: Rule) =>
    u.length ? atom(name, [u], { enclose: I[name], partials: (self) => [slope(self)], signedLike: u }) : u;

  const exp: Rule = (u) =>
    u.length ? atom('exp', [u], { enclose: I.exp, partials: (self) => [self], sign: 1 }) : P.UNIT;
  const sin: Rule = (u) => (u.length ? atom('sin', [u], { enclose: I.sin, partials: () => [cos(u)] }) : u);
  const cos: Rule = (u) =>
    u.length ? atom('cos', [u], { enclose: I.cos, partials: () => [P.negate(sin(u))] }) : P.UNIT;
  const atan: Rule = (u) => odd('atan', u, () => reciprocal(P.add(P.UNIT, square(u))));

  function ln(u: Polynomial): Polynomial {
    requirePositive(u);
    const signedLike = P.subtract(u, P.UNIT);
    return signedLike.length
      ? atom('ln', [u], { enclose: I.ln, partials: () => [reciprocal(u)], signedLike })
      : [];
  }

  function asin(u: Polynomial): Polynomial {
    const slope = power(P.subtract(P.UNIT, square(u)), [-1n, 2n]);
    return odd('asin', u, () => slope);
  }

  // The slope of a step is zero, except at the step, where it has none.
  const spike: Rule = (u) =>
    atom('spike', [u], {
      enclose: (range) => (I.sign(range) ? I.exactly(0) : I.UNKNOWN),
      partials: (self) => [self],
    });
  const step: Rule = (u) =>
    atom('step', [u], {
      enclose: (range) => [Number(I.sign(range) > 0), Number(I.sign(range) >= 0)],
      partials: () => [spike(u)],
    });

  function max(u: Polynomial, v: Polynomial): Polynomial {
    const lead = P.subtract(u, v);
    const sign = weakSign(lead);
    if (sign) return sign > 0 ? u : v;
    corners.push(lead);
    const isAbs = !P.add(u, v).length;
    return atom('max', [u, v], {
      enclose: isAbs ? I.abs : I.max,
      // In brackets, the slope of the side that is not taken is bounded by exactly zero.
      partials: () => [step(lead), power(P.subtract(P.UNIT, step(lead)), Q.ONE)],
    });
  }

  function atan2(rise: Polynomial, run: Polynomial): Polynomial {
    if (weakSign(run) > 0 && !weakSign(rise)) return atan(over(rise, run));
    return P.subtract(P.multiply(P.constant(Q.decimal(strictSign(rise) / 2)), pi()), atan(over(run, rise)));
  }

  return {
    negate: P.negate,
    '+': P.add,
    '-': P.subtract,
    '*': times,
    '/': over,
    '^': (u, v) => exp(times(v, ln(u))),
    sqrt: (u) => power(u, [1n, 2n]),
    pi,
    exp,
    ln,
    log: ln,
    log10: (u) => over(ln(u), ln(P.constant([10n, 1n]))),
    sin,
    cos,
    tan: (u) => over(sin(u), cos(u)),
    asin,
    acos: (u) => P.subtract(half(pi()), asin(u)),
    atan,
    atan2,
    sinh: (u) => half(P.subtract(exp(u), reciprocal(exp(u)))),
    cosh: (u) => half(P.add(exp(u), reciprocal(exp(u)))),
    tanh: (u) => odd('tanh', u, (self) => P.subtract(P.UNIT, square(self))),
    max,
    min: (u, v) => P.negate(max(P.negate(u), P.negate(v))),
    abs: (u) => max(u, P.negate(u)),
  };
}
