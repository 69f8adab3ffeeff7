import type { Bounds, Point } from '../numerics/geometry.ts';
import type { System } from '../model/types.ts';
import { dependsOnTime, watchCrossings, type EventCrossing, type Watch } from './events.ts';
import type { StepperOptions } from './run-options.ts';
import { Stepper } from './stepper.ts';
import { describeStop, type Stop } from './stop.ts';

export interface IntegrateOptions extends Omit<StepperOptions, 'divergence' | 'betweenPulses'> {
  events?: Watch[];
  /** The run ends where the orbit leaves this rectangle. */
  bounds?: Bounds;
}

export interface Solution {
  /** The time and state at which the run ended. */
  time: number;
  end: Point;
  steps: number;
  events: EventCrossing[];
  stop: Stop;
  /** The state at any time that the run covered. */
  at(time: number): Point;
}

/** All that is needed to take a step again. Numbers alone, so that the engine stores them flat. */
type Knot = [time: number, size: number, u: number, v: number, inLogs: number, leg: number];
/** What a run of steps has in common. */
type Leg = Pick<Stepper, 'method' | 'coordinates' | 'restRates'>;

function watchExit({ x: [left, right], y: [bottom, top] }: Bounds): Watch {
  // The edges belong to the rectangle, so an orbit along one has not left.
  const condition = (x: number, y: number) =>
    Math.min(x - left, right - x, y - bottom, top - y) || Number.MIN_VALUE;
  return { condition, direction: -1, terminal: true };
}

/** Solves a flow from `start`. A run that cannot go on ends early and says why in `stop`. */
export function integrate(system: System, start: Point, options: IntegrateOptions): Solution {
  const { duration, from = 0, events = [], bounds } = options;
  const stepper = new Stepper(system, start, options);
  const watches = bounds ? [...events, watchExit(bounds)] : events;
  if (events.some((watch) => dependsOnTime(watch, start, from, duration))) stepper.mayRest = false;
  const scans = watches.map((watch, index) => watchCrossings(stepper, watch, index));
  const crossings: EventCrossing[] = [];
  const knots: Knot[] = [];
  const legs: Leg[] = [];
  let leg: Leg | undefined;
  let last: EventCrossing | undefined;

  while (!last && stepper.advance()) {
    const { method, coordinates, restRates } = stepper;
    if (method !== leg?.method || restRates) legs.push((leg = { method, coordinates, restRates }));
    knots.push([method.time, method.size, method.u0, method.v0, +coordinates.inLogs, legs.length - 1]);
    if (scans.length === 0) continue;
    for (const crossing of scans.flatMap((scan) => scan()).sort((a, b) => (a.time - b.time) * duration)) {
      if (last && crossing.time !== last.time) break;
      if (crossing.index < events.length) crossings.push(crossing);
      if (watches[crossing.index].terminal) last ??= crossing;
    }
  }

  const time = last?.time ?? stepper.time;
  const end = last?.point ?? [stepper.x, stepper.y];
  const reason = last ? (last.index < events.length ? 'event' : 'left-bounds') : stepper.reason!;
  let interpolate: ((time: number) => Point) | undefined;
  return {
    time,
    end,
    steps: stepper.steps,
    events: crossings,
    stop: describeStop(reason, time),
    at(when) {
      if (when === time) return [...end];
      if (when === from) return [...start];
      if (when > Math.min(from, time) && when < Math.max(from, time)) {
        return (interpolate ??= replay(legs, knots))(when);
      }
      throw new RangeError(`The solution runs from t = ${from} to ${time}, which leaves out ${when}.`);
    },
  };
}

/** Interpolates by taking a step again, so a run need not compute or keep any interpolants. */
function replay(legs: Leg[], knots: Knot[]): (time: number) => Point {
  let current = -1;
  let leg = legs[0];
  const isReached = (index: number, time: number) =>
    index < knots.length && (time - knots[index][0]) / knots[0][1] >= 0;
  return (time) => {
    if (current < 0 || !isReached(current, time) || isReached(current + 1, time)) {
      current = 0;
      for (let high = knots.length - 1; current < high;) {
        const middle = (current + high + 1) >> 1;
        if (isReached(middle, time)) current = middle;
        else high = middle - 1;
      }
      const [from, size, u, v, inLogs, legIndex] = knots[current];
      leg = legs[legIndex];
      leg.coordinates.inLogs = inLogs > 0;
      leg.method.begin(from, u, v);
      leg.method.size = size;
      if (leg.restRates) leg.method.coast(...leg.restRates);
      else leg.method.step();
    }
    const { method, coordinates } = leg;
    const fraction = (time - method.time) / method.size;
    return [
      coordinates.toValue(0, method.u0 + method.changeAt(0, fraction)),
      coordinates.toValue(1, method.v0 + method.changeAt(1, fraction)),
    ];
  };
}
