// The package's forms of the planar methods. For a model of one variable, each point has one coordinate.
import { integrate as integratePlane, type IntegrateOptions, type Solution } from './integrate/integrate.ts';
import { IDLE_RANGE } from './model/one-variable.ts';
import type { System } from './model/types.ts';
import type { Bounds, Point, Range } from './numerics/geometry.ts';
import { namedOnLine, onLine } from './on-line.ts';
import type { Equilibrium } from './portrait/classify.ts';
import { findCycles as findPlaneCycles, type Cycle } from './portrait/cycles.ts';
import { findEquilibria as findPlaneEquilibria, type Equilibria } from './portrait/equilibria.ts';

/** A model of one variable needs no `y`. */
type Window = Bounds | { x: Range };

function inPlane({ model }: System, window: Window): Bounds {
  if (model.dimension === 1) return { x: window.x, y: IDLE_RANGE };
  if ('y' in window) return window;
  throw new RangeError('A model of two variables needs a window with x and y.');
}

export function integrate(system: System, start: Point | [x: number], options: IntegrateOptions): Solution {
  if (system.model.dimension !== 1) return integratePlane(system, start as Point, options);
  const bounds = options.bounds && inPlane(system, options.bounds);
  const solution = integratePlane(system, [start[0], 0], { ...options, bounds });
  return { ...onLine(solution), at: (time) => onLine({ point: solution.at(time) }).point };
}

export function findEquilibria(system: System, window: Window): Equilibria {
  const found = findPlaneEquilibria(system, inPlane(system, window));
  if (system.model.dimension !== 1) return found;
  return onLine({ ...found, points: found.points.map((each) => namedOnLine(each, false)) });
}

export function findCycles(system: System, points: Equilibrium[], window: Window): Cycle[] {
  return system.model.dimension === 1 ? [] : findPlaneCycles(system, points, inPlane(system, window));
}
