import { descend } from '../numerics/least-squares.ts';
import type { Measure, Outline } from './measure.ts';
import { misfitOf, type Misfit, type Scheme } from './misfit.ts';
import type { Problem } from './problem.ts';
import { unknownsAround, type Estimate } from './unknowns.ts';

export interface Candidate extends Estimate, Misfit {
  sumOfSquares: number;
}

/** One descent. */
export interface Pass {
  scheme: Scheme;
  /** Censuses from one node to the next; Infinity for a single orbit. */
  stride: number;
  weight: number;
  measures: Measure[];
  tolerance: number;
  mostSteps: number;
  /** With these, parameters vary by sums and may change sign. */
  units?: number[];
}

/** Descends from an estimate. Null if its misfit has no value. */
export function* improve(
  problem: Problem,
  outlines: Outline[],
  estimate: Estimate,
  { scheme, stride, weight, measures, units, ...options }: Pass,
): Generator<void, Candidate | null> {
  const nodes = [...problem.censuses.keys()].filter((index) => index % stride === 0);
  const { count, trialAt } = unknownsAround(estimate, nodes, problem, outlines, units);
  const misfits = new WeakMap<number[], Misfit | null>();
  function residualsAt(unknowns: number[]): Misfit['residuals'] | null {
    misfits.set(unknowns, misfitOf(scheme, problem, trialAt(unknowns), measures, weight));
    return misfits.get(unknowns)?.residuals ?? null;
  }
  const minimum = yield* descend(residualsAt, count, options);
  if (!minimum) return null;
  const { unknowns, sumOfSquares } = minimum;
  return {
    ...misfits.get(unknowns)!,
    parameters: trialAt(unknowns).parameters.map(({ value }) => value),
    sumOfSquares,
  };
}
