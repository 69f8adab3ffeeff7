import { along, boxAround, span, type Bounds, type Point, type Range } from '../numerics/geometry.ts';
import { trace } from '../integrate/trace.ts';
import type { System, Scan } from '../model/types.ts';
import type { Stage } from '../numerics/stages.ts';

export interface SweepStep {
  value: number;
  /** Where the orbit had come to, and the greatest value of each variable as it settled there. */
  point: Point;
  max: Point;
}

export interface Sweep {
  /** Up the range and down again; fewer if the orbit was lost, and then `lost` says why. */
  steps: SweepStep[];
  lost?: string;
}

const STEPS_EACH_WAY = 60;
const MOST_ROUNDS = 25;
/** In shares of the window. Without the nudge, an orbit would stay on an equilibrium that has turned unstable. */
const NUDGE = 3e-3;
/** As a share of the swing itself, so that a small one that is still growing has not settled. */
const SETTLED = 1e-3;
const STEP_TOLERANCE = 1e-7;

/**
 * Moves a parameter up and down in small steps, and lets the orbit settle at each from where the last one left it.
 * It runs in rounds of `duration`, which should cover a lap or more. Yields the share of the work that is done.
 */
export function* sweepParameter(
  system: System,
  { name, range }: Scan,
  bounds: Bounds,
  duration: number,
): Generator<Stage<never>, Sweep> {
  const nudge: Point = [NUDGE * span(bounds.x), NUDGE * span(bounds.y)];
  const steps: SweepStep[] = [];
  let point = system.model.start;
  let swing = boxAround([point]);
  for (let step = 0; step <= 2 * STEPS_EACH_WAY; step++) {
    yield { progress: step / (2 * STEPS_EACH_WAY) };
    const value = along(range, 1 - Math.abs(step / STEPS_EACH_WAY - 1));
    const here = system.with({ [name]: value });
    // A nudge could knock a swinging orbit off its cycle, or undo its growth.
    if (span(swing.x) < nudge[0] && span(swing.y) < nudge[1])
      point = [point[0] + nudge[0], point[1] + nudge[1]];
    let max: Point = [Infinity, Infinity];
    for (let round = 0; round < MOST_ROUNDS; round++) {
      // The orbit is sampled as finely as its window demands.
      const closeUp = boxAround([
        point,
        [swing.x[0] - nudge[0], swing.y[0] - nudge[1]],
        [swing.x[1], swing.y[1]],
      ]);
      const { points, stop } = trace(here, point, { duration, bounds: closeUp, tolerance: STEP_TOLERANCE });
      if (stop.reason !== 'finished') return { steps, lost: stop.message };
      const before = max;
      point = points.at(-1)!;
      swing = boxAround(points);
      max = [swing.x[1], swing.y[1]];
      const isSettled = (range: Range, axis: number) =>
        Math.abs(max[axis] - before[axis]) < SETTLED * span(range);
      if ([closeUp.x, closeUp.y].every(isSettled)) break;
    }
    steps.push({ value, point, max });
  }
  return { steps };
}
