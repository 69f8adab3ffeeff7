import { constantOf, namesIn, num, rebuild } from './build.ts';
import { evaluate } from './compile.ts';
import { operationOf } from './operations.ts';
import type { Expression } from './tree.ts';
import { isSame, labelOf, operandsOf, treeFold } from './walk.ts';

/** What settles the side of a threshold that zero lies on, as in min(v, c) and v^n. */
export interface Assumptions {
  parameters: Readonly<Record<string, number>>;
  nonNegative: string[];
}

const ROUNDING = 4 * Number.EPSILON;

export const UNDEFINED = /* @__PURE__ */ num(NaN);

/**
 * Makes a function that gives an expression's value where `variable` is zero, as an expression in the other names, or
 * `UNDEFINED`. It reasons and does not sample, so a result of 0 holds for all values of the other variables.
 */
export function valuesAtZero(
  variable: string,
  { parameters, nonNegative }: Assumptions,
): (expression: Expression) => Expression {
  /** NaN unless the parameters alone fix it. */
  const valueOf = (expression: Expression, values = parameters) =>
    [...namesIn(expression)].every((name) => name !== variable && Object.hasOwn(parameters, name))
      ? evaluate(expression, values)
      : NaN;
  /** Written alike, or else constants that agree, and not just by the choice of the parameters. */
  const areEqual = (u: Expression, v: Expression) => {
    const agreeAt = (values: Assumptions['parameters']) =>
      Math.abs(valueOf(u, values) / valueOf(v, values) - 1) < ROUNDING;
    const arbitrary = () =>
      Object.fromEntries(Object.keys(parameters).map((name, index) => [name, 1 / Math.log(index + 3.3)]));
    return isSame(u, v) || (agreeAt(parameters) && agreeAt(arbitrary()));
  };
  const isNonNegative = (node: Expression): boolean =>
    valueOf(node) >= 0 ||
    (node.type === 'name'
      ? nonNegative.includes(node.name)
      : node.type === 'binary' && node.operator !== '-' && operandsOf(node).every(isNonNegative));

  return treeFold<Expression>((node, operands) => {
    if (node.type === 'name' || node.type === 'number')
      return node.type === 'name' && node.name === variable ? num(0) : node;
    if (operandsOf(node).every((operand, index) => operand === operands[index])) return node;
    const label = labelOf(node);
    const [u, v, w] = operands;
    if (label === 'if' && !Number.isNaN(valueOf(u))) return valueOf(u) ? v : w;
    if (operands.includes(UNDEFINED)) return UNDEFINED;

    if (/^([<>]=?|[=!]=|heav|sign)$/.test(label)) {
      const values = operands.map((operand) => valueOf(operand));
      // A jump on the axis itself leaves no value to go by.
      if (values[0] === (values[1] ?? 0) && !/[=!]=/.test(label)) return UNDEFINED;
      if (!values.some(Number.isNaN)) return num(operationOf(node)(...values));
    }
    if (label === 'min' || label === 'max') {
      const isBelow = (a: Expression, b: Expression) =>
        valueOf(a) <= valueOf(b) || (constantOf(a) === 0 && isNonNegative(b));
      if (isBelow(u, v) || isBelow(v, u)) return isBelow(u, v) === (label === 'min') ? u : v;
    }
    if (label === '/' && constantOf(v) === 0) return UNDEFINED;
    if (label === '^' && constantOf(u) === 0 && valueOf(v)) return valueOf(v) > 0 ? u : UNDEFINED;
    if ((label === '-' || label === '/') && areEqual(u, v)) return num(label === '-' ? 0 : 1);
    const constants = operands.map(constantOf);
    if (constants.some(Number.isNaN)) return rebuild(node, operands);
    const value = operationOf(node)(...constants);
    // An exponential that overflows or underflows is still a number other than zero.
    if (/^(exp|sinh|cosh|\^)$/.test(label) && constants[0] && (value === 0 || Math.abs(value) === Infinity))
      return rebuild(node, operands);
    return Number.isFinite(value) ? num(value + 0) : UNDEFINED;
  });
}
