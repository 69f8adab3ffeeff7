import { along, between, distanceToSegment, type Bounds, type Point } from '../numerics/geometry.ts';
import { findRoot } from '../numerics/roots.ts';
import { joinPaths, link, march, type ScalarField, type Vertex } from './marching.ts';

export const CELLS = 56;
/** How far a drawn curve may stray, as a share of the window: a fifth of a pixel in a large figure. */
const FLATNESS = 2e-4;
const INSET = 1e-9;
/** As a share of the chord that is being bent. */
const ROOT_TOLERANCE = 1e-10;

/** `f` on the unit square, with NaN for no value. A pole along the edge is read from just inside. */
function onUnitSquare(f: ScalarField, bounds: Bounds): ScalarField {
  const [left, right] = bounds.x;
  const [bottom, top] = bounds.y;
  const read: ScalarField = bounds.log?.includes(true)
    ? (u, v) => f(...toWindow(bounds, [u, v]))
    : (u, v) => f(left + u * (right - left), bottom + v * (top - bottom));
  const inset = (at: number) => Math.max(INSET, Math.min(1 - INSET, at));
  return (u, v) => {
    let value = read(u, v);
    if (!Number.isFinite(value)) value = read(inset(u), inset(v));
    return Number.isFinite(value) ? value : NaN;
  };
}

function toWindow({ x, y, log }: Bounds, [u, v]: Point): Point {
  return [
    log?.[0] ? x[0] * (x[1] / x[0]) ** u : along(x, u),
    log?.[1] ? y[0] * (y[1] / y[0]) ** v : along(y, v),
  ];
}

/** The points to put between two neighbours on a contour, so that it shows no corners. */
function bend(f: ScalarField, from: Point, to: Point, depth = 4): Point[] {
  const [u, v] = between(from, to, 0.5);
  const [du, dv] = [from[1] - to[1], to[0] - from[0]];
  const length = Math.hypot(du, dv);
  if (depth === 0 || length < 4 * FLATNESS || Math.min(u, v, 1 - u, 1 - v) < INSET) return [];
  const across = (offset: number) => f(u + offset * du, v + offset * dv);
  const changesWithin = (offset: number) => across(-offset) * Math.sign(across(offset)) < 0;
  if (changesWithin(FLATNESS / 2 / length) || !changesWithin(0.5)) return [];
  const offset = findRoot(across, -0.5, 0.5, ROOT_TOLERANCE);
  const point: Point = [u + offset * du, v + offset * dv];
  if (!point.every((at) => at >= 0 && at <= 1)) return [];
  return [...bend(f, from, point, depth - 1), point, ...bend(f, point, to, depth - 1)];
}

/** Douglas–Peucker thinning. */
export function thin(path: Point[], tolerance = FLATNESS): Point[] {
  const last = path.length - 1;
  let [farthest, distance] = [0, tolerance];
  for (let index = 1; index < last; index++) {
    const gap = distanceToSegment(path[index], path[0], path[last]);
    if (gap > distance) [farthest, distance] = [index, gap];
  }
  if (farthest === 0) return [path[0], path[last]];
  return [...thin(path.slice(0, farthest + 1), tolerance), ...thin(path.slice(farthest), tolerance).slice(1)];
}

function draw(f: ScalarField, vertices: Vertex[], bounds: Bounds): Point[][] {
  // What is straight on log axes is not straight in the plane, so there every point is needed.
  const thinned = (path: Point[]) => (bounds.log?.includes(true) ? path : thin(path));
  return joinPaths(vertices)
    .map((path) =>
      thinned(path.flatMap((to, index) => (index ? [...bend(f, path[index - 1], to), to] : [to]))),
    )
    .filter((path) => path.length > 2 || distanceToSegment(path[0], path[1], path[1]) > FLATNESS)
    .map((path) => path.map((point) => toWindow(bounds, point)));
}

/**
 * The curves f = 0 as polylines, whether or not `f` changes sign there, and without the places where
 * it changes sign through a pole. They are cut wherever `keep` refuses a point.
 */
export function zeroCurves(
  f: ScalarField,
  bounds: Bounds,
  keep: (point: Point) => boolean = () => true,
): Point[][] {
  const unit = onUnitSquare(f, bounds);
  const zeros = march(unit, CELLS).vertices.filter(
    ({ kind, point }) => kind !== 'jump' && keep(toWindow(bounds, point)),
  );
  return draw(unit, zeros, bounds);
}

/**
 * The set where `f` is finite and positive, as rings to fill by the even–odd rule. Each ends on its
 * first point. A costly `f` can take fewer `cells` a side.
 */
export function regionWhere(f: ScalarField, bounds: Bounds, cells = CELLS): Point[][] {
  const unit = onUnitSquare(f, bounds);
  const { vertices, border } = march(unit, cells);
  const outline = vertices.filter(({ kind }) => kind !== 'touch');

  // Close the contours along the window's edge: each crossing there enters or leaves the region.
  const corners: Point[] = [
    [0, 0],
    [1, 0],
    [1, 1],
    [0, 1],
  ];
  const stops: Vertex[] = [];
  const inside: boolean[] = [];
  corners.forEach((point, side) => {
    let positive = unit(...point) > 0;
    if (positive) {
      const corner: Vertex = { point, kind: 'jump', links: [] };
      outline.push(corner);
      stops.push(corner);
      inside.push(true);
    }
    for (const vertex of border[side]) {
      stops.push(vertex);
      inside.push((positive = !positive));
    }
  });
  stops.forEach((stop, index) => {
    if (inside[index]) link(stop, stops[(index + 1) % stops.length]);
  });
  return draw(unit, outline, bounds).filter((ring) => ring.length > 3);
}
