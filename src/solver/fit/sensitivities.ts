import { carry, slopesByParameters } from '../discrete/variations.ts';
import { integratePulsed } from '../integrate/pulsed.ts';
import type { System } from '../model/types.ts';
import type { Point } from '../numerics/geometry.ts';

/** A point of an orbit, with its derivatives: by each parameter that was named, and then by the start's x and y. */
export interface Sensitivity {
  point: Point;
  slopes: Point[];
}

const TOLERANCE = 1e-10;
/** Between two observations. A trial that needs more is far from the data anyway. */
const MOST_STEPS = 5000;

/** Takes a point from one time to a later one, and its slopes with it, in place. Null if the orbit does not get there. */
type Advance = (point: Point, from: number, to: number) => Point | null;

function advanceFlow(system: System, slopes: Point[], parameters: string[]): Advance {
  return (point, from, to) => {
    const options = { from, duration: to - from, tolerance: TOLERANCE, maxSteps: MOST_STEPS };
    const { end, stop } = integratePulsed(system, point, {
      ...options,
      ...carry(system, slopes, parameters),
    });
    return stop.reason === 'finished' ? end : null;
  };
}

function advanceMap(system: System, slopes: Point[], parameters: string[]): Advance {
  const byParameters = slopesByParameters(system, parameters);
  const forcing = new Float64Array(2 * slopes.length);
  return (point, from, to) => {
    for (let step = 0; step < Math.round(to - from); step++) {
      const [a, b, c, d] = system.jacobian(...point, from + step);
      byParameters(Float64Array.of(...point, from + step), forcing);
      slopes.forEach(([u, v], index) => {
        slopes[index] = [a * u + b * v + forcing[2 * index], c * u + d * v + forcing[2 * index + 1]];
      });
      point = system.field(...point, from + step);
    }
    return point;
  };
}

/**
 * The orbit that is at `start` at the first of the rising `times`, at each of them. The derivatives come from the
 * variational equations, and so are as exact as the orbit. Null if the orbit ends early or overflows.
 */
export function sensitivities(
  system: System,
  start: Point,
  times: number[],
  parameters: string[],
): Sensitivity[] | null {
  const { kind, dimension } = system.model;
  // The idle variable of a one-variable model is not followed: its decay would take short steps.
  const slopes: Point[] = [...parameters.map((): Point => [0, 0]), [1, 0], [0, dimension === 1 ? 0 : 1]];
  const advance = (kind === 'map' ? advanceMap : advanceFlow)(system, slopes, parameters);
  const found: Sensitivity[] = [];
  let point: Point | null = start;
  for (const [index, time] of times.entries()) {
    if (time > times[index - 1]) point = advance(point, times[index - 1], time);
    if (!point || ![point, ...slopes].every(([u, v]) => Number.isFinite(u + v))) return null;
    found.push({ point, slopes: slopes.map(([u, v]) => [u, v]) });
  }
  return found;
}
