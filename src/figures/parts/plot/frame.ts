import { createContext, type ComponentType } from 'preact';
import { useContext } from 'preact/hooks';
import { formatNumber } from '../../../solver/numerics/format.ts';
import { span, type Bounds, type Point, type Range } from '../../../solver/numerics/geometry.ts';
import type { InferInput } from 'valibot';
import type { tone } from '../../settings/marks.ts';

export type Tone = InferInput<typeof tone>;

/** The height of a plot in the units that paths are written in: fine enough for whole numbers on any screen. */
export const VIEW_BOX_HEIGHT = 2000;

/** Takes a plot's data to its SVG view box and back. */
export interface Frame {
  bounds: Bounds;
  /** Width over height. */
  aspect: number;
  /** Shares of the width from the left, and of the height from the top. */
  toShare(point: Point): Point;
  fromShare(share: Point): Point;
  toViewBox(point: Point): Point;
  /** The way that a direction at a point runs on the view box. */
  turn(direction: Point, at: Point): Point;
  /** The readable point nearest to a place, inside the plot. */
  snap(share: Point): Point;
  ticks(axis: number): Tick[];
  /** Adds the points that a line needs where the scales bend it. */
  refine?(line: Point[]): Point[];
  /** Room for the numbers on the left, in pixels, where the usual is too little. */
  margin?: number;
}

export type Tick = [value: number, label: string];

export function createFrame(bounds: Bounds, aspect: number): Frame {
  const { x, y } = bounds;
  const toShare = (point: Point): Point => [(point[0] - x[0]) / span(x), (y[1] - point[1]) / span(y)];
  const fromShare = ([across, down]: Point): Point => [x[0] + across * span(x), y[1] - down * span(y)];
  return {
    bounds,
    aspect,
    toShare,
    fromShare,
    turn: (direction) => [(direction[0] * aspect) / span(x), -direction[1] / span(y)],
    snap: (share) => fromShare(share).map((value, axis) => snap(value, axis ? y : x)) as Point,
    ticks: (axis) =>
      ticksOf(axis ? y : x, axis ? (aspect > 1.7 ? 4 : 6) : 7).map((value) => [
        value,
        formatNumber(value, 8),
      ]),
    toViewBox(point) {
      const share = toShare(point);
      return [share[0] * aspect * VIEW_BOX_HEIGHT, share[1] * VIEW_BOX_HEIGHT];
    },
  };
}

export const FrameContext = createContext<Frame | null>(null);

/** What the lab adds to the plots inside it. It comes through a context so that lessons do not load it. */
export interface ViewportTools {
  /** A model's window on the chosen scales. It has `log`, and a plot of such a window can be moved. */
  scaled(bounds: Bounds): Bounds;
  createFrame: typeof createFrame;
  Steering: ComponentType<{ onPick?: (point: Point) => void }>;
}

export const ViewportContext = createContext<ViewportTools | null>(null);

export function useFrame(): Frame {
  return useContext(FrameContext)!;
}

export function percent(share: number): string {
  return `${+(100 * share).toFixed(2)}%`;
}

/** The power of ten that cuts a range into 100 to 1,000 parts: dragged values snap to it, and so stay readable. */
function resolutionOf(range: Range): number {
  return 10 ** Math.floor(Math.log10(span(range) / 100));
}

export function snap(value: number, range: Range): number {
  const step = resolutionOf(range);
  return Math.min(range[1], Math.max(range[0], +(Math.round(value / step) * step).toPrecision(12)));
}

/** The least round number that cuts a range into at most about `count` intervals. */
export function roundStep(range: Range, count: number): number {
  const rough = span(range) / count;
  const power = 10 ** Math.floor(Math.log10(rough));
  return power * ([1, 2, 5].find((factor) => factor * power >= rough * 0.999) ?? 10);
}

/** Round values across a range, at most about `count` intervals of them. */
export function ticksOf(range: Range, count: number): number[] {
  const step = roundStep(range, count);
  const first = Math.ceil(range[0] / step - 1e-9);
  const length = Math.floor(range[1] / step + 1e-9) - first + 1;
  return Array.from({ length }, (_, index) => +((first + index) * step).toPrecision(12));
}
