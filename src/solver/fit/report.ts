import { variablesOf } from '../model/one-variable.ts';
import type { Residual } from '../numerics/normal-equations.ts';
import type { Candidate } from './improve.ts';
import type { Measure, Outline } from './measure.ts';
import { misfitOf, shooting } from './misfit.ts';
import { notesOnMisfits, notesOnValues, type Fitted } from './notes.ts';
import type { Problem } from './problem.ts';
import type { Fit } from './types.ts';
import { uncertaintyOf } from './uncertainty.ts';
import { unknownsAround } from './unknowns.ts';

/** The sum of squares of the best constant for each variable. */
export function variationOf({ censuses }: Problem, measures: Measure[]): number {
  const counts = censuses.flatMap((census) => census.counts);
  return measures.reduce((total, { of }, axis) => {
    const values = counts.filter((count) => count.axis === axis).map(({ value }) => of(value));
    const mean = values.reduce((sum, value) => sum + value, 0) / values.length;
    return values.reduce((sum, value) => sum + (value - mean) ** 2, total);
  }, 0);
}

export function reportOf(problem: Problem, outlines: Outline[], goal: Measure[], best: Candidate): Fit {
  const { system, names, censuses } = problem;
  const variables = variablesOf(system.model);
  const { count, trialAt } = unknownsAround(best, [0], problem, outlines);
  const trial = trialAt(new Array(count).fill(0));
  const { residuals } = misfitOf(shooting, problem, trial, goal, 0)!;
  const uncertainty = uncertaintyOf(residuals, count, best.sumOfSquares);

  const fitted: Fitted[] = [];
  const standardErrors: Fit['standardErrors'] = {};
  [...trial.parameters, ...trial.nodes[0].state].forEach(({ value, unknown, rate }, index) => {
    if (unknown === undefined) return;
    const name = [...names, ...variables][index];
    const inUnits = uncertainty.errors[unknown];
    const error = (standardErrors[name] = inUnits && inUnits * Math.abs(rate));
    const isParameter = index < names.length;
    fitted[unknown] = {
      label: isParameter ? name : `the start of ${name}`,
      value,
      error,
      guess: isParameter ? system.parameters[name] : undefined,
    };
  });

  const series = variables.map((): Residual[] => []);
  censuses.flatMap(({ counts }) => counts).forEach(({ axis }, index) => series[axis].push(residuals[index]));
  const isSaturated = residuals.length === count && uncertainty.tied.length === 0;
  return {
    parameters: {
      ...system.parameters,
      ...Object.fromEntries(names.map((name, index) => [name, best.parameters[index]])),
    },
    start: best.states[0].slice(0, variables.length),
    sumOfSquares: best.sumOfSquares,
    standardErrors,
    notes: [
      ...(isSaturated
        ? ['There are only as many values as unknowns, so nothing is left to estimate the errors.']
        : []),
      ...notesOnValues(fitted, uncertainty),
      ...notesOnMisfits(series, variationOf(problem, goal), uncertainty),
    ],
  };
}
