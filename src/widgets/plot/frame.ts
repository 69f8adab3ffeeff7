import { createContext } from 'preact';
import { useContext } from 'preact/hooks';
import { span, type Bounds, type Point, type Range } from '../../solver/geometry.ts';

export type Tone = 'ink' | 'muted' | 'prey' | 'predator' | 'accent' | 'good' | 'bad';

/** The height of a plot in the units that paths are written in, whatever its size on the screen. */
export const CANVAS_HEIGHT = 1000;

/** Takes a plot's data to its canvas and back. */
export interface Frame {
  bounds: Bounds;
  /** Width over height. */
  aspect: number;
  /** Shares of the width from the left, and of the height from the top. */
  toShare(point: Point): Point;
  fromShare(share: Point): Point;
  toCanvas(point: Point): Point;
}

export function createFrame(bounds: Bounds, aspect: number): Frame {
  const { x, y } = bounds;
  const toShare = (point: Point): Point => [(point[0] - x[0]) / span(x), (y[1] - point[1]) / span(y)];
  return {
    bounds,
    aspect,
    toShare,
    fromShare: ([across, down]) => [x[0] + across * span(x), y[1] - down * span(y)],
    toCanvas(point) {
      const [across, down] = toShare(point);
      return [across * aspect * CANVAS_HEIGHT, down * CANVAS_HEIGHT];
    },
  };
}

export const FrameContext = createContext<Frame | null>(null);

export function useFrame(): Frame {
  return useContext(FrameContext)!;
}

export function percent(share: number): string {
  return `${+(100 * share).toFixed(2)}%`;
}

/** The power of ten that cuts a range into 100 to 1,000 parts: dragged values snap to it, and so stay readable. */
export function resolutionOf(range: Range): number {
  return 10 ** Math.floor(Math.log10(span(range) / 100));
}

export function snap(value: number, range: Range): number {
  const step = resolutionOf(range);
  return Math.min(range[1], Math.max(range[0], +(Math.round(value / step) * step).toPrecision(12)));
}

/** Round values across a range, at most about `count` intervals of them. */
export function ticksOf(range: Range, count: number): number[] {
  const rough = span(range) / count;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((factor) => factor * power >= rough * 0.999) ?? 10);
  const first = Math.ceil(range[0] / step - 1e-9);
  const length = Math.floor(range[1] / step + 1e-9) - first + 1;
  return Array.from({ length }, (_, index) => +((first + index) * step).toPrecision(12));
}
