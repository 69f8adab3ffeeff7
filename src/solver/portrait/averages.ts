import { integrate } from '../integrate/integrate.ts';
import { trace, type Orbit } from '../integrate/trace.ts';
import type { System } from '../model/types.ts';
import type { Bounds, Point, Range } from '../numerics/geometry.ts';
import { withinBudget } from '../numerics/work.ts';
import { pointOnRay, returnMap, type Ray } from './return-map.ts';

export interface Averages {
  orbit: Orbit;
  /** The times between which the mean is taken: the last whole lap, or the whole run if it has none. */
  over: Range;
  /** The orbit between those times. */
  stretch: Orbit;
  kind: 'period' | 'open lap' | 'whole run';
  /** Null if the orbit could not be followed for any time at all. */
  mean: Point | null;
}

export interface AveragesOptions {
  bounds: Bounds;
  /** The equilibrium that the orbit goes round, if there is one. */
  centre?: Point;
  /** Without it the run lasts a few laps, or `fallback` if it makes none. */
  duration?: number;
  fallback: number;
}

const USUAL_LAPS = 3;
const MOST_LAPS = 500;
/** A lap is a period if it ends this near its start, as a share of its distance from the centre. */
const CLOSED = 1e-4;
/** Nearer to the centre than this share of the start's distance, an orbit has come to rest. */
const AT_REST = 1e-6;

/** The mean of each variable along an orbit that has been traced, by Simpson's rule between its points. */
function meanAlong(system: System, { times, points }: Orbit): Point | null {
  const duration = times.at(-1)!;
  if (!(duration > 0)) return null;
  const solution = integrate(system, points[0], { duration });
  const mean: Point = [0, 0];
  for (let index = 1; index < times.length; index++) {
    const [from, to] = [times[index - 1], times[index]];
    const middle = solution.at(Math.min(solution.time, (from + to) / 2));
    for (const axis of [0, 1])
      mean[axis] +=
        ((points[index - 1][axis] + 4 * middle[axis] + points[index][axis]) * (to - from)) / (6 * duration);
  }
  return mean;
}

/** The last whole lap within the duration, on the ray from the centre through the start. */
function lastLap(system: System, start: Point, centre: Point, { bounds, duration }: AveragesOptions) {
  const ray: Ray = { origin: centre, direction: [start[0] - centre[0], start[1] - centre[1]] };
  const lapFrom = returnMap(system, ray, { bounds });
  let last: { from: Point; over: Range; closed: boolean } | undefined;
  let [distance, time] = [1, 0];
  withinBudget(() => {
    for (let count = 0; count < (duration ? MOST_LAPS : USUAL_LAPS) && distance > AT_REST; count++) {
      const lap = lapFrom(distance);
      if (!lap || time + lap.time > (duration ?? Infinity)) break;
      const closed = Math.abs(lap.distance / distance - 1) < CLOSED;
      last = { from: pointOnRay(ray, distance), over: [time, time + lap.time], closed };
      [distance, time] = [lap.distance, time + lap.time];
    }
  });
  return last;
}

/** An orbit with the time averages of its two variables. */
export function findAverages(system: System, start: Point, options: AveragesOptions): Averages {
  const { bounds, centre, duration, fallback } = options;
  const lap = centre && system.autonomous ? lastLap(system, start, centre, options) : undefined;
  const orbit = trace(system, start, { duration: duration ?? lap?.over[1] ?? fallback, bounds });
  const stretch = lap ? trace(system, lap.from, { duration: lap.over[1] - lap.over[0], bounds }) : orbit;
  return {
    orbit,
    over: lap?.over ?? [0, orbit.times.at(-1)!],
    stretch,
    kind: lap ? (lap.closed ? 'period' : 'open lap') : 'whole run',
    mean: meanAlong(system, stretch),
  };
}
