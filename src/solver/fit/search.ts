import { firstGuess, otherGuesses } from './guesses.ts';
import { improve, type Candidate, type Pass } from './improve.ts';
import type { Measure, Outline } from './measure.ts';
import { collocation, shooting } from './misfit.ts';
import type { Problem } from './problem.ts';
import type { Estimate } from './unknowns.ts';

/** So many guesses are looked at for each parameter; the likeliest are roughly fitted, and the best of those in earnest. */
const [GUESSES, ROUGH_FITS, FULL_FITS] = [15, 10, 3];
/** Rough fits end early when this many agree on the best sum. */
const AGREEING = 4;
const ROUGH = { tolerance: 1e-3, mostSteps: 40 };
/** Gaps count little at first, so that the path keeps to the data, and then much, so that it is nearly an orbit. */
const GAP_WEIGHTS = [1, 10];
/** Each round of shooting joins this many pieces into one. */
const JOINED = 4;
/** Rough fits whose sums differ by less than this share are the same fit. */
const SAME_SUM = 0.02;
/** A rough fit that is this many times worse than the best will not overtake it. */
const HOPELESS = 2;

export const singleOrbit = (measures: Measure[]): Pass => ({
  ...ROUGH,
  scheme: shooting,
  stride: Infinity,
  weight: 0,
  measures,
});

const areSame = (better: Candidate, worse: Candidate): boolean =>
  worse.sumOfSquares <= (1 + SAME_SUM) * better.sumOfSquares;

const bySum = (candidates: (Candidate | null)[]): Candidate[] =>
  candidates.filter((each) => each !== null).sort((a, b) => a.sumOfSquares - b.sumOfSquares);

/**
 * Orbits near the data, each with one start, from the model's guess and from others. An orbit that drifts out of step
 * with a cycle defeats a plain descent. So the path begins in many short pieces that follow the data, which are then
 * joined into ever longer ones. With `anySign`, the parameters may leave the signs that the model gives them.
 */
export function* search(
  problem: Problem,
  outlines: Outline[],
  goal: Measure[],
  anySign: boolean,
): Generator<void, Candidate[]> {
  const { kind, events } = problem.system.model;
  const measures = outlines.map(({ measure }) => measure);
  const piecewise = {
    ...ROUGH,
    scheme: kind === 'flow' && events.length === 0 ? collocation : shooting,
    stride: 1,
    measures,
  };

  function* inPasses(estimate: Estimate, passes: Pass[]): Generator<void, Candidate | null> {
    let candidate: Candidate | null = null;
    for (const pass of passes) {
      const from: Estimate = candidate ?? estimate;
      const units = anySign ? from.parameters.map((value) => Math.abs(value) || 1) : undefined;
      if (!(candidate = yield* improve(problem, outlines, from, { ...pass, units }))) break;
    }
    return candidate;
  }
  function* eachInPasses(
    estimates: Estimate[],
    passes: Pass[],
    isEnough?: (found: Candidate[]) => boolean,
  ): Generator<void, Candidate[]> {
    const found = [];
    for (const estimate of estimates) {
      found.push(yield* inPasses(estimate, passes));
      if (isEnough?.(bySum(found))) break;
      yield;
    }
    return bySum(found);
  }

  const first = firstGuess(problem, outlines);
  const others = otherGuesses(first, problem, outlines, GUESSES * (anySign ? 1 : problem.names.length));
  const likely = yield* eachInPasses(others, [{ ...piecewise, weight: 1, mostSteps: 0 }]);
  const rough = yield* eachInPasses(
    [first, ...likely.slice(0, anySign ? 1 : ROUGH_FITS)],
    GAP_WEIGHTS.map((weight) => ({ ...piecewise, weight })),
    (found) => found.length >= AGREEING && areSame(found[0], found[AGREEING - 1]),
  );
  const promising = rough.filter(
    (each, index) =>
      index === 0 ||
      (!areSame(rough[index - 1], each) && each.sumOfSquares < HOPELESS * rough[0].sumOfSquares),
  );

  const joining: Pass[] = [];
  for (let stride = JOINED; 2 * stride < problem.censuses.length; stride *= JOINED)
    joining.push({ ...piecewise, scheme: shooting, stride, weight: GAP_WEIGHTS.at(-1)! });
  return yield* eachInPasses(promising.slice(0, anySign ? 1 : FULL_FITS), [...joining, singleOrbit(goal)]);
}
