import type { VNode } from 'preact';
import { between, type Point } from '../../../solver/numerics/geometry.ts';
import { usePlayhead, type Playhead } from '../controls/Playback.tsx';
import { Dot } from '../plot/marks.tsx';
import type { Series } from '../plot/series.ts';

/** As a share of the time. A clock that was set to the time of a step may come back a rounding error short of it. */
const CLOCK_ROUNDING = 1e-12;

export interface Reading {
  time: number;
  point: Point;
}

/** One moment of an orbit, shared by its `TimeSeries`, its `CursorDot` in the plane and its `Playback`. */
export interface TimeCursor extends Playhead {
  series: Series;
  /** Nothing happens between two steps, as for a map, so the series is drawn as dots. */
  discrete: boolean;
  reading: Reading;
}

/** The state at a time: after the jump, if there is one then, and at the end, if the orbit stopped earlier. */
export function readingAt({ times, points }: Series, time: number, discrete = false): Reading {
  const reached = discrete ? time * (1 + CLOCK_ROUNDING) : time;
  const last = Math.max(
    0,
    times.findLastIndex((each) => each <= reached),
  );
  if (discrete || last === times.length - 1) return { time: times[last], point: points[last] };
  const share = (time - times[last]) / (times[last + 1] - times[last]);
  return { time, point: between(points[last], points[last + 1], share) };
}

interface Options {
  discrete?: boolean;
  autoplay?: boolean;
  /** The time at which the cursor stands at first. */
  opening?: number;
}

/** Without a series there is no cursor. */
export function useTimeCursor(series: Series, duration: number, options?: Options): TimeCursor;
export function useTimeCursor(
  series: Series | undefined,
  duration: number,
  options?: Options,
): TimeCursor | undefined;
export function useTimeCursor(
  series: Series | undefined,
  duration: number,
  { discrete = false, autoplay, opening }: Options = {},
): TimeCursor | undefined {
  const playhead = usePlayhead(duration, autoplay, opening);
  return series && { ...playhead, series, discrete, reading: readingAt(series, playhead.time, discrete) };
}

/** The cursor's place in the phase plane. At the start, the orbit's handle marks it already. */
export function CursorDot({ cursor }: { cursor?: TimeCursor }): VNode | null {
  if (!cursor?.time) return null;
  return (
    <g class="cursor-dot">
      <Dot at={cursor.reading.point} tone="good" size={5.5} />
    </g>
  );
}
