import { NEAR_OVERFLOW, TINY } from '../numerics/extremes.ts';
import { span, type Bounds, type Complex, type Matrix, type Point } from '../numerics/geometry.ts';
import { eigenvalues, product, solve } from '../numerics/linear.ts';
import { linearise, type PlaneMap } from './map.ts';

export interface PeriodicOrbit {
  /** In steps of the map. */
  period: number;
  /** In the order in which the map visits them, from the leftmost. */
  points: Point[];
  /** The multipliers over one whole period. */
  eigenvalues: [Complex, Complex];
  stable: boolean;
}

/** A map, its window, and which variables are populations. Those keep their digits however small they are. */
export interface MapInWindow {
  map: PlaneMap;
  bounds: Bounds;
  isPopulation: boolean[];
}

const MAX_STEPS = 30;
const MAX_SETBACKS = 3;
/** In windows. */
const LONGEST_STEP = 0.3;
const CONVERGED_STEP = 1e-8;
/** An orbit that closes this well needs no step, which along a curve of such orbits would be noise. */
const CLOSED = 1e-11;
/** A step that leaves less than this share of a population aims at its axis. */
const AIMS_AT_AXIS = 1e-4;
export const SAME_POINT = 1e-6;
/** A modulus this near to 1 cannot be told from it. */
export const NEUTRAL = 1e-7;

/** How far a point is from a target: for a living population as a share of its size, and otherwise in windows. */
export function gapTo({ bounds, isPopulation }: MapInWindow, target: Point, point: Point): number {
  const gap = (axis: number) =>
    Math.abs(point[axis] - target[axis]) /
    ((isPopulation[axis] && Math.abs(target[axis])) || span(axis ? bounds.y : bounds.x));
  return Math.max(gap(0), gap(1));
}

/** The start and its images, with the Jacobian of all those steps. Null if one has no value. */
function lapFrom(map: PlaneMap, start: Point, period: number): { points: Point[]; jacobian: Matrix } | null {
  const points = [start];
  let jacobian: Matrix = [1, 0, 0, 1];
  for (let step = 0; step < period; step++) {
    const [image, slopes] = linearise(map, points[step]);
    jacobian = product(slopes, jacobian);
    if (!jacobian.every((entry) => Math.abs(entry) < NEAR_OVERFLOW)) return null;
    points.push(image);
  }
  return { points, jacobian };
}

/** The orbit to which Newton's method leads from `start`. Its period is the one asked for, or divides it. */
export function closeOrbit(setting: MapInWindow, start: Point, period: number): PeriodicOrbit | null {
  const { map, bounds, isPopulation } = setting;
  // A population that dies out can stick at the least number there is, which would pass for a fixed size.
  let at = start.map((value) => (Math.abs(value) < TINY ? 0 : value)) as Point;
  let [lastStride, setbacks] = [Infinity, 0];
  for (let count = 0; count < MAX_STEPS && setbacks <= MAX_SETBACKS; count++) {
    const lap = lapFrom(map, at, period);
    if (!lap) break;
    const { points, jacobian } = lap;
    const gap = gapTo(setting, at, points[period]);
    if (gap < CLOSED || (lastStride < CONVERGED_STEP && gap < SAME_POINT)) {
      const least = points.findIndex((point, step) => step && gapTo(setting, at, point) < SAME_POINT);
      return least < period ? closeOrbit(setting, at, least) : describeOrbit(points.slice(0, -1), jacobian);
    }
    const [a, b, c, d] = jacobian;
    const step = solve([a - 1, b, c, d - 1], [at[0] - points[period][0], at[1] - points[period][1]]);
    const length = Math.hypot(step[0] / span(bounds.x), step[1] / span(bounds.y));
    if (!(length < Infinity)) break;
    const next = at.map((value, axis) => {
      const moved = value + step[axis] * Math.min(1, LONGEST_STEP / length);
      if (!isPopulation[axis] || !value) return moved;
      return Math.abs(moved / value) < AIMS_AT_AXIS ? 0 : moved / value < 0 ? value / 10 : moved;
    }) as Point;
    if (length >= LONGEST_STEP || gapTo(setting, at, next) > 2 * lastStride) setbacks++;
    [at, lastStride] = [next, gapTo(setting, at, next)];
  }
  return null;
}

function describeOrbit(points: Point[], jacobian: Matrix): PeriodicOrbit {
  const first = points.indexOf(points.toSorted((a, b) => a[0] - b[0] || a[1] - b[1])[0]);
  const multipliers = eigenvalues(jacobian);
  return {
    period: points.length,
    points: [...points.slice(first), ...points.slice(0, first)],
    eigenvalues: multipliers,
    stable: multipliers.every((multiplier) => Math.hypot(...multiplier) < 1 - NEUTRAL),
  };
}
