import { span, type Bounds, type Point } from '../numerics/geometry.ts';
import type { Stepper } from './stepper.ts';

/** How far the line may stray at each of the two stages, sampling and thinning, as a share of the window. */
const FLATNESS = 4e-4;
const MAX_DEPTH = 12;
const AXES = [0, 1];

/**
 * Points along an orbit, such that straight lines between them follow both variables against time, and so the orbit
 * in the plane too. Long steps are cut up, and runs of short ones are merged.
 */
export class Polyline {
  readonly times: number[];
  readonly points: Point[];
  private readonly stepper: Stepper;
  private readonly bounds: Bounds;
  /** The slopes from the last point but one that pass close to every point dropped since. */
  private readonly lowest: Point = [Infinity, Infinity];
  private readonly highest: Point = [-Infinity, -Infinity];

  constructor(stepper: Stepper, bounds: Bounds) {
    this.stepper = stepper;
    this.bounds = bounds;
    this.times = [stepper.time];
    this.points = [[stepper.x, stepper.y]];
  }

  /** Extends the line over the stepper's last step, or as far as a time within it. */
  extend(time = this.stepper.time): void {
    this.sampleUpTo(time, this.stepper.pointAt(time), 0);
  }

  /** Far outside the window, accuracy relative to the distance is enough. */
  private slack(axis: number, value: number): number {
    const range = axis ? this.bounds.y : this.bounds.x;
    const length = this.bounds.log?.[axis]
      ? Math.min(span(range), Math.log(range[1] / range[0]) * Math.max(value, range[0]))
      : span(range);
    return FLATNESS * Math.max(length, 10 * (range[0] - value), 10 * (value - range[1]));
  }

  private sampleUpTo(time: number, point: Point, depth: number): void {
    const previous = this.points[this.points.length - 1];
    const middleTime = (this.times[this.times.length - 1] + time) / 2;
    const middle = this.stepper.pointAt(middleTime);
    // Keeping the middle quarters the error. The first cut is always made, lest an S-bend pass for straight.
    const isBent = (axis: number) =>
      Math.abs(middle[axis] - (previous[axis] + point[axis]) / 2) > 3 * this.slack(axis, middle[axis]);
    if (depth === 0 || (depth < MAX_DEPTH && (isBent(0) || isBent(1)))) {
      this.sampleUpTo(middleTime, middle, depth + 1);
      this.sampleUpTo(time, point, depth + 1);
    } else {
      this.add(middleTime, middle);
      this.add(time, point);
    }
  }

  private add(time: number, point: Point): void {
    const { times, points, lowest, highest } = this;
    let anchor = times.length - 2;
    if (time === times[anchor + 1] || !Number.isFinite(point[0] + point[1])) return;
    let merges = anchor >= 0;
    for (const axis of AXES) {
      if (!merges) break;
      const slope = (point[axis] - points[anchor][axis]) / Math.abs(time - times[anchor]);
      merges = slope >= lowest[axis] && slope <= highest[axis];
    }
    if (!merges) anchor++;
    times[anchor + 1] = time;
    points[anchor + 1] = point;
    const elapsed = Math.abs(time - times[anchor]);
    for (const axis of AXES) {
      const rise = point[axis] - points[anchor][axis];
      const slack = this.slack(axis, point[axis]);
      lowest[axis] = Math.max(merges ? lowest[axis] : -Infinity, (rise - slack) / elapsed);
      highest[axis] = Math.min(merges ? highest[axis] : Infinity, (rise + slack) / elapsed);
    }
  }
}
