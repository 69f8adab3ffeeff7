import { TINY } from '../numerics/extremes.ts';
import { span, type Matrix, type Point } from '../numerics/geometry.ts';
import { switchesOf } from '../model/switches.ts';
import type { System } from '../model/types.ts';
import { Coordinates } from './coordinates.ts';
import { Dop853 } from './dop853.ts';
import type { Method } from './method.ts';
import { Radau } from './radau.ts';
import { findRest } from './rest.ts';
import { checkRun, type StepperOptions } from './run-options.ts';
import { isHeldBack, StiffnessWatch } from './stiffness.ts';
import type { StopReason } from './stop.ts';
import { logStretchOf, SwitchWatch } from './switch-watch.ts';

/** Past this size a solution counts as unbounded. */
export const HUGE = 1e100;
const STEPS_BETWEEN_REVIEWS = { explicit: 32, implicit: 8 };
/** Further than this factor from the window's size, a population is apt to change exponentially, and needs logs. */
const ORDINARY = 1e4;
/** Rounding alone errs by about this much. */
const FINEST_TOLERANCE = 1e-15;
const FINEST_IMPLICIT_TOLERANCE = 1e-13;
/** As a share of the starting time, so that the clock moves. */
const SHORTEST_FIRST_STEP = 1e-12;
/** The size that a variable at zero is taken to have, as a share of the window. */
const SIZE_AT_ZERO = 1e-3;
/** A large logarithm has a large rounding error, so its tolerance grows by this share of it. */
const LOG_ALLOWANCE = 1e-3;
/** Near zero an error is measured against these shares of the variable's peak and of the window. */
const FLOOR_OF_PEAK = 1e-3;
const FLOOR_OF_WINDOW = 1e-12;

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
  /** The smooth equations of the last step. They differ from the model's if that has switches. */
  system: System;
  method: Method;
  coordinates: Coordinates;
  /** Null for a model without switches. */
  readonly switching: SwitchWatch | null;
  /** The slopes of the unknowns, if the last step was one of rest. */
  restRates: Point | null = null;
  readonly tolerance: number;
  /** The largest size of each variable so far. */
  readonly peaks: Point;
  nextSize = 0;
  private readonly end: number;
  private readonly maxSteps: number;
  private readonly sumsDivergence: boolean;
  private readonly spans: Point;
  private readonly startSize: number;
  private readonly stiffness = new StiffnessWatch();
  private nextReview = STEPS_BETWEEN_REVIEWS.explicit;
  private divergenceBefore = 0;
  /** The end of the run, or a switch before it. No step goes further. */
  private horizon = 0;

  constructor(system: System, start: Point, options: StepperOptions) {
    const { duration, from, tolerance, maxSteps, divergence } = checkRun(system, start, options);
    this.time = from;
    this.end = this.horizon = from + duration;
    this.x = start[0];
    this.y = start[1];
    this.tolerance = Math.max(tolerance, FINEST_TOLERANCE);
    this.maxSteps = maxSteps;
    this.sumsDivergence = divergence;
    this.mayRest = system.autonomous && !divergence;
    this.spans = [span(system.model.bounds.x), span(system.model.bounds.y)];
    this.peaks = [Math.abs(this.x), Math.abs(this.y)];
    this.startSize = Math.max(...this.peaks, ...this.spans);
    const switches = switchesOf(system.model);
    this.switching = switches && new SwitchWatch(system, switches, start, from, duration);
    this.system = this.switching?.regime.system ?? system;
    this.coordinates = new Coordinates(this.system, start, divergence);
    this.method = new Dop853(this.coordinates);
    this.begin();
    this.nextSize = this.firstSize(duration / 100);
    if (this.end === from) this.reason = 'finished';
    else if (!(this.pace() < Infinity)) this.reason = 'undefined';
  }

  /** Takes one step, or returns false and leaves the cause in `reason`. */
  advance(): boolean {
    if (this.reason) return false;
    if (this.steps >= this.maxSteps) {
      const isStiff = !this.stiffness.isStiff && isHeldBack(this.jacobian(), this.nextSize);
      this.reason = isStiff ? 'stiff' : 'step-limit';
      return false;
    }
    if (this.switching?.passage) this.enterRegime(this.switching.regime.system);
    else if (this.steps === this.nextReview) this.review();
    else if (this.needsLogs() !== this.coordinates.inLogs) this.begin();
    else if (this.steps > 0) this.method.moveOn();
    const { method, coordinates, peaks } = this;
    if (this.switching) this.horizon = this.switching.horizon(this.time, this.nextSize, this.end);
    const remaining = this.horizon - this.time;
    if (this.restRates) {
      method.size = remaining;
      method.coast(...this.restRates);
    } else if (!this.takeStep()) return false;

    this.steps++;
    this.x = coordinates.toValue(0, method.u1);
    this.y = coordinates.toValue(1, method.v1);
    this.time = method.size === remaining ? this.horizon : this.time + method.size;
    if (this.sumsDivergence) this.divergence = (this.divergenceBefore = this.divergence) + method.change(2);
    if (this.switching) this.stopAtSwitch(this.switching);
    peaks[0] = Math.max(peaks[0], Math.abs(this.x));
    peaks[1] = Math.max(peaks[1], Math.abs(this.y));
    if (peaks[0] > HUGE || peaks[1] > HUGE) this.reason = 'blow-up';
    else if (this.time === this.end) this.reason = 'finished';
    return true;
  }

  /** One variable at a time within the last step. */
  valueAt(axis: number, time: number): number {
    return this.coordinates.toValue(axis, this.unknownAt(axis, time));
  }

  pointAt(time: number): Point {
    return time === this.time ? [this.x, this.y] : [this.valueAt(0, time), this.valueAt(1, time)];
  }

  /** The integral of the divergence up to a time within the last step. */
  divergenceAt(time: number): number {
    const { method } = this;
    return this.divergenceBefore + method.changeAt(2, (time - method.time) / method.size);
  }

  private unknownAt(axis: number, time: number): number {
    const { method } = this;
    return (axis ? method.v0 : method.u0) + method.changeAt(axis, (time - method.time) / method.size);
  }

  private jacobian(): Matrix {
    return this.coordinates.jacobianAt(this.x, this.y, this.time);
  }

  private needsLogs(): boolean {
    const { isPopulation } = this.coordinates;
    const isExtreme = (size: number) => !(size > 1 / ORDINARY && size < ORDINARY);
    return (
      (isPopulation[0] && isExtreme(this.x / this.spans[0])) ||
      (isPopulation[1] && isExtreme(this.y / this.spans[1])) ||
      this.stiffness.isStiff
    );
  }

  /** Starts the method afresh, in the coordinates that suit the present state. */
  private begin(): void {
    const { coordinates } = this;
    coordinates.inLogs = this.needsLogs();
    this.method.begin(this.time, coordinates.toUnknown(0, this.x), coordinates.toUnknown(1, this.y));
  }

  /** Goes on with other equations or the other method. A population too small for a number keeps its logarithm. */
  private restart(system: System): void {
    const before = this.coordinates;
    const point: Point = [this.x, this.y];
    const isFaint = (axis: number) =>
      before.inLogs && before.isPopulation[axis] && system.perCapita[axis] && Math.abs(point[axis]) < TINY;
    const sides = point.map((value, axis) => (isFaint(axis) ? before.toValue(axis, 0) : value)) as Point;
    const coordinates = (this.coordinates = new Coordinates(system, sides, this.sumsDivergence));
    coordinates.inLogs = this.needsLogs();
    const [u, v] = point.map((value, axis) =>
      isFaint(axis) ? this.unknownAt(axis, this.time) : coordinates.toUnknown(axis, value),
    );
    this.system = system;
    this.method = this.stiffness.isStiff ? new Radau(coordinates) : new Dop853(coordinates);
    this.method.begin(this.time, u, v);
  }

  /** Prepares a step as usual, but first asks whether the run has turned stiff, ceased to be, or come to rest. */
  private review(): void {
    const { stiffness } = this;
    if (stiffness.changes(this.steps, this.nextSize, this.end - this.time, () => this.jacobian()))
      this.restart(this.system);
    else if (this.needsLogs() !== this.coordinates.inLogs) this.begin();
    else this.method.moveOn();
    if (this.mayRest) this.restRates = findRest(this);
    this.nextReview = this.steps + STEPS_BETWEEN_REVIEWS[stiffness.isStiff ? 'implicit' : 'explicit'];
  }

  /** Cuts the last step back to where its equations ceased to hold, if they did. */
  private stopAtSwitch(switching: SwitchWatch): void {
    const passage = switching.check(this);
    if (!passage) return;
    this.time = passage.time;
    [this.x, this.y] = passage.point;
    if (this.sumsDivergence) this.divergence = this.divergenceAt(this.time) + logStretchOf(passage);
    if (switching.isStuck) this.reason = 'singular';
  }

  private enterRegime(system: System): void {
    this.restart(system);
    this.restRates = null;
    this.nextSize = this.firstSize(this.nextSize);
    this.nextReview = Math.max(this.nextReview, this.steps + 1);
  }

  /** A cautious size for a step that follows no other, in the direction of `longest`. */
  private firstSize(longest: number): number {
    const size = Math.min(0.05 / this.pace(), Math.abs(longest));
    return Math.sign(longest) * Math.max(size || 0, SHORTEST_FIRST_STEP * Math.abs(this.time));
  }

  /** How fast the faster variable is changing, for its size. One at zero has no size, so the window lends it one. */
  pace(): number {
    const { method } = this;
    const { u0, v0 } = method;
    return Math.max(
      Math.abs(method.startRate(0)) / this.scale(0, u0, u0 || SIZE_AT_ZERO * this.spans[0]),
      Math.abs(method.startRate(1)) / this.scale(1, v0, v0 || SIZE_AT_ZERO * this.spans[1]),
    );
  }

  private takeStep(): boolean {
    const { method, time } = this;
    const tolerance = this.stiffness.isStiff
      ? Math.max(this.tolerance, FINEST_IMPLICIT_TOLERANCE)
      : this.tolerance;
    const { isPopulation, inLogs } = this.coordinates;
    const remaining = this.horizon - time;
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
        // A step that was cut short says nothing about the next.
        if (size === remaining) return true;
        this.nextSize = size * Math.min(growth, growthAfter(error));
        if (time + this.nextSize !== time) return true;
      }
      const factor = 0.75 * error ** (-1 / method.errorOrder);
      size *= factor > 0.2 && factor < 1 ? factor : 0.2;
      if (Math.abs(size) <= 4 * Number.EPSILON * Math.abs(time) + TINY) {
        const hasGrown = Math.max(Math.abs(this.x), Math.abs(this.y)) > 10 * this.startSize;
        this.reason = hasGrown ? 'blow-up' : Number.isNaN(error) ? 'undefined' : 'singular';
        return false;
      }
    }
  }

  /** What an unknown's error is measured against. In a logarithm it is relative already; in a root it counts twice. */
  scale(axis: number, before: number, after: number): number {
    const { isPopulation, inLogs } = this.coordinates;
    if (isPopulation[axis]) return inLogs ? 1 + LOG_ALLOWANCE * Math.abs(before) : Math.abs(before) / 2;
    const width = this.spans[axis];
    const floor = FLOOR_OF_PEAK * Math.min(this.peaks[axis], width) + FLOOR_OF_WINDOW * width;
    return Math.max(Math.abs(before), Math.abs(after), floor);
  }
}
