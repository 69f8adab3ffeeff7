import { TINY } from '../numerics/extremes.ts';
import { span, type Point } from '../numerics/geometry.ts';
import type { System } from '../model/types.ts';
import { Coordinates } from './coordinates.ts';
import { Dop853 } from './dop853.ts';
import type { StopReason } from './stop.ts';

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

/** Past this size a solution counts as unbounded. */
export const HUGE = 1e100;
const STEPS_BETWEEN_REST_CHECKS = 32;
/** Further than this factor from the window's size, a population is apt to change exponentially, and needs logs. */
const ORDINARY = 1e4;
const DEFAULT_TOLERANCE = 1e-9;
/** Rounding alone errs by about this much. */
const FINEST_TOLERANCE = 1e-15;
/** As a share of the starting time, so that the clock moves. */
const SHORTEST_FIRST_STEP = 1e-12;
/** The size that a variable at zero is taken to have, as a share of the window. */
const SIZE_AT_ZERO = 1e-3;
/** A large logarithm has a large rounding error, so its tolerance grows by this share of it. */
const LOG_ALLOWANCE = 1e-3;
/** Near zero an error is measured against these shares of the variable's peak and of the window. */
const FLOOR_OF_PEAK = 1e-3;
const FLOOR_OF_WINDOW = 1e-12;
/** A falling population no longer matters below this share of the error allowed at its peak. */
const DIED_OUT = 1e-9;

/**
 * The next step as a multiple of an accepted one. It aims at a sixth of the allowed error, and near there moves only
 * half way to the ideal size, which saves most rejections. No step can begin without it, so it avoids a slow power.
 */
const growthAfter = (error: number) => 0.7 + 0.2 / (0.035 + Math.sqrt(Math.sqrt(error)));

/** Follows one orbit of a flow, a step at a time, choosing each step to meet the tolerance. */
export class Stepper {
  /** The end of the last step, which began at `method.time`. */
  time = 0;
  x = 0;
  y = 0;
  /** The integral of the divergence up to `time`, if it was asked for. */
  divergence = 0;
  steps = 0;
  /** Why there is no further step. */
  reason: StopReason | null = null;
  /** Whether an orbit that has come to rest may cover the remaining time in one step. */
  mayRest: boolean;
  readonly method: Dop853;
  readonly coordinates: Coordinates;
  /** The slopes of the unknowns, if the last step was one of rest. */
  restRates: Point | null = null;
  private readonly system: System;
  private readonly end: number;
  private readonly tolerance: number;
  private readonly maxSteps: number;
  private readonly sumsDivergence: boolean;
  private readonly spans: Point;
  /** The largest size of each variable so far. */
  private readonly peaks: Point;
  private readonly startSize: number;
  private nextSize = 0;

  constructor(system: System, start: Point, options: StepperOptions) {
    const {
      duration,
      from = 0,
      tolerance = DEFAULT_TOLERANCE,
      maxSteps = 100_000,
      divergence = false,
    } = options;
    if (system.model.kind !== 'flow') throw new RangeError('A map is iterated, not integrated.');
    if (system.model.events.length > 0 && !options.betweenPulses)
      throw new RangeError('This method would ignore the model’s pulses.');
    if (!Number.isFinite(start[0] + start[1])) throw new RangeError('The start must be two finite numbers.');
    if (!Number.isFinite(from + duration))
      throw new RangeError('The start time and duration must be finite.');
    if (!(tolerance > 0 && tolerance < 1)) throw new RangeError('The tolerance must lie between 0 and 1.');
    this.system = system;
    this.time = from;
    this.end = from + duration;
    this.x = start[0];
    this.y = start[1];
    this.tolerance = Math.max(tolerance, FINEST_TOLERANCE);
    this.maxSteps = maxSteps;
    this.sumsDivergence = divergence;
    this.mayRest = system.autonomous && !divergence;
    this.spans = [span(system.model.bounds.x), span(system.model.bounds.y)];
    this.peaks = [Math.abs(this.x), Math.abs(this.y)];
    this.startSize = Math.max(...this.peaks, ...this.spans);
    this.coordinates = new Coordinates(system, start, divergence);
    this.method = new Dop853(this.coordinates);
    this.begin();

    const fastest = Math.max(this.pace(0), this.pace(1));
    const shortest = SHORTEST_FIRST_STEP * Math.abs(from);
    this.nextSize =
      Math.sign(duration) * Math.max(Math.min(0.05 / fastest, Math.abs(duration) / 100), shortest);
    if (this.end === from) this.reason = 'finished';
    else if (!(fastest < Infinity)) this.reason = 'undefined';
  }

  /** Takes one step, or returns false and leaves the cause in `reason`. */
  advance(): boolean {
    if (this.reason) return false;
    const { method, coordinates, peaks } = this;
    if (this.steps >= this.maxSteps) {
      this.reason = this.isStiff() ? 'stiff' : 'step-limit';
      return false;
    }
    if (this.needsLogs() !== coordinates.inLogs) this.begin();
    else if (this.steps > 0) method.moveOn();
    if (this.mayRest && this.steps > 0 && this.steps % STEPS_BETWEEN_REST_CHECKS === 0) {
      this.restRates = this.findRest();
    }
    const remaining = this.end - this.time;
    if (this.restRates) {
      method.size = remaining;
      method.coast(...this.restRates);
    } else if (!this.takeStep()) return false;

    const x = coordinates.toValue(0, method.u1);
    const y = coordinates.toValue(1, method.v1);
    this.steps++;
    this.x = x;
    this.y = y;
    this.time += method.size;
    peaks[0] = Math.max(peaks[0], Math.abs(x));
    peaks[1] = Math.max(peaks[1], Math.abs(y));
    if (this.sumsDivergence) this.divergence += method.change(2);
    if (peaks[0] > HUGE || peaks[1] > HUGE) this.reason = 'blow-up';
    else if (method.size === remaining) {
      this.time = this.end;
      this.reason = 'finished';
    }
    return true;
  }

  /** One variable at a time within the last step. */
  valueAt(axis: number, time: number): number {
    const { method } = this;
    const change = method.changeAt(axis, (time - method.time) / method.size);
    return this.coordinates.toValue(axis, (axis ? method.v0 : method.u0) + change);
  }

  pointAt(time: number): Point {
    return time === this.time ? [this.x, this.y] : [this.valueAt(0, time), this.valueAt(1, time)];
  }

  /** The integral of the divergence up to a time within the last step. */
  divergenceAt(time: number): number {
    const { method } = this;
    return this.divergence - method.change(2) + method.changeAt(2, (time - method.time) / method.size);
  }

  private needsLogs(): boolean {
    const { isPopulation } = this.coordinates;
    const isExtreme = (size: number) => !(size > 1 / ORDINARY && size < ORDINARY);
    return (
      (isPopulation[0] && isExtreme(this.x / this.spans[0])) ||
      (isPopulation[1] && isExtreme(this.y / this.spans[1]))
    );
  }

  /** Starts the method afresh, in the coordinates that suit the present state. */
  private begin(): void {
    const { coordinates } = this;
    coordinates.inLogs = this.needsLogs();
    this.method.begin(this.time, coordinates.toUnknown(0, this.x), coordinates.toUnknown(1, this.y));
  }

  /** How fast a variable is changing, for its size. One at zero has no size, so the window lends it one. */
  private pace(axis: number): number {
    const { method } = this;
    const unknown = axis ? method.v0 : method.u0;
    return (
      Math.abs(method.startRate(axis)) / this.scale(axis, unknown, unknown || SIZE_AT_ZERO * this.spans[axis])
    );
  }

  private takeStep(): boolean {
    const { method, tolerance, time } = this;
    const { isPopulation, inLogs } = this.coordinates;
    const remaining = this.end - time;
    let size = this.nextSize;
    for (let growth = 6; ; growth = 1) {
      // Rounding the size keeps the clock exactly in step with the state.
      method.size = size = 1.01 * Math.abs(size) >= Math.abs(remaining) ? remaining : time + size - time;
      method.step();
      let error = method.error(
        tolerance * this.scale(0, method.u0, method.u1),
        tolerance * this.scale(1, method.v0, method.v1),
      );
      // A logarithm can grow with no error at all until its variable overflows.
      if (inLogs && ((isPopulation[0] && method.u1 > 300) || (isPopulation[1] && method.v1 > 300)))
        error = Infinity;
      if (error <= 1) {
        this.nextSize = size * Math.min(growth, growthAfter(error));
        if (time + this.nextSize !== time) return true;
      }
      const factor = 0.75 * error ** -0.125;
      size *= factor > 0.2 && factor < 1 ? factor : 0.2;
      if (Math.abs(size) <= 4 * Number.EPSILON * Math.abs(time) + TINY) {
        const hasGrown = Math.max(Math.abs(this.x), Math.abs(this.y)) > 10 * this.startSize;
        this.reason = hasGrown ? 'blow-up' : Number.isNaN(error) ? 'undefined' : 'singular';
        return false;
      }
    }
  }

  /** What an unknown's error is measured against. In a logarithm it is relative already; in a root it counts twice. */
  private scale(axis: number, before: number, after: number): number {
    const { isPopulation, inLogs } = this.coordinates;
    if (isPopulation[axis]) return inLogs ? 1 + LOG_ALLOWANCE * Math.abs(before) : Math.abs(before) / 2;
    const width = this.spans[axis];
    const floor = FLOOR_OF_PEAK * Math.min(this.peaks[axis], width) + FLOOR_OF_WINDOW * width;
    return Math.max(Math.abs(before), Math.abs(after), floor);
  }

  /**
   * Near an attracting equilibrium stability, not accuracy, limits the step. Once Newton's method puts the orbit
   * within the noise of one, nothing more happens, except that a dying population decays at a steady rate.
   */
  private findRest(): Point | null {
    const { x, y, method, system, tolerance } = this;
    const { isPopulation, inLogs } = this.coordinates;
    const move = Math.max(this.pace(0), this.pace(1)) * this.nextSize;
    // This spares most orbits the Jacobian. It would not do for logarithms, as a dying population's keeps falling.
    if (!inLogs && move * move > tolerance) return null;
    const [a, b, c, d] = system.jacobian(x, y);
    const [f, g] = system.field(x, y);
    const determinant = a * d - b * c;
    const adjugate = [d * f - b * g, a * g - c * f];
    const nearsLineOfEquilibria = determinant === 0 && adjugate[0] === 0 && adjugate[1] === 0;
    const offsets = nearsLineOfEquilibria
      ? [f / (a + d), g / (a + d)]
      : adjugate.map((value) => value / determinant);
    const rates: Point = [0, 0];
    let growth = determinant > 0 || nearsLineOfEquilibria ? (a + d) * this.nextSize : NaN;
    for (const axis of [0, 1]) {
      const size = Math.abs(axis ? y : x);
      const logarithmic = inLogs && isPopulation[axis];
      const rate = method.startRate(axis);
      if (logarithmic && size === 0 && rate === 0) {
        // On an invariant axis only the motion along it counts.
        growth = (axis ? a : d) * this.nextSize;
        offsets[1 - axis] = axis ? f / a : g / d;
        continue;
      }
      const scale = isPopulation[axis] ? size : this.scale(axis, size, size);
      if (Math.abs(offsets[axis]) <= 10 * tolerance * scale && scale > 0) continue;
      const isDying =
        logarithmic && rate * this.nextSize < 0 && size < DIED_OUT * tolerance * this.peaks[axis];
      if (!isDying || Math.abs(rate / (axis ? d : a) - 1) > tolerance) return null;
      rates[axis] = rate;
    }
    return growth < 0 ? rates : null;
  }

  /** Whether the step is about as long as the fastest decay allows. */
  private isStiff(): boolean {
    const [a, b, c, d] = this.system.jacobian(this.x, this.y, this.time);
    const spread = Math.sqrt(Math.max(0, ((a - d) / 2) ** 2 + b * c));
    return spread * Math.abs(this.nextSize) - ((a + d) / 2) * this.nextSize > 2;
  }
}
