import * as P from './polynomial.ts';
import type { Polynomial, Term } from './polynomial.ts';
import * as Q from './rational.ts';

const leading = (p: Polynomial): Term => p.reduce((a, b) => (P.byDegree(a, b) < 0 ? b : a));
const leadingRatio = (p: Polynomial, q: Polynomial) => P.multiply([leading(p)], P.inverse(leading(q)));

function divide(p: Polynomial, divisor: Polynomial): { quotient: Polynomial; remainder: Polynomial } {
  let [quotient, remainder]: Polynomial[] = [[], p];
  while (remainder.length && P.byDegree(leading(remainder), leading(divisor)) >= 0) {
    const step = leadingRatio(remainder, divisor);
    [quotient, remainder] = [P.add(quotient, step), P.subtract(remainder, P.multiply(step, divisor))];
  }
  return { quotient, remainder };
}

/** In one variable, the polynomial that is zero just at the repeated roots. */
function repeatedPart(p: Polynomial, axis: number): Polynomial {
  let [a, b] = [p, P.differentiate(p, axis)];
  while (b.length) [a, b] = [b, divide(a, b).remainder];
  return P.multiply(a, P.constant(Q.over(Q.ONE, leading(a).coefficient)));
}

/** Whether a polynomial is its leading coefficient times a square. The root is found term by term, as by hand. */
function isSquare(p: Polynomial): boolean {
  const { coefficient, powers } = leading(p);
  const target = P.multiply(p, P.constant(Q.over(Q.ONE, coefficient)));
  let root = P.monomial(...powers.map(([atom, n]) => [atom, Q.times(n, [1n, 2n])] as const));
  while (P.isOrdinary(root) && root.length <= p.length) {
    const rest = P.subtract(target, P.multiply(root, root));
    if (!rest.length) return true;
    root = P.add(root, leadingRatio(rest, P.add(root, root)));
  }
  return false;
}

/** Divides out squares: all of them in one variable, and in two if nothing else is left. Returns `p` if none is found. */
export function withoutSquares(p: Polynomial): Polynomial {
  const variables = P.atomsOf(p);
  if (!P.isOrdinary(p) || variables.length === 0) return p;
  if (variables.length === 2) return isSquare(p) ? P.constant(leading(p).coefficient) : p;
  const repeated = repeatedPart(p, variables[0].id);
  if (P.numberIn(repeated)) return p;
  const once = divide(repeated, repeatedPart(repeated, variables[0].id)).quotient;
  return withoutSquares(divide(p, P.multiply(once, once)).quotient);
}
