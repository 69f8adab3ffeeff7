import type { Point } from '../numerics/geometry.ts';
import { withinBudget } from '../numerics/work.ts';
import { HUGE } from './stepper.ts';
import { describeStop, type StopReason } from './stop.ts';
import { MAX_POINTS, type Orbit } from './trace.ts';

/** The start and its first `count` images. The times are 0, 1, 2, …, whatever the map's period. */
export function iterate(
  map: { apply(point: Point, step: number): Point },
  start: Point,
  count: number,
  budget = Infinity,
): Orbit {
  if (!Number.isFinite(start[0] + start[1]) || !(count >= 0))
    throw new RangeError('Iterating needs a finite start, and a count of zero or more.');
  const points: Point[] = [[...start]];
  let reason: StopReason = 'finished';
  const isWhole = withinBudget(() => {
    while (points.length <= count && reason === 'finished') {
      const next = map.apply(points.at(-1)!, points.length - 1);
      if (points.length > MAX_POINTS) reason = 'step-limit';
      else if (next.some(Number.isNaN)) reason = 'undefined';
      else if (Math.hypot(...next) > HUGE) reason = 'blow-up';
      else points.push(next);
    }
  }, budget);
  return {
    times: [...points.keys()],
    points,
    stop: describeStop(isWhole ? reason : 'step-limit', points.length - 1),
  };
}
