import { between, type Bounds, type Point } from '../../../solver/numerics/geometry.ts';
import { VIEW_BOX_HEIGHT, createFrame, type Frame, type Tick } from '../../../figures/parts/plot/frame.ts';
import { fittingTicks, widthOf } from './ticks.ts';
import { rateAt, readable, valueAt } from './window.ts';

/** Where a log axis puts zero and negative values: this many lengths below its start. */
const FAR = 10;
/** How far a chord may stray from the curve that a straight line becomes, as a share of the plot. */
const FLATNESS = 1e-3;
/** Enough halvings to cross all the decades that an axis can have. */
const MOST_HALVINGS = 160;
/** In pixels, on a phone: a plot with its numbers, their usual room, and what may hang over on the right. */
const [NARROWEST_PLOT, USUAL_MARGIN, OVERHANG] = [310, 38, 24];

function logFrame(bounds: Bounds, aspect: number): Frame {
  const ranges = [bounds.x, bounds.y];
  const log = bounds.log!;
  const shareOf = (value: number, axis: number): number => {
    const [low, high] = ranges[axis];
    if (!log[axis]) return (value - low) / (high - low);
    return Math.max(-FAR, Math.log(Math.max(0, value) / low) / Math.log(high / low));
  };
  const toShare = ([x, y]: Point): Point => [shareOf(x, 0), 1 - shareOf(y, 1)];
  const fromShare = ([across, down]: Point): Point => [
    valueAt(bounds.x, across, log[0]),
    valueAt(bounds.y, 1 - down, log[1]),
  ];

  /** Both coordinates are monotone along a segment, so its image stays in the box that its ends span. */
  function bend(from: Point, to: Point, halvings: number): Point[] {
    const [start, end] = [toShare(from), toShare(to)];
    const hidden = [0, 1].some(
      (axis) => Math.max(start[axis], end[axis]) < -0.01 || Math.min(start[axis], end[axis]) > 1.01,
    );
    const [across, down] = [end[0] - start[0], end[1] - start[1]];
    if (hidden || !halvings || !(Math.min(Math.abs(across), Math.abs(down)) > FLATNESS)) return [to];
    const middle = between(from, to, 0.5);
    const [u, v] = toShare(middle);
    const stray = Math.abs((u - start[0]) * down - (v - start[1]) * across) / Math.hypot(across, down);
    // Over a wide ratio the middle lies next to one end, and tells nothing about the rest.
    const wide = [0, 1].some((axis) => log[axis] && !(Math.abs(Math.log(to[axis] / from[axis])) < 1));
    if (!wide && stray < FLATNESS) return [to];
    return [...bend(from, middle, halvings - 1), ...bend(middle, to, halvings - 1)];
  }

  return {
    ...createFrame(bounds, aspect),
    toShare,
    fromShare,
    toViewBox(point) {
      const [across, down] = toShare(point);
      return [across * aspect * VIEW_BOX_HEIGHT, down * VIEW_BOX_HEIGHT];
    },
    turn: (direction, at) => [
      (direction[0] * aspect) / rateAt(bounds.x, at[0], log[0]),
      -direction[1] / rateAt(bounds.y, at[1], log[1]),
    ],
    snap: (share) =>
      fromShare(share).map((value, axis) =>
        Math.min(ranges[axis][1], Math.max(ranges[axis][0], readable(value, ranges[axis], log[axis]))),
      ) as Point,
    refine: (line) => line.flatMap((to, index) => (index ? bend(line[index - 1], to, MOST_HALVINGS) : [to])),
  };
}

/** A frame for any window that a reader may choose: on log axes, very wide or very narrow. */
export function scaledFrame(bounds: Bounds, aspect: number): Frame {
  const frame = (bounds.log?.includes(true) ? logFrame : createFrame)(bounds, aspect);
  const up = fittingTicks({
    range: bounds.y,
    log: bounds.log?.[1],
    place: (value) => (frame.toShare([bounds.x[0], value])[1] * (NARROWEST_PLOT - USUAL_MARGIN)) / aspect,
    extent: () => 16,
  });
  const margin = Math.ceil(Math.max(USUAL_MARGIN, ...up.map(([, label]) => widthOf(label) + 4)));
  const width = NARROWEST_PLOT - margin;
  const place = (value: number): number => frame.toShare([value, bounds.y[0]])[0] * width;
  const across = fittingTicks({ range: bounds.x, log: bounds.log?.[0], place, extent: widthOf }).map(
    ([value, label]): Tick => {
      const half = widthOf(label) / 2;
      return [value, place(value) + half > width + OVERHANG || place(value) - half < -margin ? '' : label];
    },
  );
  return {
    ...frame,
    ticks: (axis) => (axis ? up : across),
    margin: margin > USUAL_MARGIN ? margin : undefined,
  };
}
