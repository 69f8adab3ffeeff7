import { differentiate } from './differentiate.ts';
import type { Expression } from './tree.ts';

const slopes = new WeakMap<Expression, Map<string, Expression>>();

/** A derivative that is the same object each time, so that a system compiles it only once. */
export function slopeOf(expression: Expression, name: string): Expression {
  if (!slopes.has(expression)) slopes.set(expression, new Map());
  const known = slopes.get(expression)!;
  if (!known.has(name)) known.set(name, differentiate(expression, name));
  return known.get(name)!;
}
