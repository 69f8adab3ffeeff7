import { distanceToSegment, span, toUnitSquare, type Bounds, type Point } from '../geometry.ts';
import type { System } from '../model/types.ts';
import { classify, type Equilibrium } from './classify.ts';
import { regionWhere } from './contour.ts';
import { newton, type Zero } from './newton.ts';
import { branchesOf, domainOf, traceNullcline } from './nullclines.ts';
import { addZero, equationsOf, findZeros } from './zeros.ts';

export type { Equilibrium };

export interface Equilibria {
  /** The isolated equilibria, in order of x and then of y. */
  points: Equilibrium[];
  /** Polylines that consist of equilibria, or run round a whole region of them. */
  curves: Point[][];
}

/** More degenerate equilibria than this, off every curve, fill a region. */
const MAX_ISOLATED = 100;

const isSingular = ({ eigenvalues }: Equilibrium) => eigenvalues.some(([re, im]) => !re && !im);

function liesOn(curves: Point[][], point: Point, bounds: Bounds): boolean {
  const unit = (each: Point) => toUnitSquare(bounds, each);
  return curves.some((curve) =>
    curve.slice(1).some((to, index) => distanceToSegment(unit(point), unit(curve[index]), unit(to)) < 2e-3),
  );
}

/** Every equilibrium in the window, edges included, at which the field is defined. */
export function findEquilibria(system: System, bounds: Bounds): Equilibria {
  const domains = [domainOf(system, 0), domainOf(system, 1)];
  const isDefined = (point: Point) => domains.every((includes) => includes(point));

  // Crossing the nullclines branch by branch keeps roots simple, and the axes exact.
  const second = branchesOf(system, 1);
  const pairs = branchesOf(system, 0).flatMap((f) => second.map((g) => equationsOf(system, [f, g])));
  const zeros: Zero[] = [];
  for (const zero of pairs.flatMap((pair) => findZeros(pair, bounds))) {
    if (isDefined(zero.point)) addZero(zeros, zero);
  }
  zeros.sort((a, b) => {
    const gap = a.point[0] - b.point[0];
    return Math.abs(gap) > a.error[0] + b.error[0] ? gap : a.point[1] - b.point[1];
  });
  const points = zeros.map((zero) => classify(system, zero));
  if (points.filter(isSingular).length < 3) return { points, curves: [] };

  // So many zero eigenvalues suggest a curve: the part of a nullcline where the other holds too.
  const reach: Point = [1e-9 * span(bounds.x), 1e-9 * span(bounds.y)];
  const isAtRest = (point: Point) =>
    isDefined(point) && pairs.some((pair) => newton(pair, point, reach, bounds));
  let curves = traceNullcline(system, 0, bounds, isAtRest);
  if (curves.length === 0) curves = traceNullcline(system, 1, bounds, isAtRest);
  const left = points.filter((each) => !(isSingular(each) && liesOn(curves, each.point, bounds)));
  if (left.filter(isSingular).length <= MAX_ISOLATED) return { points: left, curves };
  const region = regionWhere((x, y) => (system.field(x, y).every((rate) => rate === 0) ? 1 : -1), bounds);
  const apart = curves.filter((curve) => !curve.every((point) => liesOn(region, point, bounds)));
  return { points: left.filter((each) => !isSingular(each)), curves: [...apart, ...region] };
}
