import type { Bounds, Point } from '../numerics/geometry.ts';
import type { System } from '../model/types.ts';
import { Dop853 } from './dop853.ts';
import { dependsOnTime, watchCrossings, type EventCrossing, type Watch } from './events.ts';
import { Stepper, type StepperOptions } from './stepper.ts';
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
type Knot = [time: number, size: number, u: number, v: number, inLogs: number];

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
  const { method, coordinates } = stepper;
  const watches = bounds ? [...events, watchExit(bounds)] : events;
  if (events.some((watch) => dependsOnTime(watch, start, from, duration))) stepper.mayRest = false;
  const scans = watches.map((watch, index) => watchCrossings(stepper, watch, index));
  const crossings: EventCrossing[] = [];
  const knots: Knot[] = [];
  let last: EventCrossing | undefined;

  while (!last && stepper.advance()) {
    knots.push([method.time, method.size, method.u0, method.v0, +coordinates.inLogs]);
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
        return (interpolate ??= replay(stepper, knots))(when);
      }
      throw new RangeError(`The solution runs from t = ${from} to ${time}, which leaves out ${when}.`);
    },
  };
}

/** Interpolates by taking a step again, so a run need not compute or keep any interpolants. */
function replay({ coordinates, restRates }: Stepper, knots: Knot[]): (time: number) => Point {
  const method = new Dop853(coordinates);
  const lastStep = knots.length - 1;
  return (time) => {
    let fraction = (time - method.time) / method.size;
    if (!(fraction >= 0 && fraction <= 1)) {
      let low = 0;
      for (let high = lastStep; low < high;) {
        const middle = (low + high + 1) >> 1;
        if ((time - knots[middle][0]) / knots[0][1] >= 0) low = middle;
        else high = middle - 1;
      }
      const [from, size, u, v, inLogs] = knots[low];
      coordinates.inLogs = inLogs > 0;
      method.begin(from, u, v);
      method.size = size;
      if (restRates && low === lastStep) method.coast(...restRates);
      else method.step();
      fraction = (time - method.time) / method.size;
    }
    return [
      coordinates.toValue(0, method.u0 + method.changeAt(0, fraction)),
      coordinates.toValue(1, method.v0 + method.changeAt(1, fraction)),
    ];
  };
}
