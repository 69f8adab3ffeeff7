import type { Point } from '../numerics/geometry.ts';
import { withinBudget } from '../numerics/work.ts';

/** Ends a proof that cannot go on. `notSmoothAt` is a point that spoils it, if one was found. */
export class Undecided extends Error {
  readonly notSmoothAt?: Point;

  constructor(notSmoothAt?: Point) {
    super('The proof cannot go on.');
    this.notSmoothAt = notSmoothAt;
  }
}

/** The result of a step of a proof, or nothing if it gives up or spends its budget. */
export function attempt<Result>(
  step: () => Result,
  budget: number,
  onBreak?: (point: Point) => void,
): Result | undefined {
  let result: Result | undefined;
  try {
    withinBudget(() => (result = step()), budget);
  } catch (error) {
    if (!(error instanceof Undecided)) throw error;
    if (error.notSmoothAt) onBreak?.(error.notSmoothAt);
  }
  return result;
}
