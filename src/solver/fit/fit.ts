import type { System } from '../model/types.ts';
import { NormalEquations } from '../numerics/normal-equations.ts';
import { finish, type Stage } from '../numerics/stages.ts';
import { firstGuess } from './guesses.ts';
import { improve, type Candidate } from './improve.ts';
import { inUnitsOf, LOGARITHMS, outlinesOf, type Measure, type Outline } from './measure.ts';
import { problemOf, thinned, type Problem } from './problem.ts';
import { reportOf, variationOf } from './report.ts';
import { search, singleOrbit } from './search.ts';
import type { Fit, FitOptions, TimeSeries } from './types.ts';

/** The search sees this many censuses of each variable. The last descent sees them all. */
const SEARCHED = 200;
const FINE = { tolerance: 1e-11, mostSteps: 150 };
/** In variances of one residual: other signs than the model's must gain more than chance could. */
const CLEAR_GAIN = 10;
/** A smaller share of the sum is no reason to prefer one fit to another. */
const REAL_GAIN = 1e-7;
/** A fit that leaves less than this share of the data's variation needs no search among other signs. */
const WELL_EXPLAINED = 0.02;
/** The work cannot be known in advance. After this many steps the progress shows a half. */
const USUAL_STEPS = 500;

/** For each parameter, the change that would move the orbit by about as much as it now misses the data. */
function unitsOf({ residuals, parameters, sumOfSquares }: Candidate, { isFixed }: Problem): number[] {
  const starts = isFixed.filter((fixed) => !fixed).length;
  const equations = new NormalEquations(residuals, starts + parameters.length);
  return parameters.map((value, index) => {
    const unit =
      (Math.abs(value) || 1) * Math.sqrt(sumOfSquares / equations.curvature(starts + index, starts + index));
    return unit > 0 && unit < Infinity ? unit : 1;
  });
}

function* bestOrbit(problem: Problem, outlines: Outline[], goal: Measure[]): Generator<void, Candidate> {
  const sample = thinned(problem, SEARCHED);
  const pass = singleOrbit(goal);
  const variation = variationOf(sample, goal);
  const candidates = yield* search(sample, outlines, goal, false);

  // A guess that is already near the data, as after a fit by hand, is followed downhill too, and wins a tie.
  const guess = firstGuess(sample, outlines);
  const unmoved = yield* improve(sample, outlines, guess, { ...pass, mostSteps: 0 });
  if (unmoved && (unmoved.sumOfSquares < variation || candidates.length === 0)) {
    const own = (yield* improve(sample, outlines, guess, pass))!;
    if (!(own.sumOfSquares > (1 + pass.tolerance) * candidates[0]?.sumOfSquares)) candidates.unshift(own);
  }
  let best = candidates.at(0);
  if (!best || best.sumOfSquares > WELL_EXPLAINED * variation) {
    const [other] = yield* search(sample, outlines, goal, true);
    if (
      other &&
      other.sumOfSquares * (1 + CLEAR_GAIN / other.residuals.length) < (best?.sumOfSquares ?? Infinity)
    )
      best = other;
  }

  const fine = best && (yield* improve(problem, outlines, best, { ...pass, ...FINE }));
  if (!fine)
    throw new Error(
      'No fit was found: every orbit that was tried blew up, lost its value or took too much work before the last time. Give a better first guess, or check the units of the data.',
    );
  // A parameter that varies by factors can only creep towards 0, where the minimum may lie beyond.
  const free = yield* improve(problem, outlines, fine, { ...pass, ...FINE, units: unitsOf(fine, problem) });
  return free && free.sumOfSquares < (1 - REAL_GAIN) * fine.sumOfSquares ? free : fine;
}

/** The same as `fit`, with a pause at each step for a caller that shows progress or may stop. */
export function* fitInStages(
  system: System,
  series: TimeSeries,
  options: FitOptions = {},
): Generator<Stage<Fit>, Fit> {
  const problem = problemOf(system, series, options);
  const outlines = outlinesOf(problem);
  const goal = outlines.map(() => (options.log ? LOGARITHMS : inUnitsOf(1)));
  const steps = bestOrbit(problem, outlines, goal);
  for (let count = 0; ; count++) {
    const step = steps.next();
    if (step.done) return reportOf(problem, outlines, goal, step.value);
    yield { progress: count / (count + USUAL_STEPS) };
  }
}

/** Fits a model's parameters and start to a time series by least squares. The system's own values are the first guess. */
export function fit(system: System, series: TimeSeries, options?: FitOptions): Fit {
  return finish(fitInStages(system, series, options));
}
