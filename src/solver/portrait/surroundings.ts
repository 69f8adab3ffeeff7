import { span, type Bounds, type Point } from '../geometry.ts';
import type { Equilibrium } from './equilibria.ts';

/** Distance in units of the window's width and height, which is how far apart two points look. */
export function apparentDistance(bounds: Bounds, a: Point, b: Point): number {
  return Math.sqrt(((a[0] - b[0]) / span(bounds.x)) ** 2 + ((a[1] - b[1]) / span(bounds.y)) ** 2);
}

/** The window with a margin of so many times its size on every side. */
export function widen({ x, y }: Bounds, margin: number): Bounds {
  return {
    x: [x[0] - margin * span(x), x[1] + margin * span(x)],
    y: [y[0] - margin * span(y), y[1] + margin * span(y)],
  };
}

/** The apparent distance from an equilibrium to the next one, and at most 1. */
export function roomAround({ point }: Equilibrium, equilibria: Equilibrium[], bounds: Bounds): number {
  return Math.min(1, ...equilibria.map((other) => apparentDistance(bounds, point, other.point) || 1));
}

/** Whether an equilibrium draws in all nearby orbits, forward (1) or backward (−1) in time. */
export function attracts({ kind }: Equilibrium, timeDirection: number): boolean {
  return kind.startsWith(timeDirection > 0 ? 'stable' : 'unstable');
}
