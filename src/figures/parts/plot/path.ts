import { contains, type Bounds, type Point } from '../../../solver/numerics/geometry.ts';
import { VIEW_BOX_HEIGHT, type Frame } from './frame.ts';

/** Browsers drop or stall on paths that run very far off the view box. */
const FARTHEST = 20 * VIEW_BOX_HEIGHT;

const written = (value: number): number => Math.round(Math.max(-FARTHEST, Math.min(FARTHEST, value)));

export function pathOf(lines: Point[][], { toViewBox, refine }: Frame, closed = false): string {
  let path = '';
  for (const line of lines) {
    let previous = '';
    for (const point of refine?.(line) ?? line) {
      const at = toViewBox(point);
      const place = `${written(at[0])} ${written(at[1])}`;
      if (place !== previous) path += (previous ? 'L' : 'M') + place;
      previous = place;
    }
    if (closed && previous) path += 'Z';
  }
  return path;
}

export interface Heading {
  at: Point;
  direction: Point;
}

/** Where a line's arrowheads go: the first soon after its start, on a short line in its middle, then evenly on. */
export function headingsAlong(
  points: Point[],
  { toViewBox, aspect, refine }: Frame,
  most: number,
): Heading[] {
  const line = refine?.(points) ?? points;
  const drawn = line.map(toViewBox);
  const whole: Bounds = { x: [0, aspect * VIEW_BOX_HEIGHT], y: [0, VIEW_BOX_HEIGHT] };
  const lengths = drawn
    .slice(1)
    .map((end, index) =>
      contains(whole, end) && contains(whole, drawn[index])
        ? Math.hypot(end[0] - drawn[index][0], end[1] - drawn[index][1])
        : 0,
    );
  const total = lengths.reduce((sum, length) => sum + length, 0);
  if (total < 0.06 * VIEW_BOX_HEIGHT) return [];

  const headings: Heading[] = [];
  let ahead = Math.min(total / 2, 0.25 * VIEW_BOX_HEIGHT);
  for (let index = 0; index < lengths.length && headings.length < most; index++) {
    const length = lengths[index];
    for (; ahead < length && headings.length < most; ahead += 0.8 * VIEW_BOX_HEIGHT) {
      const [from, to] = [line[index], line[index + 1]];
      const direction: Point = [to[0] - from[0], to[1] - from[1]];
      const share = ahead / length;
      headings.push({ at: [from[0] + share * direction[0], from[1] + share * direction[1]], direction });
    }
    ahead -= length;
  }
  return headings;
}
