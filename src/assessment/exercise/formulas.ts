import { num, substitute } from '../../solver/expression/build.ts';
import { evaluate } from '../../solver/expression/compile.ts';
import { parseExpression } from '../../solver/expression/parse.ts';
import type { Expression } from '../../solver/expression/tree.ts';
import { treeFold, withOperands } from '../../solver/expression/walk.ts';
import type { Bounds, Point } from '../../solver/numerics/geometry.ts';
import type { Formula, FormulaBounds, FormulaPoint } from './exercise.ts';

type Values = Readonly<Record<string, number>>;

const DIGITS = 12;

/** Only authors' formulas are kept, so this is no larger than the course. */
const trees = new Map<string, Expression>();

/** An author's formula as a tree in these names. */
export function readFormula(formula: Formula, names: readonly string[]): Expression {
  if (typeof formula === 'number') return num(formula);
  const key = `${names}:${formula}`;
  try {
    if (!trees.has(key)) trees.set(key, parseExpression(formula, { names }));
  } catch (error) {
    throw new Error(`In “${formula}”: ${(error as Error).message}`, { cause: error });
  }
  return trees.get(key)!;
}

const isClose = (a: number, b: number): boolean => a === b || Math.abs(a - b) < 10 ** -DIGITS * Math.abs(a);

/** 0.30000000000000004 becomes 0.3, while 1/3 keeps all its digits. */
export function withoutDust(value: number): number {
  const short = Number(value.toPrecision(DIGITS - 3));
  return (Math.abs(short - value) <= 1e-13 * Math.abs(value) ? short : value) + 0;
}

/** Evaluates as by hand: 0.1 + 0.2 − 0.3 is 0, 0.1*3 == 0.3 holds, and mod(0.3, 0.1) is 0. */
export function evaluateExactly(expression: Expression, values: Values): number {
  return treeFold<number>((node, operands) => {
    const [a, b] = operands;
    const operator = node.type === 'binary' ? node.operator : node.type === 'call' ? node.name : '';
    const cancels = (operator === '-' && isClose(a, b)) || (operator === '+' && isClose(a, -b));
    if (cancels && Number.isFinite(a)) return 0;
    if (operator === 'mod' && Number.isFinite(a) && isClose(a, b * Math.round(a / b))) return 0;
    const isTie = /^[<>=!]/.test(operator) && isClose(a, b);
    const value = evaluate(withOperands(node, (isTie ? [a, a] : operands).map(num)), values);
    return isClose(value, Math.round(value)) ? Math.round(value) : value;
  })(expression);
}

/** The value of a formula or a condition (1 or 0). It may not be finite. */
export function valueOf(formula: Formula, values: Values): number {
  if (typeof formula === 'number') return formula;
  return withoutDust(evaluateExactly(readFormula(formula, Object.keys(values)), values));
}

/** Also for a range. */
export function evaluatePoint([x, y]: FormulaPoint, values: Values): Point {
  return [valueOf(x, values), valueOf(y, values)];
}

export function boundsOf({ x, y }: FormulaBounds, values: Values): Bounds {
  return { x: evaluatePoint(x, values), y: evaluatePoint(y, values) };
}

export function valuesOf(formulas: Record<string, Formula>, values: Values): Record<string, number> {
  return Object.fromEntries(Object.entries(formulas).map(([name, each]) => [name, valueOf(each, values)]));
}

/** A formula as a tree in the `free` names, with every other name replaced by its value. */
export function substituteValues(formula: Formula, values: Values, free: readonly string[]): Expression {
  const fixed = Object.keys(values).filter((name) => !free.includes(name));
  const numbers = Object.fromEntries(fixed.map((name) => [name, num(values[name])]));
  return substitute(readFormula(formula, [...free, ...fixed]), numbers);
}
