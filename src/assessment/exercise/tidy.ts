import { add, binary, div, mul, neg, num, pow, sub } from '../../solver/expression/build.ts';
import type { Expression } from '../../solver/expression/tree.ts';
import { treeFold, withOperands } from '../../solver/expression/walk.ts';
import { evaluateExactly } from './formulas.ts';

const SHORT_DIGITS = 4;
const LARGEST_DENOMINATOR = 2000;
const BUILDERS = { '+': add, '-': sub, '*': mul, '/': div, '^': pow };

export function rounded(value: number, digits: number): number {
  return Number(value.toPrecision(digits));
}

/** The fraction in lowest terms that equals a positive value, if its terms are of a modest size. */
export function fractionFor(value: number): Expression | undefined {
  for (let bottom = 1; bottom <= LARGEST_DENOMINATOR && value * bottom < 1e6; bottom++) {
    const top = Math.round(value * bottom);
    if (Math.abs(top / bottom - value) <= 1e-12 * value) return binary('/', num(top), num(bottom));
  }
}

/** A number as it is written by hand: whole, a short decimal or a fraction. Undefined if it is none of these. */
export function exactForm(value: number): Expression | undefined {
  if (value < 0) {
    const operand = exactForm(-value);
    return operand && { type: 'negate', operand };
  }
  const isNear = (other: number) => Math.abs(other - value) <= 1e-12 * value;
  const short = [Math.round(value), rounded(value, SHORT_DIGITS)].find(isNear);
  if (short !== undefined) return num(short + 0);
  return fractionFor(value) ?? (isNear(rounded(value, 8)) ? num(rounded(value, 8)) : undefined);
}

/** The same, or else rounded. */
export function shortForm(value: number): Expression {
  return exactForm(value) ?? num(rounded(value, SHORT_DIGITS));
}

function isArithmetic(node: Expression): boolean {
  if (node.type === 'binary') return isArithmetic(node.left) && isArithmetic(node.right);
  return node.type === 'negate' ? isArithmetic(node.operand) : node.type === 'number';
}

/** After numbers have been put in: does the arithmetic, and drops factors of 1 and terms of 0. */
export function tidy(expression: Expression): Expression {
  return treeFold<Expression>((node, operands) => {
    const plain = withOperands(node, operands);
    if (isArithmetic(plain)) return exactForm(evaluateExactly(plain, {})) ?? plain;
    if (node.type === 'negate') return neg(operands[0]);
    return node.type === 'binary' ? BUILDERS[node.operator](operands[0], operands[1]) : plain;
  })(expression);
}
