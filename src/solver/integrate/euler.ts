import type { Point } from '../numerics/geometry.ts';
import type { System } from '../model/types.ts';
import { HUGE } from './stepper.ts';
import { describeStop, type StopReason } from './stop.ts';
import { MAX_POINTS, type Orbit } from './trace.ts';

/** Euler's method with nothing to protect it: its drift and its negative populations are there to be seen. */
export function euler(system: System, start: Point, step: number, count: number): Orbit {
  if (!Number.isFinite(start[0] + start[1] + step) || !(count >= 0)) {
    throw new RangeError('Euler’s method needs a finite start and step, and a count of zero or more.');
  }
  if (system.model.kind === 'map' || system.model.events.length > 0)
    throw new RangeError('Euler’s method needs differential equations without pulses.');
  const times = [0];
  const points: Point[] = [[...start]];
  let reason: StopReason = 'finished';
  for (let i = 1; i <= count && reason === 'finished'; i++) {
    const [x, y] = points[i - 1];
    const [f, g] = system.field(x, y, times[i - 1]);
    const next: Point = [x + step * f, y + step * g];
    if (i > MAX_POINTS) reason = 'step-limit';
    else if (!Number.isFinite(f + g)) reason = 'undefined';
    else if (Math.hypot(...next) > HUGE) reason = 'blow-up';
    else {
      times.push(i * step);
      points.push(next);
    }
  }
  return { times, points, stop: describeStop(reason, times[times.length - 1]) };
}
