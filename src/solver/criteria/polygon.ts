import {
  boxAround,
  distanceToSegment,
  signedArea,
  toUnitSquare,
  turn,
  type Point,
} from '../numerics/geometry.ts';

/** What a region that a reader draws may have. */
export const FEWEST_CORNERS = 3;
export const MOST_CORNERS = 16;

/** Points closer than this share of a polygon's size count as touching. */
const TOUCHING = 1e-11;
/** Three points of the unit square that turn by less lie on a line, to rounding. */
const COLLINEAR = 1e-15;

export function edgesOf(corners: Point[]): [from: Point, to: Point][] {
  return corners.map((from, index) => [from, corners[(index + 1) % corners.length]]);
}

/** 1 when the corners run anticlockwise, and −1 when clockwise. */
export function orientationOf(corners: Point[]): number {
  return signedArea(corners) < 0 ? -1 : 1;
}

/** Whether a polygon has an inside: it neither crosses nor touches itself, and repeats no corner. */
export function isSimple(corners: Point[]): boolean {
  const bounds = boxAround(corners);
  const unit = corners.map((corner) => toUnitSquare(bounds, corner));
  const edges = edgesOf(unit);
  return (
    corners.length > 2 &&
    edges.every(([a, b]) =>
      edges.every(([c, d]) => {
        const clear = c === a || c === b || distanceToSegment(c, a, b) > TOUCHING;
        const straddles = (first: number, second: number) =>
          first * second < 0 && Math.min(Math.abs(first), Math.abs(second)) > COLLINEAR;
        return clear && !(straddles(turn(a, b, c), turn(a, b, d)) && straddles(turn(c, d, a), turn(c, d, b)));
      }),
    )
  );
}

export function locatorOf(corners: Point[]): (point: Point) => 'inside' | 'edge' | 'outside' {
  const bounds = boxAround(corners);
  const edges = edgesOf(corners.map((corner) => toUnitSquare(bounds, corner)));
  return (original) => {
    const point = toUnitSquare(bounds, original);
    let inside = false;
    for (const [from, to] of edges) {
      if (distanceToSegment(point, from, to) <= TOUCHING) return 'edge';
      const rises = to[1] > point[1];
      if (from[1] > point[1] !== rises && turn(from, to, point) > 0 === rises) inside = !inside;
    }
    return inside ? 'inside' : 'outside';
  };
}
