import { juryTest } from '../../solver/criteria/jury.ts';
import { formatNumber, formatPoint } from '../../solver/numerics/format.ts';
import type { Bounds, Range } from '../../solver/numerics/geometry.ts';
import { determinant, traceOf } from '../../solver/numerics/linear.ts';
import type { System } from '../../solver/model/types.ts';
import type { Equilibrium } from '../../solver/portrait/classify.ts';
import { findCycles, type Cycle } from '../../solver/portrait/cycles.ts';
import type { Evidence, ParametersExercise, Variant } from '../exercise/exercise.ts';
import { evaluatePoint } from '../exercise/formulas.ts';
import { equilibriaAround } from './coexistence.ts';
import { checkConditions } from './conditions.ts';
import { nameOf, right, unreadable, wrong, type Finding } from './finding.ts';
import { countsPopulations, isMap, planeOf } from './plane.ts';

/** A relative margin below this is the boundary itself, typed to many digits. */
const KNIFE_EDGE = 1e-6;
const ON_THE_EDGE =
  'These values lie on the border between two behaviours, where rounding would decide. Move clear of it.';
const ORDINALS = ['first', 'second', 'third'];

/** One part of a goal: whether it is met, and what the solver saw. */
type Check = [met: boolean, seen: string];

const marginsOf = ({ jacobian }: Equilibrium) => juryTest(traceOf(jacobian), determinant(jacobian)).margins;

function isBorderline(equilibrium: Equilibrium, system: System): boolean {
  if (isMap(system)) return marginsOf(equilibrium).some((margin) => Math.abs(margin) < KNIFE_EDGE);
  const size = Math.max(...equilibrium.eigenvalues.map((value) => Math.hypot(...value)));
  return equilibrium.eigenvalues.some(([re]) => Math.abs(re) <= KNIFE_EDGE * size);
}

/** It says what the populations do, and names no goal: a question may ask for stability in other words, or not at all. */
function checkStability(shared: Equilibrium[], stable?: boolean): Check {
  const attracting = shared.find(({ kind }) => kind.startsWith('stable'));
  const shown = attracting ?? shared.find(({ kind }) => kind !== 'saddle') ?? shared[0];
  const met = stable === undefined || Boolean(attracting) === stable;
  const fate = met
    ? ''
    : attracting
      ? ', and nearby orbits settle there'
      : ', and orbits do not settle there';
  return [met, `There is ${nameOf(shown)}${fate}.`];
}

function checkJury(shared: Equilibrium[], condition: number): Check {
  const fails = (each: Equilibrium) => marginsOf(each)[condition - 1] < 0;
  const shown = shared.find(fails) ?? shared[0];
  const [first, second, third] = marginsOf(shown).map((margin) => formatNumber(margin));
  return [
    fails(shown),
    `At ${formatPoint(shown.point)} the trace $T$ and the determinant $D$ make $1 - T + D$ equal to ${first}, $1 + T + D$ to ${second} and $1 - D$ to ${third}. So the ${ORDINALS[condition - 1]} Jury condition ${fails(shown) ? 'fails' : 'holds'}.`,
  ];
}

function checkCycles(cycles: Cycle[], count: number): Check {
  const each = cycles.map(
    ({ stable, period }) =>
      `${stable ? 'a stable' : 'an unstable'} limit cycle of period ${formatNumber(period)}`,
  );
  const miss = cycles.length > count ? 'many' : cycles.length && cycles.length < count ? 'few' : '';
  return [
    cycles.length === count,
    `The portrait has ${each.join(', inside ') || 'no limit cycle'}.${miss && ` That is too ${miss}.`}`,
  ];
}

/** The window, grown until the equilibria are well inside it. */
function windowHolding(equilibria: Equilibrium[], window: Bounds): Bounds {
  const grown = ([low, high]: Range, axis: number): Range => {
    const reach = equilibria.map(({ point }) => (low + high) / 2 + 1.5 * (point[axis] - (low + high) / 2));
    return [low < 0 ? Math.min(low, ...reach) : 0, Math.max(high, ...reach)];
  };
  return { x: grown(window.x, 0), y: grown(window.y, 1) };
}

function judgePortrait(variant: Variant<ParametersExercise>, chosen: Record<string, number>): Finding {
  const { goal } = variant.exercise;
  const { window, system: drawn } = planeOf(variant);
  const system = drawn.with(chosen);
  const { points, shared } = equilibriaAround({ system, window });
  const cycles = goal.cycles === undefined ? [] : findCycles(system, points, windowHolding(shared, window));
  const draw = (): Evidence => ({
    kind: 'cycles',
    cycles: cycles.map(({ stable, period, points }) => ({ stable, period, points })),
  });

  if (
    shared.some((each) => isBorderline(each, system)) ||
    cycles.some(({ multiplier }) => Math.abs(multiplier - 1) < KNIFE_EDGE)
  )
    return wrong(ON_THE_EDGE, draw);
  if (!shared.length && (goal.stable !== undefined || goal.fails || goal.cycles))
    return wrong(
      `With these values there is no ${isMap(system) ? 'fixed point' : 'equilibrium'}${countsPopulations(window) ? ' with both species' : ''}.`,
      draw,
    );
  const checks: Check[] = [];
  if (shared.length && (goal.stable !== undefined || !goal.fails))
    checks.push(checkStability(shared, goal.stable));
  if (goal.holds !== undefined) checks.push(checkConditions(variant, chosen));
  if (goal.fails) checks.push(checkJury(shared, goal.fails));
  if (goal.cycles !== undefined) checks.push(checkCycles(cycles, goal.cycles));
  return (checks.every(([met]) => met) ? right : wrong)(checks.map(([, seen]) => seen).join(' '), draw);
}

export function judgeParameters(variant: Variant<ParametersExercise>, answer: unknown): Finding {
  const { free } = variant.exercise;
  const names = Object.keys(free);
  const given = Object(answer) as Record<string, number>;
  if (!names.every((name) => Number.isFinite(given[name])))
    return unreadable(`Choose ${names.join(' and ')}: move a slider, or type a value.`);
  const chosen = Object.fromEntries(names.map((name) => [name, given[name]]));
  for (const name of names) {
    const [low, high] = evaluatePoint(free[name], variant.values);
    if (chosen[name] < low || chosen[name] > high)
      return wrong(`${name} must lie between ${formatNumber(low, 6)} and ${formatNumber(high, 6)}.`);
  }
  return judgePortrait(variant, chosen);
}
