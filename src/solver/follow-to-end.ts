import { iterate } from './integrate/iterate.ts';
import { tracePulsed } from './integrate/pulsed.ts';
import { type Orbit, trace } from './integrate/trace.ts';
import type { System } from './model/types.ts';
import { boxAround, span, type Bounds, type Point } from './numerics/geometry.ts';

/** Only the extent of an orbit is needed. */
const ROUGH_TOLERANCE = 1e-6;
/** An orbit has run away at this many times the model's size. One case may grow to an epidemic of a billion. */
const FARTHEST_REACH = 1e12;
/** An orbit is still spreading if its second half stretches it by this factor. */
const SPREADING = 1.1;
/** Each run is so many times as long as the last. */
const LONGER = 4;
const MOST_RUNS = 8;
const LONGEST_RUN = 1e12;

function orbitOf(system: System, start: Point, duration: number, bounds: Bounds): Orbit {
  const { kind, events } = system.model;
  if (kind === 'map')
    return iterate({ apply: (point, step) => system.field(...point, step) }, start, duration);
  return (events.length > 0 ? tracePulsed : trace)(system, start, {
    duration,
    bounds,
    tolerance: ROUGH_TOLERANCE,
  });
}

/** An orbit, followed for ever longer until it stops spreading or proves to run away. `sizes` are the model's. */
export function followToEnd(
  system: System,
  start: Point,
  duration: number,
  sizes: Point,
): { points: Point[]; runsAway: boolean } {
  const bounds: Bounds = { x: [-sizes[0], sizes[0]], y: [-sizes[1], sizes[1]] };
  const isFar = (point: Point) => point.some((at, axis) => !(Math.abs(at) <= FARTHEST_REACH * sizes[axis]));
  for (let run = 1; ; run++, duration *= LONGER) {
    const { points, times, stop } = orbitOf(system, start, Math.min(duration, LONGEST_RUN), bounds);
    if (stop.reason === 'blow-up' || points.some(isFar)) return { points, runsAway: true };
    const whole = boxAround(points);
    const half = boxAround(points.filter((_, index) => times[index] <= times.at(-1)! / 2));
    const spreads = span(whole.x) > SPREADING * span(half.x) || span(whole.y) > SPREADING * span(half.y);
    if (!spreads || run === MOST_RUNS || stop.reason !== 'finished') return { points, runsAway: spreads };
  }
}
