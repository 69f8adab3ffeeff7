export type Point = [x: number, y: number];

export type Range = [low: number, high: number];

/** A rectangle of the plane, edges included. */
export interface Bounds {
  x: Range;
  y: Range;
  /** Which axes are drawn logarithmically, so that curves are sampled to suit. Their ranges are positive. */
  log?: [boolean, boolean];
}

/** A 2 × 2 matrix, row by row. */
export type Matrix = [a: number, b: number, c: number, d: number];

export type Complex = [re: number, im: number];

export function contains({ x, y }: Bounds, point: Point): boolean {
  return point[0] >= x[0] && point[0] <= x[1] && point[1] >= y[0] && point[1] <= y[1];
}

/** Like `contains`, but without the edges. */
export function isInside({ x, y }: Bounds, point: Point): boolean {
  return point[0] > x[0] && point[0] < x[1] && point[1] > y[0] && point[1] < y[1];
}

/** The smallest rectangle that holds the points. */
export function boxAround(points: Point[]): Bounds {
  const range = (values: number[]): Range => [Math.min(...values), Math.max(...values)];
  return { x: range(points.map(([x]) => x)), y: range(points.map(([, y]) => y)) };
}

// These run thousands of times for one picture, and destructuring allocates until the engine has optimised it.
export function span(range: Range): number {
  return range[1] - range[0];
}

/** The value a `fraction` of the way along a range: exact at both ends, and when they are equal. */
export function along(range: Range, fraction: number): number {
  return fraction === 1 ? range[1] : range[0] + fraction * span(range);
}

export function between(from: Point, to: Point, fraction: number): Point {
  return [along([from[0], to[0]], fraction), along([from[1], to[1]], fraction)];
}

/** Positive when the path from `a` through `b` to `c` turns left. */
export function turn(a: Point, b: Point, c: Point): number {
  return (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
}

/** The area of a polygon, whether or not it repeats its first corner at the end; negative if it runs clockwise. */
export function signedArea(corners: Point[]): number {
  return corners.slice(1).reduce((area, to, index) => area + turn(corners[0], corners[index], to), 0) / 2;
}

export function distanceToSegment([x, y]: Point, from: Point, to: Point): number {
  const dx = to[0] - from[0];
  const dy = to[1] - from[1];
  const foot = ((x - from[0]) * dx + (y - from[1]) * dy) / (dx * dx + dy * dy) || 0;
  const fraction = Math.max(0, Math.min(1, foot));
  return Math.sqrt((from[0] + fraction * dx - x) ** 2 + (from[1] + fraction * dy - y) ** 2);
}

/** A point's place in a window whose sides count as 1, where distances suit axes of unlike scale. */
export function toUnitSquare({ x, y }: Bounds, point: Point): Point {
  return [(point[0] - x[0]) / span(x), (point[1] - y[0]) / span(y)];
}
