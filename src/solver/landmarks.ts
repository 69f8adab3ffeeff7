// What shows the size of a model, before any window is known.
import { withEquations } from './discrete/still-flow.ts';
import { differentiate } from './expression/differentiate.ts';
import { IDLE_RANGE } from './model/one-variable.ts';
import type { System } from './model/types.ts';
import type { Point, Range } from './numerics/geometry.ts';
import type { Equilibrium } from './portrait/classify.ts';
import { findEquilibria } from './portrait/equilibria.ts';

/** One search sees about three powers of ten, so these cover sizes from 1e-6 to 1e9. */
const REACHES = [20, 2e-3, 2e4, 2e7, 2e10];
/** More equilibria than this form a lattice, of which a few tell all. */
const MAX_EQUILIBRIA = 9;
/** Searches at two scales agree on one equilibrium to this share of its coordinates. */
const SAME_EQUILIBRIUM = 1e-6;
/** Values at which a rate is tried, to see whether it lets a variable fall below zero. */
const PROBES = [0, 1.37e-3, 0.371, 8.29, 1.13e3, 7.7e6];

export interface Found {
  /** The nearest to the start come first. */
  equilibria: Equilibrium[];
  /** There are more, without end. */
  isLattice: boolean;
}

/** Whether a variable is an amount, whose negative values mean nothing. */
export function staysPositive(system: System, axis: number): boolean {
  const { perCapita, model } = system;
  const rate = (value: number, other = 0) =>
    (axis ? system.field(other, value) : system.field(value, other))[axis];
  // An odd rate, such as x − x³, has its mirror image below zero.
  if (model.dimension === 1)
    return !!perCapita[axis] && !PROBES.every((value) => rate(-value) === -rate(value));
  // A nutrient or the susceptibles flow in, whatever the population beside them.
  return !!perCapita[axis] || (!!perCapita[1 - axis] && PROBES.every((other) => rate(0, other) > 0));
}

export function equilibriaAtAnyScale(flow: System, isPopulation: boolean[]): Found {
  const { start, dimension } = flow.model;
  const found: Equilibrium[] = [];
  for (const reach of REACHES) {
    const [x, y] = isPopulation.map((positive): Range => [positive ? 0 : -reach, reach]);
    const { points, curves, cutShort } = findEquilibria(flow, { x, y: dimension === 1 ? IDLE_RANGE : y });
    const isNew = ({ point }: Equilibrium) =>
      !found.some((other) =>
        point.every((at, axis) => Math.abs(at - other.point[axis]) <= SAME_EQUILIBRIUM * Math.abs(at)),
      );
    found.push(...points.filter(isNew));
    if (found.length > MAX_EQUILIBRIA || curves.length > 0 || cutShort) break;
  }
  const distance = ({ point }: Equilibrium) => Math.hypot(point[0] - start[0], point[1] - start[1]);
  found.sort((a, b) => distance(a) - distance(b));
  const isLattice = found.length > MAX_EQUILIBRIA;
  return { equilibria: isLattice ? found.slice(0, 3) : found, isLattice };
}

/** For one variable: twice as far as each hump of the rate, where two equilibria may just have vanished. */
export function pastTurningPoints(flow: System, isPopulation: boolean[]): Point[] {
  const { equations, variables } = flow.model;
  const slope = withEquations(flow, [differentiate(equations[0], variables[0]), equations[1]]);
  return equilibriaAtAnyScale(slope, isPopulation).equilibria.map(({ point }) => [2 * point[0], 0]);
}
