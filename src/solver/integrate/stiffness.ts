import type { Matrix } from '../numerics/geometry.ts';
import { fastestGrowth } from '../numerics/linear.ts';

/** An implicit step costs as much as some twenty explicit ones, so a short run is not worth the change. */
const LEAST_STEPS_BEFORE = 96;
const LEAST_STEPS_AHEAD = 1000;
/** Steps, in units of the fastest decay's time. Past the first the decay holds the explicit method back. */
const HELD_BACK = 1.5;
const WORTH_ITS_COST = 20;
/** An implicit spell of no more steps than this was a mistake, and the next must wait twice as long. */
const SHORT_SPELL = 16;

/** A step's length in units of the time that the fastest decay takes. */
const decaysIn = (jacobian: Matrix, size: number) =>
  fastestGrowth(jacobian, -Math.sign(size)) * Math.abs(size);

export const isHeldBack = (jacobian: Matrix, size: number): boolean => decaysIn(jacobian, size) > HELD_BACK;
export const needsImplicit = (jacobian: Matrix, size: number): boolean =>
  decaysIn(jacobian, size) > WORTH_ITS_COST;

/** Decides, now and then along one run, whether the implicit method should take over or hand back. */
export class StiffnessWatch {
  isStiff = false;
  private lastChange = 0;
  private wait = LEAST_STEPS_BEFORE;

  /** Whether the other method should take the next step, whose `size` is proposed, with `remaining` time to go. */
  changes(steps: number, size: number, remaining: number, jacobian: () => Matrix): boolean {
    const spell = steps - this.lastChange;
    if (this.isStiff) {
      if (needsImplicit(jacobian(), size)) return false;
      this.wait = spell > SHORT_SPELL ? LEAST_STEPS_BEFORE : 2 * this.wait;
    } else if (spell < this.wait || remaining / size < LEAST_STEPS_AHEAD || !isHeldBack(jacobian(), size))
      return false;
    this.isStiff = !this.isStiff;
    this.lastChange = steps;
    return true;
  }
}
