import type { System } from '../model/types.ts';
import { span, type Bounds, type Matrix, type Point } from '../numerics/geometry.ts';
import { eigenvalues, eigenvector, solve } from '../numerics/linear.ts';

/** Coordinates round a point, in which a state is origin + s · slow + w · fast. */
export interface SlowFrame {
  origin: Point;
  /** The eigenvectors of the smaller and the larger eigenvalue. In each, the entry that is larger for the window is 1. */
  slow: Point;
  fast: Point;
  /** The larger eigenvalue. */
  rate: number;
  pointAt(s: number, w: number): Point;
  /** A vector's slow and fast parts. */
  split(vector: Point): Point;
}

/** Null unless the Jacobian has real eigenvalues of different sizes. */
export function slowFrameAt(system: System, origin: Point, bounds: Bounds): SlowFrame | null {
  const jacobian = system.jacobian(...origin);
  const [small, large] = eigenvalues(jacobian).sort((a, b) => Math.abs(a[0]) - Math.abs(b[0]));
  if (!(Math.abs(large[0]) > Math.abs(small[0]))) return null;
  const [slow, fast] = [small, large].map(([value]): Point => {
    const [x, y] = eigenvector(jacobian, value);
    return Math.abs(x) / span(bounds.x) >= Math.abs(y) / span(bounds.y) ? [1, y / x] : [x / y, 1];
  });
  const basis: Matrix = [slow[0], fast[0], slow[1], fast[1]];
  return {
    origin,
    slow,
    fast,
    rate: large[0],
    pointAt: (s, w) => [origin[0] + s * slow[0] + w * fast[0], origin[1] + s * slow[1] + w * fast[1]],
    split: (vector) => solve(basis, vector),
  };
}

/** The coefficients of s² and s³, in the centre manifold w = h(s) and in the flow s′ along it. */
export interface ManifoldSeries {
  curve: [square: number, cube: number];
  flow: [square: number, cube: number];
}

/** For a frame at an equilibrium whose smaller eigenvalue is zero. It matches powers of s in h′(s) s′ = w′. */
export function manifoldSeries(system: System, frame: SlowFrame): ManifoldSeries {
  const { origin, slow, fast, rate, split } = frame;
  /** The field's derivative along each of the directions in turn. */
  const along = ([first, ...rest]: Point[], names: string[] = []): Point => {
    if (!first) return system.derivative(...names.toSorted())(...origin);
    const [byX, byY] = system.model.variables.map((name) => along(rest, [...names, name]));
    return [first[0] * byX[0] + first[1] * byY[0], first[0] * byX[1] + first[1] * byY[1]];
  };
  const square = split(along([slow, slow])).map((value) => value / 2);
  const mixed = split(along([slow, fast]));
  const cube = split(along([slow, slow, slow])).map((value) => value / 6);
  const bend = -square[1] / rate;
  return {
    curve: [bend, (2 * bend * square[0] - mixed[1] * bend - cube[1]) / rate],
    flow: [square[0], cube[0] + mixed[0] * bend],
  };
}
