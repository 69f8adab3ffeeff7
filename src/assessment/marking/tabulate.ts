import { compile } from '../../solver/expression/compile.ts';
import type { Expression } from '../../solver/expression/tree.ts';

/** Makes a function that gives the value of each expression at a point. */
export function tabulator(expressions: Expression[], names: string[]): (point: number[]) => number[] {
  const run = compile(expressions, names, [])([]);
  const out = new Float64Array(expressions.length);
  return (point) => {
    run(Float64Array.from(point), out);
    return [...out];
  };
}

export const valuesAt = (names: string[], point: number[]): Record<string, number> =>
  Object.fromEntries(names.map((name, index) => [name, point[index]]));
