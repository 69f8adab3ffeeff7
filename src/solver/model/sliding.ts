import { add, call, div, mul, name, neg, num, sub, substitute } from '../expression/build.ts';
import { differentiate } from '../expression/differentiate.ts';
import type { Expression } from '../expression/tree.ts';
import { isSame } from '../expression/walk.ts';
import { span } from '../numerics/geometry.ts';
import type { Guard, Piece } from './switches.ts';

/** The motion along a switching line between two pieces, by Filippov's rule. */
export interface Slide {
  /** The mixture of the two fields that keeps to the line. */
  model: Piece['model'];
  /** How fast each piece's field makes for the line. The orbit slides while both do, in its direction of time. */
  approaches: [Expression, Expression];
  /** Both are zero where the motion stops: on the line, with the two fields opposed. */
  restConditions: [Expression, Expression];
}

/** The derivatives of a condition by the two variables and the time. */
export function gradientOf({ model }: Piece, { condition }: Guard): Expression[] {
  return [...model.variables, 't'].map((by) => differentiate(condition, by));
}

const farName = (count: string) => `${count} far`;

/** The two pieces may differ in a whole part, so within a slide the far one's go by other names. */
export function farCounts(counts: Record<string, number>): Record<string, number> {
  return Object.fromEntries(Object.entries(counts).map(([count, value]) => [farName(count), value]));
}

/** The line is where the `near` piece's `guard` is zero, and the `far` piece lies beyond it. */
export function slideBetween(near: Piece, far: Piece, guard: Guard, counts: Record<string, number>): Slide {
  const { model } = near;
  const renamed = Object.fromEntries(Object.keys(counts).map((count) => [count, name(farName(count))]));
  const beyond = far.model.equations.map((equation) => substitute(equation, renamed));
  const [byX, byY, byTime] = gradientOf(near, guard);
  const [nearRate, farRate] = [model.equations, beyond].map((equations) =>
    add(add(mul(byX, equations[0]), mul(byY, equations[1])), byTime),
  );
  // The second term is zero on the line, and draws back an orbit that errors have moved off it.
  const window = add(
    mul(call('abs', byX), num(span(model.bounds.x))),
    mul(call('abs', byY), num(span(model.bounds.y))),
  );
  const share = sub(div(nearRate, sub(nearRate, farRate)), div(guard.condition, window));
  const [f, g] = model.equations.map((equation, axis) => {
    const other = beyond[axis];
    return isSame(equation, other) ? equation : add(equation, mul(share, sub(other, equation)));
  });
  const parameters = { ...model.parameters, ...farCounts(counts) };
  const cross = sub(mul(model.equations[0], beyond[1]), mul(model.equations[1], beyond[0]));
  return {
    model: { ...model, equations: [f, g], parameters },
    approaches: [neg(nearRate), farRate],
    restConditions: [guard.condition, cross],
  };
}
