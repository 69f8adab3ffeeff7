import type { Bounds, Point } from '../numerics/geometry.ts';
import { eigenvector, solve, traceOf } from '../numerics/linear.ts';
import type { System } from '../model/types.ts';
import type { Equilibrium } from './classify.ts';
import { apparentDistance } from './surroundings.ts';

/**
 * Coordinates u, v round an equilibrium with a zero eigenvalue. To leading order a saddle-node is u′ = qu², v′ = λv,
 * and a cusp is u′ = v, v′ = qu². The basis points so that q > 0, and u counts in windows.
 */
export interface NormalForm {
  /** The centre direction, then the strong one (at a cusp, the generalised eigenvector). */
  basis: [Point, Point];
  q: number;
  /** The largest coefficient of any quadratic term. */
  curvature: number;
  toLocal(point: Point): Point;
  fromLocal(u: number, v: number): Point;
}

/** For a saddle-node or a cusp. */
export function normalFormOf(system: System, equilibrium: Equilibrium, bounds: Bounds): NormalForm {
  const { point, jacobian, detail } = equilibrium;
  const times = (factor: number, [x, y]: Point): Point => [factor * x, factor * y];
  const unit = (vector: Point) => times(1 / apparentDistance(bounds, vector, [0, 0]), vector);
  const [, b, c] = jacobian;
  const isCusp = detail === 'cusp';
  const [ux, uy] = unit(eigenvector(jacobian, 0));
  const other: Point = isCusp
    ? Math.abs(b * ux) > Math.abs(c * uy)
      ? [0, ux / b]
      : [uy / c, 0]
    : unit(eigenvector(jacobian, traceOf(jacobian)));

  const [x, y] = system.model.variables;
  const [xx, xy, yy] = [
    [x, x],
    [x, y],
    [y, y],
  ].map((names) => system.derivative(...names)(...point));
  const inBasis = (vector: Point) => solve([ux, other[0], uy, other[1]], vector);
  const quadratic = (p: Point, r: Point) =>
    inBasis(
      [0, 1].map(
        (row) => (xx[row] * p[0] * r[0] + xy[row] * (p[0] * r[1] + p[1] * r[0]) + yy[row] * p[1] * r[1]) / 2,
      ) as Point,
    );
  const terms = [quadratic([ux, uy], [ux, uy]), quadratic([ux, uy], other), quadratic(other, other)];
  const q = terms[0][isCusp ? 1 : 0];
  const sign = Math.sign(q);
  const [centre, second] = [times(sign, [ux, uy]), times(sign, other)];
  return {
    basis: [centre, second],
    q: sign * q,
    curvature: Math.max(...terms.flat().map(Math.abs)),
    toLocal: (at) => times(sign, inBasis([at[0] - point[0], at[1] - point[1]])),
    fromLocal: (u, v) => [point[0] + u * centre[0] + v * second[0], point[1] + u * centre[1] + v * second[1]],
  };
}
