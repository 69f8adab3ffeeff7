import type { PlaneMap } from '../discrete/map.ts';
import type { Point } from '../geometry.ts';
import { HUGE } from './stepper.ts';
import { describeStop, type StopReason } from './stop.ts';
import { MAX_POINTS, type Orbit } from './trace.ts';

/** The start and its first `count` images. The times are 0, 1, 2, …, whatever the map's period. */
export function iterate(map: Pick<PlaneMap, 'apply'>, start: Point, count: number): Orbit {
  if (!Number.isFinite(start[0] + start[1]) || !(count >= 0))
    throw new RangeError('Iterating needs a finite start, and a count of zero or more.');
  const points: Point[] = [[...start]];
  let reason: StopReason = 'finished';
  while (points.length <= count && reason === 'finished') {
    const next = map.apply(points.at(-1)!);
    if (points.length > MAX_POINTS) reason = 'step-limit';
    else if (next.some(Number.isNaN)) reason = 'undefined';
    else if (Math.hypot(...next) > HUGE) reason = 'blow-up';
    else points.push(next);
  }
  return { times: [...points.keys()], points, stop: describeStop(reason, points.length - 1) };
}
