import { slopesByParameters } from '../discrete/variations.ts';
import type { System } from '../model/types.ts';
import type { Point } from '../numerics/geometry.ts';
import type { Residual } from '../numerics/normal-equations.ts';
import { BUDGET, withinBudget } from '../numerics/work.ts';
import type { Measure } from './measure.ts';
import type { Problem } from './problem.ts';
import { sensitivities } from './sensitivities.ts';
import { residualOf, stateOf, type Trial } from './unknowns.ts';

/** How far a trial is from the data and from being one orbit, with its state at each census. */
export interface Misfit {
  residuals: Residual[];
  states: Point[];
}

/** `weight` says how much a gap between two pieces of orbit counts, against a misfit to the data. */
export type Scheme = (problem: Problem, trial: Trial, measures: Measure[], weight: number) => Misfit | null;

/** Beyond the usual budget. A trial that needs more is far from the data. */
const WORK_A_CENSUS = 3e5;

const systemOf = ({ system, names }: Problem, { parameters }: Trial): System =>
  system.with(Object.fromEntries(names.map((name, index) => [name, parameters[index].value])));

const isFinite = ({ value, slopes }: Residual): boolean =>
  Number.isFinite(slopes.reduce((sum, [, slope]) => sum + slope ** 2, value ** 2));

/** Runs a scheme, and gives null where the trial or the misfit has no value, or where it takes too much work. */
export function misfitOf(scheme: Scheme, ...[problem, trial, ...rest]: Parameters<Scheme>): Misfit | null {
  const varied = [...trial.parameters, ...trial.nodes.flatMap(({ state }) => state)];
  if (!varied.every(({ value }) => Number.isFinite(value))) return null;
  let misfit = null as Misfit | null;
  withinBudget(
    () => (misfit = scheme(problem, trial, ...rest)),
    BUDGET + WORK_A_CENSUS * problem.censuses.length,
  );
  return misfit?.residuals.every(isFinite) ? misfit : null;
}

/** Multiple shooting: an orbit runs from each node to the next. With one node this is the fit itself. */
export const shooting: Scheme = (problem, trial, measures, weight) => {
  const system = systemOf(problem, trial);
  const misfit: Misfit = { residuals: [], states: [] };
  for (const [index, { census, state }] of trial.nodes.entries()) {
    const next = trial.nodes.at(index + 1);
    const passed = problem.censuses.slice(census, next && next.census + 1);
    const orbit = sensitivities(
      system,
      stateOf(state),
      passed.map(({ time }) => time),
      problem.names,
    );
    if (!orbit) return null;
    const varied = [...trial.parameters, ...state];
    const end = next && orbit.pop()!;
    orbit.forEach(({ point, slopes }, place) => {
      misfit.states.push(point);
      for (const { axis, value } of passed[place].counts) {
        const { of, slope } = measures[axis];
        const derivatives = slopes.map((by) => slope(point[axis]) * by[axis]);
        misfit.residuals.push(residualOf(of(point[axis]) - of(value), varied, derivatives));
      }
    });
    next?.state.forEach((target, axis) => {
      const { of, slope } = measures[axis];
      const derivatives = [
        -slope(target.value),
        ...end!.slopes.map((by) => slope(end!.point[axis]) * by[axis]),
      ];
      const gap = of(end!.point[axis]) - of(target.value);
      misfit.residuals.push(
        residualOf(
          weight * gap,
          [target, ...varied],
          derivatives.map((each) => weight * each),
        ),
      );
    });
  }
  return misfit;
};

/**
 * Collocation: every census is a node, and the trapezoid rule joins each to the next. It is only approximate, but it
 * integrates nothing, so it is quick and has a value even for a wild guess.
 */
export const collocation: Scheme = (problem, trial, measures, weight) => {
  const { censuses, names } = problem;
  const system = systemOf(problem, trial);
  const byParameters = slopesByParameters(system, names);
  const forcing = new Float64Array(2 * names.length);
  const states = trial.nodes.map(({ state }) => stateOf(state));
  // For each node and variable: the measured value's rate of change, and that rate's derivatives.
  const rates = states.map((point, index) => {
    const { time } = censuses[index];
    const [field, jacobian] = [system.field(...point, time), system.jacobian(...point, time)];
    byParameters(Float64Array.of(...point, time), forcing);
    return measures.map(({ slope, isLog }, axis) => {
      const factor = slope(point[axis]);
      const rate = factor * field[axis];
      const byState = measures.map(
        (_, by) => factor * (jacobian[2 * axis + by] - (isLog && by === axis ? rate : 0)),
      );
      return { rate, byState, byParameter: names.map((_, by) => factor * forcing[2 * by + axis]) };
    });
  });

  const residuals = trial.nodes.flatMap(({ state }, index) => {
    const toData = censuses[index].counts.map(({ axis, value }) => {
      const { of, slope } = measures[axis];
      return residualOf(of(state[axis].value) - of(value), [state[axis]], [slope(state[axis].value)]);
    });
    if (index === 0) return toData;
    const earlier = trial.nodes[index - 1].state;
    const half = (censuses[index].time - censuses[index - 1].time) / 2;
    const gaps = measures.map(({ of, slope }, axis) => {
      const [from, to] = [earlier[axis].value, state[axis].value];
      const [first, last] = [rates[index - 1][axis], rates[index][axis]];
      const derivatives = [
        ...first.byState.map((each, by) => half * each + (by === axis ? slope(from) : 0)),
        ...last.byState.map((each, by) => half * each - (by === axis ? slope(to) : 0)),
        ...first.byParameter.map((each, by) => half * (each + last.byParameter[by])),
      ];
      const gap = of(from) + half * (first.rate + last.rate) - of(to);
      return residualOf(
        weight * gap,
        [...earlier, ...state, ...trial.parameters],
        derivatives.map((each) => weight * each),
      );
    });
    return [...toData, ...gaps];
  });
  return { residuals, states };
};
