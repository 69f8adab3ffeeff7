import { iterate } from '../integrate/iterate.ts';
import { boxAround, span, type Point } from '../numerics/geometry.ts';
import { withinBudget } from '../numerics/work.ts';
import {
  closeOrbit,
  gapTo,
  NEUTRAL,
  SAME_POINT,
  type MapInWindow,
  type PeriodicOrbit,
} from './periodic-newton.ts';

export const LONGEST_PERIOD = 64;
/** Iterates are looked at after so many steps, and then after twice as many each time. */
const FIRST_BLOCK = 12;
const MOST_ITERATES = 12_000;
/** Iterates that come back this closely, as a share of their size, suggest a period. */
const CLOSE_RETURN = 0.02;
/** Iterates as near as this to an attracting orbit have settled on it. */
const CAPTURED = 0.02;
/** In windows: a smaller population counts as this large when returns are compared. */
const LEAST_SIZE = 1e-9;

/** The periodic orbits of a map, fixed points among them, as they come to light. */
export class PeriodicSearch {
  /** Those that were `known` come first. */
  readonly orbits: PeriodicOrbit[];
  /** Those with a multiplier of 1, which may belong to a whole family. */
  readonly neutral: PeriodicOrbit[] = [];
  /** The starts whose iterates neither settled nor were lost. */
  readonly unsettled: Point[] = [];
  private readonly setting: MapInWindow;

  constructor(setting: MapInWindow, known: PeriodicOrbit[] = []) {
    this.orbits = [...known];
    this.setting = setting;
  }

  /** Newton's method finds orbits whether or not they attract. */
  solveFrom(start: Point, period: number): void {
    const orbit = closeOrbit(this.setting, start, period);
    if (!orbit || this.orbits.some((known) => this.isNear(known, orbit.points[0], SAME_POINT))) return;
    const isNeutral = orbit.eigenvalues.some(([re, im]) => Math.hypot(re - 1, im) <= NEUTRAL);
    (isNeutral ? this.neutral : this.orbits).push(orbit);
  }

  /** Follows the iterates of a start to the orbit that attracts them, for as long as the `budget` of work lasts. */
  follow(start: Point, budget: number): void {
    let hasEnded = false;
    withinBudget(() => (hasEnded = this.ends(start)), budget);
    if (!hasEnded) this.unsettled.push(start);
  }

  private isNear({ points }: PeriodicOrbit, point: Point, gap: number): boolean {
    return points.some((target) => gapTo(this.setting, target, point) < gap);
  }

  private ends(start: Point): boolean {
    let at = start;
    for (let block = FIRST_BLOCK; block < MOST_ITERATES; block *= 2) {
      const { points, stop } = iterate(this.setting.map, at, block);
      if (stop.reason !== 'finished') return stop.reason !== 'step-limit';
      at = points[block];
      const isCaptured = () => this.orbits.some((orbit) => orbit.stable && this.isNear(orbit, at, CAPTURED));
      for (const period of this.likelyPeriods(points)) if (!isCaptured()) this.solveFrom(at, period);
      // On an axis, iterates can also settle on an orbit that repels those off it.
      const hasArrived = (orbit: PeriodicOrbit) =>
        orbit.points.some((target) => target.every((value, axis) => !value === !at[axis])) &&
        [at, points[block >> 1]].every((point) => this.isNear(orbit, point, SAME_POINT));
      if (isCaptured() || [...this.orbits, ...this.neutral].some(hasArrived)) return true;
    }
    return false;
  }

  /** The first period after which the last iterate nearly repeats, and the first after which it does so much better. */
  private likelyPeriods(points: Point[]): number[] {
    const { bounds, isPopulation } = this.setting;
    const box = boxAround(points);
    const sizes = (['x', 'y'] as const).map((key, axis) =>
      isPopulation[axis]
        ? Math.max(-box[key][0], box[key][1], LEAST_SIZE * span(bounds[key]))
        : span(bounds[key]),
    );
    const [last, ...earlier] = points.slice(-1 - Math.min(LONGEST_PERIOD, points.length >> 1)).reverse();
    const gaps = earlier.map((point) =>
      Math.max(...sizes.map((size, axis) => Math.abs(point[axis] - last[axis]) / size)),
    );
    const first = gaps.findIndex((gap) => gap < CLOSE_RETURN);
    const better = gaps.findIndex((gap) => gap < gaps[first] / 10 && gap <= 2 * Math.min(...gaps));
    return [first + 1, better + 1].filter(Boolean);
  }
}
