import {
  collect,
  constant,
  multiplyTerms,
  scale,
  valueOf,
  writeSum,
  type Sum,
  type Term,
} from '../../solver/expression/terms.ts';
import { toText } from '../../solver/expression/text.ts';
import type { Expression } from '../../solver/expression/tree.ts';
import { treeFold, withOperands } from '../../solver/expression/walk.ts';
import { withoutDust } from '../exercise/formulas.ts';
import { tidy } from '../exercise/tidy.ts';

const LARGEST_DENOMINATOR = 2000;

const divisorOf = (a: number, b: number): number => (b ? divisorOf(b, a % b) : Math.abs(a));

/** The largest number of which all are whole multiples; 1 if they are not modest fractions. */
function commonFactor(values: number[]): number {
  for (let bottom = 1; bottom <= LARGEST_DENOMINATOR; bottom++) {
    const tops = values.map((value) => withoutDust(value * bottom));
    if (tops.every(Number.isInteger)) return tops.reduce(divisorOf) / bottom;
  }
  return 1;
}

/** A term that is not looked into. */
function powerOf(base: Expression, exponent = 1): Term {
  return { coefficient: 1, factors: [{ key: toText(base), base, exponent: constant(exponent) }] };
}

/** A sum as one term, with its common factor outside the brackets. */
function asTerm(sum: Sum): Term {
  if (sum.length <= 1) return sum[0] ?? { coefficient: 0, factors: [] };
  const common = commonFactor(sum.map(({ coefficient }) => coefficient));
  const inside = sum.map((term) => ({ ...term, coefficient: withoutDust(term.coefficient / common) }));
  return { ...powerOf(writeSum(inside)), coefficient: common };
}

function reciprocal({ coefficient, factors }: Term): Term {
  return {
    coefficient: 1 / coefficient,
    factors: factors.map((factor) => ({ ...factor, exponent: scale(factor.exponent, -1) })),
  };
}

function product(left: Sum, right: Sum): Sum {
  if (Number.isFinite(valueOf(left))) return collect(scale(right, valueOf(left)));
  if (Number.isFinite(valueOf(right))) return collect(scale(left, valueOf(right)));
  return [multiplyTerms(asTerm(left), asTerm(right))];
}

const sumOf = (expression: Expression): Sum =>
  treeFold<Sum>((node, operands) => {
    const [left, right] = operands;
    if (node.type === 'number') return constant(node.value);
    if (node.type === 'negate') return scale(left, -1);
    const operator = node.type === 'binary' && node.operator;
    if (operator === '+' || operator === '-')
      return collect([...left, ...scale(right, operator === '+' ? 1 : -1)]);
    if (operator === '*') return product(left, right);
    if (operator === '/') return product(left, [reciprocal(asTerm(right))]);
    if (operator === '^' && valueOf(right) > 0) return [powerOf(writeSum(left), valueOf(right))];
    return [powerOf(withOperands(node, operands.map(writeSum)))];
  })(expression);

/**
 * Collects like terms and cancels common numbers: 4(4 − q)/(6 + 2q) is 2(4 − q)/(q + 3). Unlike the solver's `simplify`
 * it multiplies no brackets out, so the result still looks like the formula of the worked solution.
 */
export function inLowestTerms(expression: Expression): Expression {
  return writeSum(sumOf(tidy(expression)));
}
