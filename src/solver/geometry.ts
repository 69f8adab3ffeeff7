export type Point = [x: number, y: number];

export type Range = [low: number, high: number];

/** A rectangle of the plane, edges included. */
export interface Bounds {
  x: Range;
  y: Range;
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
