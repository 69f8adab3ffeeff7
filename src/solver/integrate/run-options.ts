import type { Point } from '../numerics/geometry.ts';
import type { System } from '../model/types.ts';

export interface StepperOptions {
  /** Negative to run backward. */
  duration: number;
  /** The time at the start; 0 by default. */
  from?: number;
  /** The relative error allowed in one step; 1e-9 by default. */
  tolerance?: number;
  /** 100,000 by default. */
  maxSteps?: number;
  /** Whether to sum the field's divergence along the orbit. */
  divergence?: boolean;
  /** Promises that the caller applies the model's pulses. Without it, a model that has any is refused. */
  betweenPulses?: boolean;
}

const DEFAULT_TOLERANCE = 1e-9;
const DEFAULT_MAX_STEPS = 100_000;

/** The options with their defaults. Throws, with the cause, if there can be no such run. */
export function checkRun(
  system: System,
  start: Point,
  options: StepperOptions,
): Required<Omit<StepperOptions, 'betweenPulses'>> {
  const {
    duration,
    from = 0,
    tolerance = DEFAULT_TOLERANCE,
    maxSteps = DEFAULT_MAX_STEPS,
    divergence = false,
  } = options;
  if (system.model.kind !== 'flow') throw new RangeError('A map is iterated, not integrated.');
  if (system.model.events.length > 0 && !options.betweenPulses)
    throw new RangeError('This method would ignore the model’s pulses.');
  if (!Number.isFinite(start[0] + start[1])) throw new RangeError('The start must be two finite numbers.');
  if (!Number.isFinite(from + duration)) throw new RangeError('The start time and duration must be finite.');
  if (!(tolerance > 0 && tolerance < 1)) throw new RangeError('The tolerance must lie between 0 and 1.');
  return { duration, from, tolerance, maxSteps, divergence };
}
