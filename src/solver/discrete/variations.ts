import { slopeOf } from '../expression/slope.ts';
import type { Expression } from '../expression/tree.ts';
import { capped, TINY } from '../numerics/extremes.ts';
import { span, type Matrix, type Point } from '../numerics/geometry.ts';
import { Dop853 } from '../integrate/dop853.ts';
import type { Method } from '../integrate/method.ts';
import type { PulsedOptions } from '../integrate/pulsed.ts';
import { Radau } from '../integrate/radau.ts';
import type { Stepper } from '../integrate/stepper.ts';
import { needsImplicit } from '../integrate/stiffness.ts';
import { carryAcross } from '../integrate/switch-watch.ts';
import type { Evaluator, System } from '../model/types.ts';

const STEP_TOLERANCE = 1e-11;
const MAX_STEPS = 50_000;
/** A component near zero has its error measured against this share of the other one. */
const CROSS_FLOOR = 1e-3;
/** For a displacement that starts at size 1. */
const DIED_OUT = 1e-16;
/** A displacement that outgrows the first size is divided by the second, lest it overflow. */
const OUTGROWN = 1e250;
const SHRINKING = 1e200;

/** Gives the derivatives of both equations by the first parameter, then by the second, and so on. */
export function slopesByParameters(system: System, parameters: string[]): Evaluator {
  return system.evaluator(`by ${parameters}`, ({ equations }) =>
    parameters.flatMap((name) => equations.map((equation) => slopeOf(equation, name))),
  );
}

/**
 * Hooks for a pulsed run that carry small displacements along with its orbit, changing the `vectors` in place. The first
 * of them may each be the orbit's derivative by one of the `parameters`. With `fromPulseToPulse`, neighbours are
 * compared each just after its own pulse, and not at one time. Where the vectors may overflow, call `restoreSizes` last.
 */
export function carry(
  system: System,
  vectors: Point[],
  parameters: string[] = [],
  { tolerance = STEP_TOLERANCE, fromPulseToPulse = false } = {},
): Pick<PulsedOptions, 'onStretch' | 'onJump'> & { restoreSizes(): void } {
  const { variables, bounds } = system.model;
  const aspect = span(bounds.x) / span(bounds.y);
  let orbit: Stepper;
  let steps = 0;
  let nextSize = Infinity;
  const input = new Float64Array(3);
  const output = new Float64Array(3);
  // The vectors take the same steps, so all but the first find the Jacobians of a step here.
  const [times, jacobians, forcings]: [number[], Matrix[], Float64Array[]] = [[], [], []];
  let calls = 0;
  let moving = 0;
  let byParameters: Evaluator | undefined;
  const state = new Float64Array(3);
  function jacobianAt(time: number): Matrix {
    if (times[calls] !== time) {
      times[calls] = time;
      state[0] = orbit.valueAt(0, time);
      state[1] = orbit.valueAt(1, time);
      state[2] = time;
      jacobians[calls] = orbit.system.jacobian(state[0], state[1], time);
      byParameters?.(state, (forcings[calls] ??= new Float64Array(2 * parameters.length)));
    }
    return jacobians[calls++];
  }
  /** The field's derivative by the moving vector's parameter, where the last Jacobian was taken. */
  const forcing = (axis: number) => (moving < parameters.length ? forcings[calls - 1][2 * moving + axis] : 0);
  const linear = {
    input,
    output,
    evaluate() {
      const jacobian = jacobianAt(input[2]);
      output[0] = jacobian[0] * input[0] + jacobian[1] * input[1] + forcing(0);
      output[1] = jacobian[2] * input[0] + jacobian[3] * input[1] + forcing(1);
    },
    linearise(u: number, v: number, time: number, out: Float64Array) {
      const [a, b, c, d] = jacobianAt(time);
      out.set([a * u + b * v + forcing(0), c * u + d * v + forcing(1), 0, a, b, c, d]);
    },
  };
  const explicit = vectors.map(() => new Dop853(linear));
  let implicit: Method[] | undefined;
  const shrinkings = vectors.map(() => 0);

  function moveTo({ u1, v1 }: Method, index: number): void {
    const shrinks = index >= parameters.length && Math.abs(u1) + Math.abs(v1) > OUTGROWN;
    if (shrinks) shrinkings[index]++;
    vectors[index][0] = shrinks ? u1 / SHRINKING : u1;
    vectors[index][1] = shrinks ? v1 / SHRINKING : v1;
  }

  function tryStep(method: Method, index: number, time: number, size: number): number {
    const vector = vectors[(moving = index)];
    calls = 0;
    method.size = size;
    method.begin(time, vector[0], vector[1]);
    method.step();
    const [u, v] = [Math.abs(method.u0) + Math.abs(method.u1), Math.abs(method.v0) + Math.abs(method.v1)];
    return method.error(
      tolerance * (u + CROSS_FLOOR * v * aspect) + TINY,
      tolerance * (v + (CROSS_FLOOR * u) / aspect) + TINY,
    );
  }

  /** Whether a displacement is all but gone and still decays fast. Following it down to underflow would take most of a run. */
  function hasDiedOut([u, v]: Point, time: number, step: number): boolean {
    if (!(Math.hypot(u, v) < DIED_OUT) || (!u && !v)) return false;
    const [a, b, c, d] = jacobianAt(time);
    const sizeOf = (du: number, dv: number) => Math.hypot(du, dv * aspect);
    const rate = sizeOf(a * u + b * v, c * u + d * v) / sizeOf(u, v);
    return needsImplicit([-rate, 0, 0, 0], step);
  }

  /** The variational equations need steps of their own: an orbit that stands still may have neighbours that race. */
  function advance(until: number): boolean {
    let time = orbit.method.time;
    times.fill(NaN);
    if (parameters.length > 0) byParameters = slopesByParameters(orbit.system, parameters);
    const isStiff = orbit.method instanceof Radau && needsImplicit(jacobianAt(time), until - time);
    const methods = isStiff ? (implicit ??= vectors.map(() => new Radau(linear))) : explicit;
    while (time < until) {
      if (++steps > MAX_STEPS) return false;
      if (isStiff)
        for (const vector of vectors) if (hasDiedOut(vector, time, until - orbit.method.time)) vector.fill(0);
      const parts = Math.max(1, Math.ceil((until - time) / nextSize));
      const size = (until - time) / parts;
      const error = Math.max(...methods.map((method, i) => tryStep(method, i, time, size)));
      if (Number.isNaN(error)) return false;
      if (error <= 1) {
        methods.forEach(moveTo);
        time = parts === 1 ? until : time + size;
      }
      nextSize = size * Math.max(0.2, Math.min(8, 0.9 * error ** (-1 / methods[0].errorOrder)));
    }
    const passage = orbit.switching?.passage;
    if (passage?.time === until) vectors.forEach((vector, i) => carryAcross(passage, vector, parameters[i]));
    return true;
  }

  /** How much an expression changes when x, y and t change a little, `by` so much, and a `parameter` by one. */
  function change(
    expression: Expression,
    point: Point,
    time: number,
    by: number[],
    parameter?: string,
  ): number {
    const slope = (name: string) => system.scalar(slopeOf(expression, name))(...point, time);
    return [...variables, 't'].reduce(
      (sum, name, index) => sum + (by[index] && by[index] * slope(name)),
      parameter ? slope(parameter) : 0,
    );
  }

  return {
    restoreSizes() {
      vectors.forEach((vector, index) => {
        for (; shrinkings[index] > 0; shrinkings[index]--)
          for (const axis of [0, 1]) vector[axis] = capped(vector[axis] * SHRINKING);
      });
    },
    onStretch(stepper) {
      orbit = stepper;
      return advance;
    },
    onJump({ time, from, to }, events, trigger) {
      const [before, after] = [system.field(...from, time), system.field(...to, time)];
      const { condition } = trigger ?? events[0];
      for (const [index, vector] of vectors.entries()) {
        // A neighbouring orbit may meet the condition a little later, and flows on in the meantime.
        const gap = change(condition, from, time, [...vector, 0], parameters[index]);
        const delay = gap && -gap / change(condition, from, time, [...before, 1]);
        const point: Point = [...from];
        for (const axis of [0, 1]) vector[axis] += delay && delay * before[axis];
        for (const { name, value } of events.flatMap(({ resets }) => resets)) {
          const axis = variables.indexOf(name);
          vector[axis] = change(value, point, time, [...vector, delay], parameters[index]);
          point[axis] = system.scalar(value)(...point, time);
        }
        if (!fromPulseToPulse) for (const axis of [0, 1]) vector[axis] -= delay && delay * after[axis];
      }
    },
  };
}
