import { call, mul, name, namesIn, num, sub } from '../expression/build.ts';
import { evaluate } from '../expression/compile.ts';
import type { Expression } from '../expression/tree.ts';
import { factorsOf, polesOf } from '../expression/factors.ts';
import { along, contains, type Bounds, type Point } from '../numerics/geometry.ts';
import type { Evaluator, System } from '../model/types.ts';
import { roundingError } from '../expression/rounding.ts';
import { gridLines } from '../numerics/sampling.ts';
import { CELLS, zeroCurves } from './contour.ts';

/** A denominator within this many rounding errors of zero counts as a pole. */
const POLE_CLEARANCE = 1e3;

/** The factors of one variable's equation that can vanish where the field is defined: its nullcline's branches. */
export function branchesOf(system: System, axis: number): Expression[] {
  const { equations } = system;
  const { variables } = system.model;
  const rate = system.perCapita[axis];
  const poles = equations.flatMap(polesOf).map((pole) => JSON.stringify(pole));
  const canVanish = (factor: Expression) =>
    [...variables, 't'].some((each) => namesIn(factor).has(each))
      ? !poles.includes(JSON.stringify(factor))
      : evaluate(factor, system.parameters) === 0;
  return factorsOf(rate ? mul(name(variables[axis]), rate) : equations[axis]).filter(canVanish);
}

/** A test of whether one variable's equation has a value at a point, clear of its poles. */
export function domainOf(system: System, axis: number): (point: Point) => boolean {
  const equation = system.equations[axis];
  const poles = polesOf(equation);
  const evaluator = system.evaluator(`domain ${axis}`, () => [
    equation,
    // Only a sign, as a denominator and its error may both overflow or underflow.
    ...poles.map((pole) =>
      call('sign', sub(call('abs', pole), mul(num(POLE_CLEARANCE), roundingError(pole)))),
    ),
  ]);
  const state = new Float64Array(3);
  const out = new Float64Array(1 + poles.length);
  return (point) => {
    state.set(point);
    evaluator(state, out);
    return Number.isFinite(out[0]) && !poles.some((_, index) => out[1 + index] <= 0);
  };
}

function asScalar(evaluator: Evaluator): (x: number, y: number) => number {
  const state = new Float64Array(3);
  const out = new Float64Array(1);
  return (x, y) => {
    state[0] = x;
    state[1] = y;
    evaluator(state, out);
    return out[0];
  };
}

/** The line on which one variable is zero needs no search: only where `keep` cuts it is in doubt. */
function traceAxis(axis: number, bounds: Bounds, keep: (point: Point) => boolean): Point[][] {
  const pieces: Point[][] = [[]];
  for (const share of gridLines(CELLS, Math.PI / 30)) {
    const point: Point = axis ? [along(bounds.x, share), 0] : [0, along(bounds.y, share)];
    const piece = pieces[pieces.length - 1];
    if (contains(bounds, point) && keep(point)) piece[Math.min(piece.length, 1)] = point;
    else pieces.push([]);
  }
  return pieces.filter((piece) => piece.length > 1);
}

/** One variable's nullcline, branch by branch, where `keep` accepts it. */
export function traceNullcline(
  system: System,
  axis: number,
  bounds: Bounds,
  keep: (point: Point) => boolean,
): Point[][] {
  return branchesOf(system, axis).flatMap((branch) => {
    const variable = branch.type === 'name' ? system.model.variables.indexOf(branch.name) : -1;
    if (variable >= 0) return traceAxis(variable, bounds, keep);
    return zeroCurves(asScalar(system.evaluator(JSON.stringify(branch), () => [branch])), bounds, keep);
  });
}

/** For each variable, the polylines on which it stands still. An invariant axis is a line of its own. */
export function findNullclines(system: System, bounds: Bounds): [Point[][], Point[][]] {
  const trace = (axis: number) => traceNullcline(system, axis, bounds, domainOf(system, axis));
  return [trace(0), trace(1)];
}
