import { span, type Bounds, type Point, type Range } from '../numerics/geometry.ts';
import type { System } from '../model/types.ts';
import type { Equilibrium } from './classify.ts';

/** Distance in units of the window's width and height, which is how far apart two points look. */
export function apparentDistance(bounds: Bounds, a: Point, b: Point): number {
  return Math.sqrt(((a[0] - b[0]) / span(bounds.x)) ** 2 + ((a[1] - b[1]) / span(bounds.y)) ** 2);
}

/** The window with a margin of so many times its size, except across an invariant axis, which no orbit crosses. */
export function widenWithinAxes({ perCapita }: System, bounds: Bounds, margin: number): Bounds {
  const widen = ([low, high]: Range, axis: number): Range => [
    Math.max(low - margin * (high - low), perCapita[axis] && low >= 0 ? 0 : -Infinity),
    Math.min(high + margin * (high - low), perCapita[axis] && high <= 0 ? 0 : Infinity),
  ];
  return { x: widen(bounds.x, 0), y: widen(bounds.y, 1) };
}

/** The apparent distance from an equilibrium to the next one, and at most 1. */
export function roomAround({ point }: { point: Point }, equilibria: Equilibrium[], bounds: Bounds): number {
  return Math.min(1, ...equilibria.map((other) => apparentDistance(bounds, point, other.point) || 1));
}

/** Whether an equilibrium draws in all nearby orbits, forward (1) or backward (−1) in time. */
export function attracts({ kind }: Equilibrium, timeDirection: number): boolean {
  return kind.startsWith(timeDirection > 0 ? 'stable' : 'unstable');
}
