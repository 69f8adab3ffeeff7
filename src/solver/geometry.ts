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

export function span([low, high]: Range): number {
  return high - low;
}

/** The value a `fraction` of the way along a range: exact at both ends, and when they are equal. */
export function along([low, high]: Range, fraction: number): number {
  return fraction === 1 ? high : low + fraction * (high - low);
}

export function between(from: Point, to: Point, fraction: number): Point {
  return [along([from[0], to[0]], fraction), along([from[1], to[1]], fraction)];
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
