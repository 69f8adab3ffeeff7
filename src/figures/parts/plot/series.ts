import type { Bounds, Point, Range } from '../../../solver/numerics/geometry.ts';
import type { Orbit } from '../../../solver/integrate/trace.ts';
import { roundStep } from './frame.ts';

export const TONES = ['prey', 'predator'] as const;

export type Series = Pick<Orbit, 'times' | 'points'>;

/**
 * Room for both variables, as far as the phase plane's window shows them. It changes in steps, so that the axis holds
 * still while a slider moves.
 */
export function heightOf({ points }: Series, { x, y }: Bounds): Range {
  let [least, most] = [0, 0];
  for (const point of points) {
    least = Math.min(least, point[0], point[1]);
    most = Math.max(most, point[0], point[1]);
  }
  const step = roundStep([least, most], 10);
  const low = Math.max(Math.min(x[0], y[0]), step * Math.floor((1.05 * least) / step));
  const high = Math.min(Math.max(x[1], y[1]), step * Math.ceil((1.05 * most) / step));
  return high > low ? [low, high] : x;
}

/** One variable against time. */
export function graphOf({ times, points }: Series, axis: number): Point[] {
  return points.map((point, step) => [times[step], point[axis]]);
}

/** Cuts a list that runs beside `times` at each jump, where two steps share one time. */
export function cutAtJumps<Item>(times: number[], items: Item[]): Item[][] {
  const pieces: Item[][] = [];
  items.forEach((item, step) => {
    if (!step || times[step] === times[step - 1]) pieces.push([]);
    pieces.at(-1)!.push(item);
  });
  return pieces;
}
