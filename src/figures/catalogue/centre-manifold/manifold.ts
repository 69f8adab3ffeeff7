import type { Point } from '../../../solver/numerics/geometry.ts';
import {
  manifoldSeries,
  slowFrameAt,
  type ManifoldSeries,
  type SlowFrame,
} from '../../../solver/portrait/centre-manifold.ts';
import type { Equilibrium } from '../../../solver/portrait/classify.ts';
import { findSlowCurve, type SlowPoint } from '../../../solver/portrait/slow-curve.ts';
import { apparentDistance } from '../../../solver/portrait/surroundings.ts';
import { pointOf, type Place } from '../../parts/model/use-model.ts';
import type { PortraitData } from '../../parts/portrait/use-portrait.ts';

export interface Manifold {
  frame: SlowFrame;
  curve: SlowPoint[];
  /** Only at an equilibrium with a zero eigenvalue. */
  series?: ManifoldSeries;
  /** The equilibria on the curve, each with its s. */
  rests: (Equilibrium & { s: number })[];
}

/** In windows: how far an equilibrium may lie from the author's place, and from the points of the curve. */
const NEAR_PLACE = 0.1;
const ON_CURVE = 0.01;

export function findManifold({ system, bounds, equilibria }: PortraitData, at: Place): Manifold | undefined {
  const place = pointOf(system, at);
  const flat = equilibria.points.find(
    ({ point, eigenvalues }) =>
      eigenvalues.filter(([re, im]) => !re && !im).length === 1 &&
      apparentDistance(bounds, point, place) < NEAR_PLACE,
  );
  const frame = slowFrameAt(system, flat?.point ?? place, bounds);
  const curve = frame ? findSlowCurve(system, frame, bounds) : [];
  if (!frame || curve.length < 2) return undefined;
  const slowPart = ([x, y]: Point): number => frame.split([x - frame.origin[0], y - frame.origin[1]])[0];
  const rests = equilibria.points
    .filter((rest) => curve.some(({ point }) => apparentDistance(bounds, point, rest.point) < ON_CURVE))
    .map((rest) => ({ ...rest, s: slowPart(rest.point) }));
  return { frame, curve, rests, series: flat && manifoldSeries(system, frame) };
}

/** A series in s² and s³, cut after the power `order`. */
export function truncated([square, cube]: [number, number], order: number): (s: number) => number {
  return (s) => (order >= 2 ? square * s ** 2 : 0) + (order >= 3 ? cube * s ** 3 : 0);
}
