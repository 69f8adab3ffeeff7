import type { Point } from '../numerics/geometry.ts';
import { findRoot } from '../numerics/roots.ts';

/** What the search needs of a stepper: the end and the size of its last step, and the state within it. */
export interface Steps {
  time: number;
  method: { size: number };
  pointAt(time: number): Point;
}

/** A condition to watch along an orbit. A zero at the very start is no crossing. */
export interface Watch {
  condition: (x: number, y: number, t: number) => number;
  /** 1 for crossings upward as the run proceeds, −1 for downward, and 0 (the default) for both. */
  direction?: -1 | 0 | 1;
  /** Whether the first crossing ends the run. */
  terminal?: boolean;
}

export interface EventCrossing {
  /** Which of the watched conditions crossed zero. */
  index: number;
  time: number;
  point: Point;
  direction: -1 | 1;
}

/** Off-centre, so that a periodic condition does not look the same at all three samples. */
const SPLIT = 0.472;
const GROWTH = 1.5;
/** The shortest piece, as a share of the step. */
const SHORTEST_PIECE = 1e-9;
/** After so many pieces of one step without a crossing, the condition counts as noise, and the pieces must grow. */
const MOST_IDLE_PIECES = 1000;

/**
 * Returns a function to call after each step, which gives the step's crossings in order. It walks the step in pieces
 * on which the condition is nearly straight or safely away from zero, so two crossings cannot cancel.
 */
export function watchCrossings(stepper: Steps, watch: Watch, index: number): () => EventCrossing[] {
  const valueAt = (time: number) => watch.condition(...stepper.pointAt(time), time);
  let from = stepper.time;
  let before = valueAt(from);
  // The condition may vary much faster than the orbit, so the pieces grow only gradually.
  let length = Infinity;
  let crossings: EventCrossing[];

  function moveTo(to: number, after: number): void {
    const direction = before < 0 ? 1 : -1;
    if (before * direction < 0 && after * direction >= 0 && watch.direction !== -direction) {
      // The value at the start may come from the step before, which rounds it differently.
      let time = findRoot((each) => (each === from ? before : valueAt(each)), from, to);
      // Ending just past the zero lets a restart go on without meeting the same crossing again.
      let nudge = (to - from) * Number.EPSILON;
      for (; valueAt(time) * direction < 0 && (to - time) / nudge > 1; nudge *= 2) time += nudge;
      const isPole = Math.abs(valueAt(time)) > 2 * Math.max(Math.abs(before), Math.abs(after));
      if (!isPole) crossings.push({ index, time, point: stepper.pointAt(time), direction });
    }
    from = to;
    before = after;
  }

  return () => {
    const { size } = stepper.method;
    const finest = SHORTEST_PIECE * Math.abs(size) + 8 * Number.EPSILON * Math.abs(stepper.time);
    let shortest = finest;
    let pieces = 0;
    crossings = [];
    while (from !== stepper.time && !(watch.terminal && crossings.length > 0)) {
      length = Math.max(shortest, Math.min(length, 0.51 * Math.abs(size)));
      const to = length < Math.abs(stepper.time - from) ? from + Math.sign(size) * length : stepper.time;
      const middle = from + SPLIT * (to - from);
      const value = valueAt(middle);
      const after = valueAt(to);
      const bend = Math.abs(value - before - SPLIT * (after - before));
      const clearance = before * after > 0 ? Math.min(Math.abs(before), Math.abs(after)) : 0;
      const doubt = (16 * bend) / Math.max(clearance, Math.abs(after - before));
      if (doubt > 1 && length > shortest) {
        length /= 2;
        continue;
      }
      // A condition that is all rounding noise never straightens, so each failure raises the floor.
      const isNoise = doubt > 1 || ++pieces > MOST_IDLE_PIECES * (crossings.length + 1);
      shortest = isNoise ? 2 * shortest : Math.max(finest, shortest / 1.2);
      if (!(doubt > 0.5)) length *= GROWTH;
      moveTo(middle, value);
      moveTo(to, after);
    }
    return crossings;
  };
}

/** Whether a condition changes with time alone, judged by sampling it. */
export function dependsOnTime({ condition }: Watch, [x, y]: Point, from: number, duration: number): boolean {
  const first = condition(x, y, from);
  return [0.137, SPLIT, 1].some((fraction) => condition(x, y, from + fraction * duration) !== first);
}
