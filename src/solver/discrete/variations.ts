import { differentiate } from '../expression/differentiate.ts';
import type { Expression } from '../expression/tree.ts';
import { TINY } from '../numerics/extremes.ts';
import { span, type Point } from '../numerics/geometry.ts';
import { Dop853 } from '../integrate/dop853.ts';
import type { PulsedOptions } from '../integrate/pulsed.ts';
import type { Stepper } from '../integrate/stepper.ts';
import type { System } from '../model/types.ts';

const STEP_TOLERANCE = 1e-11;
const MAX_STEPS = 50_000;
/** A component near zero has its error measured against this share of the other one. */
const CROSS_FLOOR = 1e-3;

const gradients = new WeakMap<Expression, Expression[]>();

/** Hooks for a pulsed run that carry small displacements along with its orbit, changing the `vectors` in place. */
export function carry(system: System, vectors: Point[]): Pick<PulsedOptions, 'onStretch' | 'onJump'> {
  const { variables, bounds } = system.model;
  const aspect = span(bounds.x) / span(bounds.y);
  let orbit: Stepper;
  let steps = 0;
  const input = new Float64Array(3);
  const output = new Float64Array(3);
  const method = new Dop853({
    input,
    output,
    evaluate() {
      const time = input[2];
      const [a, b, c, d] = system.jacobian(orbit.valueAt(0, time), orbit.valueAt(1, time), time);
      output[0] = a * input[0] + b * input[1];
      output[1] = c * input[0] + d * input[1];
    },
  });

  /** The variational equations need steps of their own: an orbit that stands still may have neighbours that race. */
  function advance(vector: Point, until: number): boolean {
    let time = orbit.method.time;
    for (let size = until - time; time < until;) {
      if (++steps > MAX_STEPS) return false;
      const isLast = size >= until - time;
      method.size = size = isLast ? until - time : size;
      method.begin(time, ...vector);
      method.step();
      const [u, v] = [Math.abs(method.u0) + Math.abs(method.u1), Math.abs(method.v0) + Math.abs(method.v1)];
      const error = method.error(
        STEP_TOLERANCE * (u + CROSS_FLOOR * v * aspect) + TINY,
        STEP_TOLERANCE * (v + (CROSS_FLOOR * u) / aspect) + TINY,
      );
      if (Number.isNaN(error)) return false;
      if (error <= 1) {
        [vector[0], vector[1]] = [method.u1, method.v1];
        time = isLast ? until : time + size;
      }
      size *= Math.max(0.2, Math.min(4, 0.8 * error ** -0.125));
    }
    return true;
  }

  /** How much an expression changes when x, y and t change a little, `by` so much. */
  function change(expression: Expression, point: Point, time: number, by: number[]): number {
    if (!gradients.has(expression))
      gradients.set(
        expression,
        [...variables, 't'].map((name) => differentiate(expression, name)),
      );
    return gradients
      .get(expression)!
      .reduce(
        (sum, slope, index) => sum + (by[index] && by[index] * system.scalar(slope)(...point, time)),
        0,
      );
  }

  return {
    onStretch(stepper) {
      orbit = stepper;
      return (time) => vectors.every((vector) => advance(vector, time));
    },
    onJump({ time, from, to }, events, trigger) {
      const [before, after] = [system.field(...from, time), system.field(...to, time)];
      for (const vector of vectors) {
        // A neighbouring orbit meets a condition on the state a little later, and flows on in the meantime.
        const delay = trigger
          ? -change(trigger.condition, from, time, [...vector, 0]) /
            change(trigger.condition, from, time, [...before, 1])
          : 0;
        const point: Point = [...from];
        for (const axis of [0, 1]) vector[axis] += delay && delay * before[axis];
        for (const { name, value } of events.flatMap(({ resets }) => resets)) {
          const axis = variables.indexOf(name);
          vector[axis] = change(value, point, time, [...vector, delay]);
          point[axis] = system.scalar(value)(...point, time);
        }
        for (const axis of [0, 1]) vector[axis] -= delay && delay * after[axis];
      }
    },
  };
}
