import { namesIn } from '../../solver/expression/build.ts';
import { nameTex, toTex } from '../../solver/expression/tex.ts';
import type { Expression } from '../../solver/expression/tree.ts';
import { along, type Point } from '../../solver/numerics/geometry.ts';
import type { ParametersExercise, Variant } from '../exercise/exercise.ts';
import { evaluateExactly, evaluatePoint, substituteValues } from '../exercise/formulas.ts';
import { shortForm } from '../exercise/tidy.ts';
import { equilibriaAround } from './coexistence.ts';
import { planeOf } from './plane.ts';

/** A bound on one coordinate of the equilibrium with both species. */
export interface Limit {
  axis: number;
  isUpper: boolean;
  isStrict: boolean;
  bound: number;
}

/** One of the conditions that a goal's `holds` joins with &, as a test of the free parameters. */
interface Condition {
  test: Expression;
  limit?: Limit;
}

/** Shares of each parameter's range, off the round numbers at which two quantities agree by chance. */
const TRIALS = [0.618, 0.382, 0.854, 0.146];
const SAME_COORDINATE = 1e-6;

const conjunctsOf = (node: Expression): Expression[] =>
  node.type === 'call' && node.name === '&' ? node.args.flatMap(conjunctsOf) : [node];

/** Some values of the free parameters at which both species have an equilibrium, and where. */
function trialOf(
  variant: Variant<ParametersExercise>,
): { chosen: Record<string, number>; points: Point[] } | undefined {
  const { system, window } = planeOf(variant);
  const free = Object.entries(variant.exercise.free);
  for (const share of TRIALS) {
    const chosen = Object.fromEntries(
      free.map(([name, range]) => [name, along(evaluatePoint(range, variant.values), share)]),
    );
    const { shared } = equilibriaAround({ system: system.with(chosen), window });
    if (shared.length) return { chosen, points: shared.map(({ point }) => point) };
  }
}

/** An author writes a coordinate as a formula in the parameters. The solver tells which coordinate it is, if any. */
export function conditionsOf(variant: Variant<ParametersExercise>): Condition[] {
  const { goal, free } = variant.exercise;
  if (goal.holds === undefined) return [];
  const trial = trialOf(variant);

  function limitOf(test: Expression): Limit | undefined {
    if (!trial || test.type !== 'call' || !/^[<>]/.test(test.name)) return undefined;
    const fixed = test.args.findIndex((side) => namesIn(side).size === 0);
    if (fixed < 0) return undefined;
    const [bound, value] = [fixed, 1 - fixed].map((side) => evaluateExactly(test.args[side], trial.chosen));
    const axis = [0, 1].find((each) =>
      trial.points.some((point) => Math.abs(point[each] / value - 1) < SAME_COORDINATE),
    );
    const isUpper = test.name.startsWith('<') === (fixed === 1);
    return axis === undefined ? undefined : { axis, isUpper, isStrict: !test.name.endsWith('='), bound };
  }
  return conjunctsOf(substituteValues(goal.holds, variant.values, Object.keys(free))).map((test) => ({
    test,
    limit: limitOf(test),
  }));
}

function describeLimit({ axis, isUpper, isStrict, bound }: Limit, met: boolean, variables: string[]): string {
  const relation = isStrict ? (isUpper ? 'below' : 'above') : isUpper ? 'at most' : 'at least';
  const [coordinate, asked] = [
    `At equilibrium $${nameTex(variables[axis])}$`,
    `${relation} $${toTex(shortForm(bound))}$`,
  ];
  return met
    ? `${coordinate} is ${asked}, as asked.`
    : `${coordinate} is too ${isUpper ? 'high' : 'low'}: it must be ${asked}.`;
}

/**
 * Whether the chosen values meet every condition, and which they meet. The words never quote the author's formula,
 * which is the heart of the solution.
 */
export function checkConditions(
  variant: Variant<ParametersExercise>,
  chosen: Record<string, number>,
): [met: boolean, seen: string] {
  const checked = conditionsOf(variant).map(({ test, limit }) => ({
    limit,
    met: Boolean(evaluateExactly(test, chosen)),
  }));
  const met = checked.filter((each) => each.met);
  const unmet = checked.filter((each) => !each.met);
  const { variables } = planeOf(variant).system.model;
  if (checked.every(({ limit }) => limit))
    return [
      !unmet.length,
      [...met, ...unmet].map((each) => describeLimit(each.limit!, each.met, variables)).join(' '),
    ];
  const words =
    checked.length > 1
      ? `meet ${met.length || 'none'} of the ${checked.length} conditions`
      : `${met.length ? 'meet' : 'do not meet'} the condition`;
  return [!unmet.length, `These values ${words} that the question sets.`];
}
