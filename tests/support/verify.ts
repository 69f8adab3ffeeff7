import { expect } from 'vitest';
import { rightIndex } from '../../src/assessment/marking/answers.ts';
import { samplePoints } from '../../src/assessment/marking/compare.ts';
import {
  boundsOf,
  substituteValues,
  evaluatePoint,
  valueOf,
  valuesOf,
} from '../../src/assessment/exercise/formulas.ts';
import { isAutonomousFlow } from '../../src/solver/model/autonomous.ts';
import { followEquilibria } from '../../src/solver/bifurcation/equilibrium-branches.ts';
import { lineDiagram } from '../../src/solver/bifurcation/line-diagram.ts';
import { firstLyapunov, sureValue } from '../../src/solver/portrait/lyapunov.ts';
import { mapDiagram } from '../../src/solver/bifurcation/map-diagram.ts';
import { juryTest } from '../../src/solver/criteria/jury.ts';
import { findMapFixedPoints } from '../../src/solver/discrete/fixed-points.ts';
import { mapOf } from '../../src/solver/discrete/map.ts';
import { add, mul } from '../../src/solver/expression/build.ts';
import { evaluate } from '../../src/solver/expression/compile.ts';
import { differentiate } from '../../src/solver/expression/differentiate.ts';
import { iterate } from '../../src/solver/integrate/iterate.ts';
import { integratePulsed } from '../../src/solver/integrate/pulsed.ts';
import { determinant, traceOf } from '../../src/solver/numerics/linear.ts';
import { loadSystem } from '../../src/solver/model/system.ts';
import { findCycles } from '../../src/solver/portrait/cycles.ts';
import { findEquilibria } from '../../src/solver/portrait/equilibria.ts';
import { finish } from '../../src/solver/numerics/stages.ts';

const FORMULA_SAMPLES = 3;

const coordinates = ([x, y]) => ({ x, y });

function linearPart(jacobian) {
  const [j11, j12, j21, j22] = jacobian;
  return { j11, j12, j21, j22, trace: traceOf(jacobian), det: determinant(jacobian) };
}

/** Such as f_xy and g_yyy, whatever the model calls its variables. */
function higherDerivatives(system, point) {
  const entries = ['xx', 'xy', 'yy', 'xxx', 'xxy', 'xyy', 'yyy'].flatMap((letters) => {
    const names = [...letters].map((letter) => system.model.variables['xy'.indexOf(letter)]);
    return system
      .derivative(...names)(...point)
      .map((value, axis) => [`${'fg'[axis]}_${letters}`, value]);
  });
  return Object.fromEntries(entries);
}

/** Such as q2_re and term1_im. */
function lyapunovSteps({ q, p, forms, terms }) {
  const entries = Object.entries({ q, p, ...forms, term: terms }).flatMap(([name, numbers]) =>
    numbers.flatMap(([re, im], index) => [
      [`${name}${index + 1}_re`, re],
      [`${name}${index + 1}_im`, im],
    ]),
  );
  return Object.fromEntries(entries);
}

function nearestEquilibrium(system, point, window) {
  // A window round the place finds an equilibrium that the draw has moved out of the model's own.
  const reach = 0.3 * Math.hypot(...point) || 0.1;
  const [x, y] = point.map((at) => [at < 0 ? at - reach : Math.max(0, at - reach), at + reach]);
  const find = isAutonomousFlow(system) ? findEquilibria : findMapFixedPoints;
  const distance = (found) => Math.hypot(found.point[0] - point[0], found.point[1] - point[1]);
  for (const bounds of window ? [window] : [{ x, y }, system.model.bounds]) {
    const [nearest] = find(system, bounds).points.sort((a, b) => distance(a) - distance(b));
    if (nearest) return nearest;
  }
  throw new Error(`The solver finds no equilibrium near (${point}).`);
}

function equilibriumFacts(system, { point, jacobian, eigenvalues }) {
  const linear = linearPart(jacobian);
  const [jury1, jury2, jury3] = juryTest(linear.trace, linear.det).margins;
  const lyapunov = isAutonomousFlow(system) && firstLyapunov(system, point);
  const [[lambda1], [lambda2, omega]] = eigenvalues;
  return {
    ...coordinates(point),
    ...linear,
    ...higherDerivatives(system, point),
    ...(lyapunov && lyapunovSteps(lyapunov)),
    ...{ lambda1, lambda2, omega, jury1, jury2, jury3 },
    lyapunov: lyapunov ? sureValue(lyapunov) : NaN,
  };
}

function bifurcationFacts(system, { scan, find, index = 0 }, values, bounds) {
  const [[name, ends]] = Object.entries(scan);
  const along = { name, range: evaluatePoint(ends, values) };
  const { bifurcations } = !isAutonomousFlow(system)
    ? finish(mapDiagram(system, along, bounds))
    : ['fold-of-cycles', 'homoclinic'].includes(find)
      ? finish(lineDiagram(system, along, bounds))
      : followEquilibria(system, along, bounds);
  const found = bifurcations.filter(({ kind }) => kind === find)[index];
  if (!found)
    throw new Error(
      `The solver finds no ${find} for ${name} in [${along.range}], but: ${bifurcations.map(({ kind }) => kind)}.`,
    );
  const { parameters, point, frequency = NaN, lyapunov = NaN } = found;
  return { ...parameters, ...coordinates(point), omega: frequency, lyapunov };
}

function divergenceAt(system, multiplier, values) {
  const { variables, equations } = system.model;
  const weight = substituteValues(multiplier, values, variables);
  const [first, second] = equations.map((rate, axis) => differentiate(mul(weight, rate), variables[axis]));
  // A divergence that depends on one variable only is asked for in that one.
  return evaluate(add(first, second), {
    [variables[0]]: 0.7,
    [variables[1]]: 1.3,
    ...values,
    ...system.parameters,
  });
}

function endOfRun(system, { from, time }, values) {
  const [start, duration] = [evaluatePoint(from, values), valueOf(time, values)];
  if (system.model.kind === 'map') return iterate(mapOf(system), start, duration).points.at(-1);
  return integratePulsed(system, start, { duration }).end;
}

/** The drawn values, with all that the solver finds by the means that `check` names. */
function solve(check, model, drawn) {
  const changes = valuesOf(check.set ?? {}, drawn);
  let system = loadSystem(check.model ?? model);
  const own = Object.keys(system.parameters).filter((name) => name in drawn);
  system = system.with({ ...Object.fromEntries(own.map((name) => [name, drawn[name]])), ...changes });
  const values = { ...drawn, ...system.parameters };
  const window = check.bounds && boundsOf(check.bounds, values);
  const bounds = window ?? system.model.bounds;
  const facts = {};
  let equilibrium;
  if (check.scan) {
    Object.assign(facts, bifurcationFacts(system, check, values, bounds));
    const [name] = Object.keys(check.scan);
    system = system.with({ [name]: (values[name] = facts[name]) });
  }
  if (check.at) {
    equilibrium = nearestEquilibrium(system, evaluatePoint(check.at, values), window);
    Object.assign(facts, equilibriumFacts(system, equilibrium));
  }
  if (check.field) {
    const point = evaluatePoint(check.field, values);
    const [f, g] = system.field(...point);
    Object.assign(facts, { f, g }, linearPart(system.jacobian(...point)));
  }
  if (check.dulac !== undefined) facts.divergence = divergenceAt(system, check.dulac, values);
  if (check.run) Object.assign(facts, coordinates(endOfRun(system, check.run, values)));
  if (check.cycle) {
    const cycle = findCycles(system, findEquilibria(system, bounds).points, bounds)[check.index ?? 0];
    if (!cycle) throw new Error('The solver finds no such cycle.');
    Object.assign(facts, { period: cycle.period, multiplier: cycle.multiplier });
  }
  if (Object.keys(facts).length === 0) throw new Error('verify needs at, scan, field, dulac, run or cycle.');
  return { known: { ...values, ...facts }, equilibrium };
}

function verifyChoice(variant, check) {
  const { exercise, values } = variant;
  const { known, equilibrium } = solve(check, exercise.model, values);
  const right = exercise.choices[rightIndex(variant)];
  if (check.value !== undefined) {
    const found = valueOf(check.value, known);
    expect(Math.abs(found) > 0, `“${check.value}” should hold, by the solver`).toBe(true);
  } else expect([equilibrium?.kind, equilibrium?.detail].filter(Boolean)).toContain(right.kind);
}

function verifyValue({ exercise }, check, values) {
  const { known } = solve(check, exercise.model, values);
  const found = [check.value].flat(2).map((formula) => valueOf(formula, known));
  const expected = [check.equals ?? exercise.answer].flat(2).map((formula) => valueOf(formula, values));
  expect(found).toHaveLength(expected.length);
  // An answer that is itself an approximation says so with its tolerance.
  const tolerance = exercise.tolerance ?? 1e-5;
  expected.forEach((value, axis) => {
    const message = `the solver gives ${found} and the exercise ${expected}`;
    expect(Math.abs(found[axis] - value), message).toBeLessThanOrEqual(tolerance * Math.abs(value) + 1e-8);
  });
}

/** Whether a check follows branches or looks for cycles. */
export const isSlow = (check) => Boolean(check.scan || check.cycle);

/** Holds an exercise's answer against the solver, as one entry of its `verify` says. */
export function verifyVariant(variant, check) {
  const { exercise, values } = variant;
  if (exercise.kind === 'choice' && check.equals === undefined) return verifyChoice(variant, check);
  if (exercise.kind !== 'formula') return verifyValue(variant, check, values);
  const names = Object.keys(exercise.variables);
  for (const point of samplePoints(variant).slice(0, isSlow(check) ? 1 : FORMULA_SAMPLES))
    verifyValue(variant, check, {
      ...values,
      ...Object.fromEntries(names.map((name, at) => [name, point[at]])),
    });
}
