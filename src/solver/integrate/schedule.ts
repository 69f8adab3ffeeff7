import { namesIn } from '../expression/build.ts';
import { evaluate } from '../expression/compile.ts';
import type { Expression } from '../expression/tree.ts';
import { treeFold } from '../expression/walk.ts';
import type { Point } from '../numerics/geometry.ts';
import type { Model, ModelEvent, System } from '../model/types.ts';
import { watchCrossings } from './events.ts';

/** The events that happen at one time, in the order of the model's text. */
export interface Pulse {
  time: number;
  events: ModelEvent[];
}

/** Times closer than this share of their size are the same. */
export const SAME_TIME = 1e-12;
const MAX_TICKS = 1e6;
const OWN_PERIODS: Record<string, number> = {
  sin: 2 * Math.PI,
  cos: 2 * Math.PI,
  tan: Math.PI,
  flr: 1,
  ceil: 1,
};

const isOfState = ({ variables }: Model, expression: Expression) =>
  variables.some((variable) => namesIn(expression).has(variable));

/** The model's events whose conditions mention the state, or else those that keep fixed times. */
export function eventsOf(model: Model, ofState: boolean): ModelEvent[] {
  return model.events.filter(({ condition }) => isOfState(model, condition) === ofState);
}

/** The periods that terms such as sin(ωt) and mod(t, τ) suggest. They are exact where the argument is linear in t. */
export function periodsIn({ model, parameters }: System, expressions: Expression[]): number[] {
  const periods: number[] = [];
  const at = (expression: Expression, t: number) => evaluate(expression, { ...parameters, t });
  const visit = treeFold((node) => {
    if (node.type !== 'call' || node.args.length === 0 || isOfState(model, node)) return;
    const own = node.name === 'mod' ? at(node.args[1], 0) : OWN_PERIODS[node.name];
    const rough = own / (at(node.args[0], 1) - at(node.args[0], 0));
    // Measuring again over a whole period keeps a phase from cancelling the digits of a slow rate.
    const period = Math.abs((own * rough) / (at(node.args[0], rough) - at(node.args[0], 0)));
    if (period > 0 && period < Infinity) periods.push(period);
  });
  expressions.forEach((expression) => visit(expression));
  return periods;
}

/**
 * The pulses at fixed times after `from`, up to and including `to`. They are found on a clock of their own, so the
 * orbit's steps cannot hide one. Last comes a pulse without events at `to`, unless that is too far to search.
 */
export function* schedule(system: System, from: number, to: number): Generator<Pulse> {
  const events = eventsOf(system.model, false);
  const periods = periodsIn(
    system,
    events.map(({ condition }) => condition),
  );
  const size = Math.min((to - from) / 16, ...periods.map((period) => period / 3));
  const clock = { time: from, method: { size }, pointAt: (): Point => [0, 0] };
  const scans = events.map(({ condition, direction }, index) =>
    watchCrossings(clock, { condition: system.scalar(condition), direction }, index),
  );
  const isSame = (one: number, other: number) =>
    Math.abs(one - other) <= SAME_TIME * (Math.abs(one) + Math.min(size, ...periods, 1));
  // Rounding may put a pulse on either side of the end, or of another at the same time: look further.
  let pending: { time: number; indices: number[] }[] = [];
  for (let tick = 1; scans.length > 0 && clock.time < to + 1.5 * size; tick++) {
    if (tick > MAX_TICKS) return;
    const settled = clock.time;
    clock.time = from + tick * size;
    for (const { time, index } of scans.flatMap((scan) => scan())) {
      const twin = pending.find((pulse) => isSame(pulse.time, time));
      if (twin) twin.indices.push(index);
      else pending.push({ time: isSame(to, time) ? to : Number(time.toPrecision(15)), indices: [index] });
    }
    for (const { time, indices } of pending.sort((a, b) => a.time - b.time)) {
      if (time <= Math.min(settled, to) && !isSame(from, time))
        yield { time, events: events.filter((_, index) => indices.includes(index)) };
    }
    pending = pending.filter(({ time }) => time > settled);
  }
  yield { time: to, events: [] };
}
