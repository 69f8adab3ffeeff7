import { span, type Bounds, type Point } from '../numerics/geometry.ts';
import { traceOf } from '../numerics/linear.ts';
import type { System } from '../model/types.ts';
import type { Equilibrium } from './classify.ts';
import { normalFormOf } from './normal-form.ts';

const RING_POINTS = 32;
/** The ellipse that is trusted without a test, as a share of the distance to the nearest obstacle. */
const FIRST_RADIUS = 1e-6;
/** How far beside the separatrix an exit lies, as a share of the cone's length. */
const OFF_SEPARATRIX = 1e-6;

/**
 * Whether a point lies in an ellipse that a stable equilibrium attracts. The ellipses are the levels of a Lyapunov
 * function of the linear part. They grow while the field points into them, and keep well clear of the `obstacles`.
 */
export function sinkTrap(
  system: System,
  { point, jacobian: [a, b, c, d] }: Equilibrium,
  obstacles: Point[],
  bounds: Bounds,
): (at: Point) => boolean {
  const [width, height] = [span(bounds.x), span(bounds.y)];
  // The form is w|z|² + |Nz|², where N is the traceless part of the Jacobian: it makes the eigenvectors orthogonal.
  const [half, upper, lower] = [(a - d) / 2, (b * height) / width, (c * width) / height];
  const weight = Math.max(Math.abs(half ** 2 + b * c), (a + d) ** 2 / 16);
  const xx = weight + half ** 2 + lower ** 2;
  const xy = (half * (upper - lower)) / xx;
  const yy = Math.sqrt((weight + half ** 2 + upper ** 2) / xx - xy ** 2);
  const toRound = ([x, y]: Point): Point => [x / width + (xy * y) / height, (yy * y) / height];
  const radiusOf = ([x, y]: Point) => Math.hypot(...toRound([x - point[0], y - point[1]]));
  const isEntered = (radius: number) => {
    for (let index = 0; index < RING_POINTS; index++) {
      const angle = (2 * Math.PI * index) / RING_POINTS;
      const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
      const up = (radius * sin) / yy;
      const rate = toRound(system.field(point[0] + width * (radius * cos - xy * up), point[1] + height * up));
      if (!(rate[0] * cos + rate[1] * sin < 0)) return false;
    }
    return true;
  };
  const room = obstacles.reduce((least, other) => Math.min(least, radiusOf(other)), 1);
  let radius = FIRST_RADIUS * room;
  while (radius < 0.3 * room && isEntered(2 * radius)) radius *= 1.3;
  return (at) => radiusOf(at) < radius;
}

export interface FoldTrap {
  /** −1 where a point is surely in the parabolic sector, 1 where it is surely in a hyperbolic one, and otherwise 0. */
  sideOf(at: Point): number;
  /**
   * Orbits in a hyperbolic sector go on to follow the unstable separatrix. This is a point beside it, on the side of
   * `at`: the separatrix itself may be an invariant axis that ends at a saddle.
   */
  exitFor(at: Point): Point;
}

/**
 * Orbits reach a half-attracting saddle-node only like 1/t, and pass it as slowly. But they fall quickly into a cone
 * round the centre direction. Near the point, the strong separatrices stay out of that cone, so its half decides.
 */
export function foldTrap(
  system: System,
  equilibrium: Equilibrium,
  others: Point[],
  bounds: Bounds,
): FoldTrap {
  const { curvature, toLocal, fromLocal } = normalFormOf(system, equilibrium, bounds);
  const reach = Math.min(0.05, (0.1 * Math.abs(traceOf(equilibrium.jacobian))) / curvature);
  const [behind, ahead] = [-1, 1].map((side) =>
    others
      .map(toLocal)
      .reduce((least, [u, v]) => (u * side < 0 ? least : Math.min(least, Math.hypot(u, v) / 2)), reach),
  );
  return {
    sideOf(at) {
      const [u, v] = toLocal(at);
      return Math.abs(v) <= Math.abs(u) && u > -behind && u < ahead ? (u > 0 ? 1 : -1) : 0;
    },
    exitFor: (at) => fromLocal(1.1 * ahead, OFF_SEPARATRIX * ahead * Math.sign(toLocal(at)[1])),
  };
}
