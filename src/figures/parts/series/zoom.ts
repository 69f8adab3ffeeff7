import { useLayoutEffect, useState } from 'preact/hooks';
import { span, type Range } from '../../../solver/numerics/geometry.ts';

/** Closer than this, an orbit's points are too far apart to show anything more. */
const MOST_ZOOM = 256;

/** A stretch of time of about this length, as nearly centred on `middle` as the orbit's duration allows. */
export function stretchAround(middle: number, length: number, duration: number): Range {
  const allowed = Math.min(duration, Math.max(duration / MOST_ZOOM, length));
  const start = Math.max(0, Math.min(duration - allowed, middle - allowed / 2));
  return [start, start + allowed];
}

export interface Zoom {
  shown: Range;
  canZoomIn: boolean;
  canZoomOut: boolean;
  /** Magnifies round the cursor. */
  by(factor: number): void;
  to(stretch: Range): void;
  reset(): void;
}

/** The stretch of time that a series shows. It slides to keep the cursor, which is at `time`, in view. */
export function useZoom(duration: number, time: number): Zoom {
  const [chosen, setChosen] = useState<Range>();
  const shown = chosen ?? [0, duration];
  const length = span(shown);
  const show = (middle: number, wanted: number): void =>
    setChosen(wanted < duration ? stretchAround(middle, wanted, duration) : undefined);
  useLayoutEffect(() => {
    if (time < shown[0]) show(time + length / 2, length);
    if (time > shown[1]) show(time - length / 2, length);
  }, [time]);
  useLayoutEffect(() => setChosen(undefined), [duration]);
  return {
    shown,
    canZoomIn: Math.round(duration / length) < MOST_ZOOM,
    canZoomOut: Boolean(chosen),
    by: (factor) => show(time, length / factor),
    to: ([from, to]) => show((from + to) / 2, to - from),
    reset: () => setChosen(undefined),
  };
}
