import { mul, name, num, sub } from '../expression/build.ts';
import { span, type Bounds, type Point } from '../numerics/geometry.ts';
import { createSystem } from '../model/system.ts';
import type { Evaluator, Model, System } from '../model/types.ts';
import type { Zero } from '../portrait/newton.ts';
import { findZeros } from '../portrait/zeros.ts';
import type { PlaneMap } from './map.ts';

const flows = new WeakMap<Model, Model>();
/** Each node of the search's grid costs an integration, so the grid is coarse. */
const GRID = 10;
/** On the grid only the signs matter. */
const GRID_TOLERANCE = 1e-7;
/** The relative error of integrating over one period. */
const IMAGE_ERROR = 3e-11;
/** In windows: the sizes below which that error stops shrinking. A population keeps its digits longer. */
const POPULATION_FLOOR = 1e-9;
const VARIABLE_FLOOR = 1e-3;

/** For a map model F, the flow with the field F(p) − p, whose equilibria are the map's fixed points. */
export function displacementFlow({ model, equations, perCapita, parameters }: System): System {
  if (!flows.has(model)) {
    const [f, g] = model.variables.map((variable, axis) => {
      const rate = perCapita[axis];
      return rate ? mul(name(variable), sub(rate, num(1))) : sub(equations[axis], name(variable));
    });
    flows.set(model, { ...model, kind: 'flow', equations: [f, g] });
  }
  return createSystem(flows.get(model)!, parameters);
}

/** How far the integrated image of a fixed point may be off along one axis. */
export function integrationNoise({ model, perCapita }: System, point: Point, axis: number): number {
  const floor =
    (perCapita[axis] ? POPULATION_FLOOR : VARIABLE_FLOOR) * span(axis ? model.bounds.y : model.bounds.x);
  return IMAGE_ERROR * (Math.abs(point[axis]) + floor);
}

/** The fixed points of a system's stroboscopic map in a window. */
export function findStrobeZeros(system: System, map: PlaneMap, bounds: Bounds): Zero[] {
  const ranges = [bounds.x, bounds.y];
  const valuesTo =
    (tolerance?: number): Evaluator =>
    ([x, y], out) => {
      // Orbits from outside the window are often singular, and slow to fail: extend the map linearly from its edge.
      const inside = [x, y].map((value, axis) =>
        Math.max(ranges[axis][0], Math.min(ranges[axis][1], value)),
      ) as Point;
      const [dx, dy] = [x - inside[0], y - inside[1]];
      if (!(Math.hypot(dx / span(bounds.x), dy / span(bounds.y)) < 0.1)) return void out.fill(NaN);
      const [[f, g], [a, b, c, d]] = map.linearise!(inside, tolerance);
      out.set([f + a * dx + b * dy - x, g + c * dx + d * dy - y, a - 1, b, c, d - 1]);
    };
  return findZeros(
    {
      values: valuesTo(),
      roughValues: valuesTo(GRID_TOLERANCE),
      noise: ([x, y], out) => out.set([0, 1].map((axis) => integrationNoise(system, [x, y], axis))),
    },
    bounds,
    GRID,
  );
}
