import type { Bounds, Point } from '../numerics/geometry.ts';
import type { System } from '../model/types.ts';
import { withinBudget } from '../numerics/work.ts';
import { Polyline } from './polyline.ts';
import { Stepper } from './stepper.ts';
import { describeStop, type Stop } from './stop.ts';

/** An orbit to draw, in the order in which it was computed. */
export interface Orbit {
  times: number[];
  points: Point[];
  stop: Stop;
}

export interface TraceOptions {
  /** Negative to run backward. */
  duration: number;
  /** The window that the orbit should look smooth in; the model's by default. The orbit may leave it. */
  bounds?: Bounds;
  tolerance?: number;
}

/** An orbit ends, and says so, with the step that takes it past this many points. */
export const MAX_POINTS = 20_000;
const DRAWING_TOLERANCE = 1e-8;

export function trace(system: System, start: Point, options: TraceOptions): Orbit {
  const { duration, bounds = system.model.bounds, tolerance = DRAWING_TOLERANCE } = options;
  const stepper = new Stepper(system, start, { duration, tolerance, maxSteps: 30_000 });
  const line = new Polyline(stepper, bounds);
  const { times, points } = line;
  const isWhole = withinBudget(() => {
    while (points.length < MAX_POINTS && stepper.advance()) line.extend();
  });
  return { times, points, stop: describeStop((isWhole && stepper.reason) || 'step-limit', stepper.time) };
}
