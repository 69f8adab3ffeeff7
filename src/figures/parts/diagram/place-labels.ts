import { between, contains, type Point } from '../../../solver/numerics/geometry.ts';
import type { Frame, Tone } from '../plot/frame.ts';
import type { Side } from '../plot/marks.tsx';
import { plainText } from '../../runtime/notation.tsx';

export interface Caption {
  at: Point;
  text: string;
  tone?: Tone;
  /** Names an area, and so stands on its place if it can, and points to it if it cannot. */
  area?: boolean;
}

export interface PlacedLabel extends Caption {
  side: Side;
  rows: string[];
  /** The place that a leader line points to. */
  from?: Point;
  box: Box;
}

/** What is to be named, and what the names keep clear of. */
export interface Scene {
  captions: Caption[];
  lines: Point[][];
  /** The labels that the author has placed. */
  fixed: (Caption & { side: Side })[];
}

type Box = [left: number, top: number, right: number, bottom: number];

/** The mean width of a letter, in pixels like every length here. */
const LETTER = 6.3;
export const SIDES: Record<Side, Point> = {
  centre: [0, 0],
  ne: [1, -1],
  nw: [-1, -1],
  se: [1, 1],
  sw: [-1, 1],
  n: [0, -1],
  s: [0, 1],
  e: [1, 0],
  w: [-1, 0],
};
const LEADERS = [0, 14, 24, 36, 52, 72];

/** How far below a single row the row `index` of several stands. They grow away from the place that they name. */
export const rowShift = (index: number, count: number, side: Side): number =>
  14 * (index + ((count - 1) * (SIDES[side][1] - 1)) / 2);

function boxOf([x, y]: Point, rows: string[], side: Side, letter = LETTER): Box {
  const [across, down] = SIDES[side];
  const half = (Math.max(...rows.map((row) => plainText(row).length)) * letter) / 2;
  const [middle, top] = [x + across * (8 + half), y + 14 * down + rowShift(0, rows.length, side) - 8];
  return [middle - half - 2, top, middle + half + 2, top + 2 + 14 * rows.length];
}

const overlap = (a: Box, b: Box): boolean => a[0] < b[2] && b[0] < a[2] && a[1] < b[3] && b[1] < a[3];

const hits = (boxes: Box[], box: Box): boolean => boxes.some((other) => overlap(other, box));

const around = ([x, y]: Point, reach: number): Box => [x - reach, y - reach, x + reach, y + reach];

/** The handle is a diamond, which leaves its corners free: a point's label holds still when the handle snaps to it. */
const handleAt = ([x, y]: Point): Box[] => [
  [x - 12, y - 5, x + 12, y + 5],
  [x - 5, y - 11, x + 5, y + 11],
];

/** Points along a segment, a few pixels apart. */
function dotted(from: Point, to: Point): Box[] {
  const length = Math.min(200, Math.ceil(Math.hypot(to[0] - from[0], to[1] - from[1]) / 4));
  return Array.from({ length }, (_, index) => around(between(from, to, (index + 1) / length), 1));
}

/** Counts the dots in a box. They are sorted into narrow columns, since thousands of boxes are tried against them. */
function counterOf(dots: Box[]): (box: Box) => number {
  const columns: Record<number, Box[]> = {};
  for (const dot of dots) (columns[dot[0] >> 2] ??= []).push(dot);
  return (box) => {
    let count = 0;
    for (let column = (box[0] >> 2) - 1; column <= box[2] >> 2; column++)
      for (const dot of columns[column] ?? []) if (overlap(dot, box)) count++;
    return count;
  };
}

/**
 * Finds each caption, in order, a place inside the plot that is clear of the other labels and, as far as may be, of
 * the lines. One for which there is no room is left out. On a plot wider than `width` they only have more room.
 * The result gives the labels for a place of the reader's handle: the same list, unless the handle would cover one.
 */
export function placeLabels(
  { captions, lines, fixed }: Scene,
  frame: Frame,
  width: number,
): (handle: Point) => PlacedLabel[] {
  const height = width / frame.aspect;
  const pixel = (point: Point): Point => {
    const [across, down] = frame.toShare(point);
    return [across * width, down * height];
  };
  const shown = captions.filter(({ at }) => contains(frame.bounds, at));
  const inkIn = counterOf(
    lines.flatMap((line) => line.slice(1).flatMap((to, index) => dotted(pixel(line[index]), pixel(to)))),
  );

  /** Adds the room that the label takes to `taken`. Only its leader may pass through what the handle has `covered`. */
  function place(caption: Caption, taken: Box[], covered: Box[]): PlacedLabel | [] {
    const { text, area } = caption;
    const origin = pixel(caption.at);
    // An area's name may take two rows, and may stand anywhere near by that no line cuts off from its place.
    const settings = area && text.includes(' ') ? [[text], text.split(/ (?=\S+$)/)] : [[text]];
    let best: { cost: number; label?: PlacedLabel; boxes: Box[] } = { cost: Infinity, boxes: [] };
    for (const length of LEADERS) {
      const [shiftToll, leaderToll] = [length / 2, length && length + 20];
      for (const [way, [across, down]] of Object.entries(SIDES) as [Side, Point][]) {
        if ((area ? shiftToll : leaderToll) >= best.cost || (way === 'centre') !== (!length && !!area))
          continue;
        const stride = length / (Math.hypot(across, down) || 1);
        const end: Point = [origin[0] + across * stride, origin[1] + down * stride];
        const path = dotted(origin, end);
        const isWithin = area && !path.some((dot) => inkIn(around([dot[0], dot[1]], 3)));
        const side = isWithin ? 'centre' : way;
        const leader = isWithin ? [] : path.slice(2);
        if (leader.some((dot) => hits(taken, dot))) continue;
        const toll = leader.reduce((sum, dot) => sum + 4 * inkIn(dot), isWithin ? shiftToll : leaderToll);
        for (const rows of settings) {
          const box = boxOf(end, rows, side);
          const isOutside = box[0] < 0 || box[1] < 0 || box[2] > width || box[3] > height;
          if (isOutside || hits(taken, box) || hits(covered, box)) continue;
          const crossed = inkIn(box);
          const cost = toll + 10 * (rows.length - 1) + (crossed && 80 + 6 * crossed);
          if (cost >= best.cost) continue;
          const at = frame.fromShare([end[0] / width, end[1] / height]);
          const from = leader.length ? caption.at : undefined;
          best = { cost, label: { ...caption, at, side, rows, from, box }, boxes: [box, ...leader] };
        }
      }
    }
    taken.push(...best.boxes);
    return best.label ?? [];
  }

  function placeAll(covered: Box[]): PlacedLabel[] {
    const taken = [
      ...fixed.map(({ at, text, side }) => boxOf(pixel(at), [text], side, 1.15 * LETTER)),
      ...[...fixed, ...shown].filter(({ area }) => !area).map(({ at }) => around(pixel(at), 5)),
    ];
    return shown.flatMap((caption) => place(caption, taken, covered));
  }

  const usual = placeAll([]);
  return (handle) => {
    const covered = handleAt(pixel(handle));
    return usual.some(({ box }) => hits(covered, box)) ? placeAll(covered) : usual;
  };
}
