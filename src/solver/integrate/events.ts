import type { Point } from '../geometry.ts';
import { findRoot } from '../roots.ts';
import type { Stepper } from './stepper.ts';

/** A condition to watch along an orbit. A zero at the very start is no crossing. */
export interface Watch {
  condition: (x: number, y: number, t: number) => number;
  /** 1 for crossings upward as the run proceeds, −1 for downward, and 0 (the default) for both. */
  direction?: -1 | 0 | 1;
  /** Whether the first crossing ends the run. */
  terminal?: boolean;
}

export interface Crossing {
  /** Which of the watched conditions crossed zero. */
  index: number;
  time: number;
  point: Point;
  direction: -1 | 1;
}

/** Off-centre, so that a periodic condition does not look the same at all three samples. */
const SPLIT = 0.472;
const MAX_DEPTH = 30;
/** Bounds the work on a condition that is nothing but rounding noise. */
const MAX_SAMPLES_A_STEP = 100_000;

/**
 * Returns a function to call after each step, which gives the step's crossings in order. The step is cut up until
 * the condition is nearly straight or safely away from zero on each piece, so two crossings cannot cancel.
 */
export function watchCrossings(stepper: Stepper, watch: Watch, index: number): () => Crossing[] {
  const valueAt = (time: number) => watch.condition(...stepper.pointAt(time), time);
  let last = valueAt(stepper.time);
  // The condition may vary much faster than the orbit, so pieces grow only gradually from step to step.
  let longestAllowed = Infinity;

  return () => {
    const crossings: Crossing[] = [];
    const limit = Math.min(longestAllowed, 0.6 * Math.abs(stepper.method.size));
    let longest = 0;
    let samples = 0;

    function record(from: number, before: number, to: number, after: number): void {
      const direction = before < 0 ? 1 : -1;
      if (!(before !== 0 && after * direction >= 0 && before * direction < 0)) return;
      if (watch.direction === -direction) return;
      let time = after === 0 ? to : findRoot(valueAt, from, to);
      // Ending just past the zero lets a restart go on without meeting the same crossing again.
      let nudge = (to - from) * Number.EPSILON;
      for (; valueAt(time) * direction < 0 && (to - time) / nudge > 1; nudge *= 2) time += nudge;
      const isPole = Math.abs(valueAt(time)) > 2 * Math.max(Math.abs(before), Math.abs(after));
      if (!isPole) crossings.push({ index, time, point: stepper.pointAt(time), direction });
    }

    function scan(from: number, before: number, to: number, after: number, depth: number): void {
      const middle = from + SPLIT * (to - from);
      const value = valueAt(middle);
      const bend = Math.abs(value - before - SPLIT * (after - before));
      const clearance = before * after > 0 ? Math.min(Math.abs(before), Math.abs(after)) : 0;
      const isUnclear = 8 * bend > Math.max(clearance, Math.abs(after - before));
      const length = Math.abs(to - from);
      if ((isUnclear || length > limit) && depth < MAX_DEPTH && samples++ < MAX_SAMPLES_A_STEP) {
        scan(from, before, middle, value, depth + 1);
        scan(middle, value, to, after, depth + 1);
      } else {
        longest = Math.max(longest, length);
        record(from, before, middle, value);
        record(middle, value, to, after);
      }
    }

    scan(stepper.method.time, last, stepper.time, (last = valueAt(stepper.time)), 0);
    longestAllowed = stepper.mayRest ? Infinity : 3 * longest;
    return crossings;
  };
}

/** Whether a condition changes with time alone, judged by sampling it. */
export function dependsOnTime({ condition }: Watch, [x, y]: Point, from: number, duration: number): boolean {
  const first = condition(x, y, from);
  return [0.137, SPLIT, 1].some((fraction) => condition(x, y, from + fraction * duration) !== first);
}
