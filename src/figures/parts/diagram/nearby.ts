import { distanceToSegment, toUnitSquare, type Point } from '../../../solver/numerics/geometry.ts';
import type { Drawing, Stroke } from './drawing.ts';

/** In shares of the plot. An arrow key moves a hundredth, and must be able to step off what it lands on. */
export const reachOf = (byKey?: boolean): number => (byKey ? 0.0049 : 0.025);

/** A value that was typed with four or five digits still counts as being there. */
export const THERE = 3e-4;

export function nearest<Item>(
  items: Item[],
  distance: (item: Item) => number,
  reach: number,
): Item | undefined {
  let best: Item | undefined;
  for (const item of items) {
    const gap = distance(item);
    if (gap < reach) [best, reach] = [item, gap];
  }
  return best;
}

export function gapBetween({ bounds }: Drawing, point: Point, from: Point, to = from): number {
  return distanceToSegment(toUnitSquare(bounds, point), toUnitSquare(bounds, from), toUnitSquare(bounds, to));
}

/** The nearest chord of a curve, which ends at the stroke's point `index`. */
export function chordNear(
  drawing: Drawing,
  point: Point,
  reach: number,
): { stroke: Stroke; index: number } | undefined {
  const chords = drawing.strokes.flatMap((stroke) =>
    stroke.points.map((_, index) => ({ stroke, index })).slice(1),
  );
  return nearest(
    chords,
    ({ stroke: { points }, index }) => gapBetween(drawing, point, points[index - 1], points[index]),
    reach,
  );
}

/** Moves a point of the parameter plane on to a special point or a curve, if one is near. */
export function attract(drawing: Drawing, point: Point, byKey?: boolean): Point {
  const reach = reachOf(byKey);
  const gap = (at: Point): number => gapBetween(drawing, point, at);
  const onCurve = chordNear(drawing, point, reach / 2)?.stroke.points ?? [];
  return (
    nearest(
      drawing.points.map(({ at }) => at),
      gap,
      reach,
    ) ??
    nearest(onCurve, gap, byKey ? reach : 2 * reach) ??
    point
  );
}
