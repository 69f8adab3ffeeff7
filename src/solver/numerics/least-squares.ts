import { NormalEquations, type Residual } from './normal-equations.ts';

export interface Minimum {
  unknowns: number[];
  sumOfSquares: number;
}

interface Options {
  /** The descent ends when steps gain less than this share of the sum. */
  tolerance: number;
  mostSteps: number;
}

/** As shares of the largest curvature. Less damping than the least would be lost in rounding. */
const FIRST_DAMPING = 1e-3;
const LEAST_DAMPING = 1e-15;
/** The unknowns are of order one, so a longer step is a leap in the dark, and a shorter one is rounding. */
const LONGEST_STEP = 4;
const SHORTEST_STEP = 1e-10;
/** One small gain may only mean that the damping is still too strong. */
const SMALL_GAINS = 3;

export const sumOfSquares = (residuals: Residual[]): number =>
  residuals.reduce((sum, { value }) => sum + value ** 2, 0);

/**
 * Levenberg and Marquardt's descent from the origin, pausing at each step. `residualsAt` gives null where it has no
 * value. If that is so at the origin, the result is null.
 */
export function* descend(
  residualsAt: (unknowns: number[]) => Residual[] | null,
  count: number,
  { tolerance, mostSteps }: Options,
): Generator<void, Minimum | null> {
  let unknowns = new Array<number>(count).fill(0);
  const first = residualsAt(unknowns);
  let sum = first ? sumOfSquares(first) : NaN;
  if (!first || !(sum < Infinity)) return null;
  let equations = new NormalEquations(first, count);
  let damping = FIRST_DAMPING * equations.largestCurvature;
  let [rise, smallGains] = [2, 0];

  for (let steps = 0; steps < mostSteps && smallGains < SMALL_GAINS && damping > 0; steps++) {
    yield;
    let step = equations.solve(damping);
    while (!(longest(step) <= LONGEST_STEP) && damping < Infinity) step = equations.solve((damping *= 4));
    if (!(longest(step) > SHORTEST_STEP)) break;
    const trial = unknowns.map((value, index) => value + step[index]);
    const residuals = residualsAt(trial);
    const gain = residuals ? sum - sumOfSquares(residuals) : NaN;
    const promised = step.reduce(
      (total, by, index) => total + by * (damping * by - equations.gradient[index]),
      0,
    );
    smallGains = Math.max(Math.abs(gain), promised) <= tolerance * sum ? smallGains + 1 : 0;
    if (residuals && gain > 0) {
      [unknowns, sum, equations] = [trial, sumOfSquares(residuals), new NormalEquations(residuals, count)];
      // Nielsen's rule: trust the linear model the more, the better it kept its promise.
      damping *= Math.max(0.1, 1 - ((2 * gain) / promised - 1) ** 3);
      damping = Math.max(damping, LEAST_DAMPING * equations.largestCurvature);
      rise = 2;
    } else damping *= rise *= 2;
  }
  return { unknowns, sumOfSquares: sum };
}

const longest = (step: Float64Array): number => step.reduce((most, by) => Math.max(most, Math.abs(by)), 0);
