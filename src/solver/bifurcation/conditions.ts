import { add, mul, sub } from '../expression/build.ts';
import { differentiate } from '../expression/differentiate.ts';
import type { Expression } from '../expression/tree.ts';
import type { Measure, Space } from './space.ts';

/** The determinant of the derivatives of two expressions by the first two names. */
export function minorOf([f, g]: Expression[], [u, v]: string[]): Expression {
  return sub(mul(differentiate(f, u), differentiate(g, v)), mul(differentiate(f, v), differentiate(g, u)));
}

export function divergenceOf({ field, names }: Space): Expression {
  return add(differentiate(field[0], names[0]), differentiate(field[1], names[1]));
}

/** The trace and the determinant of the field's Jacobian. */
export function invariantsOf(space: Space): [trace: Measure, determinant: Measure] {
  return [
    space.measure('trace', () => divergenceOf(space)),
    space.measure('determinant', () => minorOf(space.field, space.names)),
  ];
}

/** Whether an equilibrium of zero trace has eigenvalues ±iω: it is no saddle, nor has it a double zero. */
export function rotates(space: Space, at: number[]): boolean {
  const build = () => minorOf(space.field, space.names);
  return space.measure('determinant', build)(at) > 0 && !space.vanishes('determinant', build, at);
}

/** Every choice of one factor from each equation. */
export function pairsOf({ factors: [first, second] }: Space): Expression[][] {
  return first.flatMap((f) => second.map((g) => [f, g]));
}

/** Names an equilibrium with a zero eigenvalue. Null if the field is too flat there, as on a line of equilibria. */
export function nameZeroEigenvalue(
  space: Space,
  at: number[],
): 'fold' | 'transcritical' | 'pitchfork' | null {
  const { field, names } = space;
  const unfolds = (by: string[]) => !space.vanishes(`minor ${by}`, () => minorOf(field, by), at);

  // The minor of f and h is the derivative of h along the curve f = 0, and the determinant is the first such.
  const derivative = (row: number, order: number): Expression =>
    order ? minorOf([field[row], derivative(row, order - 1)], names) : field[1 - row];
  const hasOrder = (order: number) =>
    [0, 1].some((row) => !space.vanishes(`order ${order} ${row}`, () => derivative(row, order), at));
  if (names.slice(2).some((name) => unfolds([names[0], name]) || unfolds([names[1], name])))
    return [2, 3, 4].some(hasOrder) ? 'fold' : null;
  return hasOrder(2) ? 'transcritical' : hasOrder(3) ? 'pitchfork' : null;
}
