import { findMapFixedPoints } from '../../solver/discrete/fixed-points.ts';
import { span, type Point } from '../../solver/numerics/geometry.ts';
import type { Equilibrium } from '../../solver/portrait/classify.ts';
import { findEquilibria } from '../../solver/portrait/equilibria.ts';
import { widenWithinAxes } from '../../solver/portrait/surroundings.ts';
import { countsPopulations, isMap, type Plane } from './plane.ts';

/** In windows: parameters may carry an equilibrium well out of the picture. */
const SEARCHED = 10;

/** The equilibria or fixed points in and round the window, and those of them that are `shared` by both species. */
export function equilibriaAround({ system, window }: Plane): {
  points: Equilibrium[];
  shared: Equilibrium[];
  /** False if there are whole curves of them too, or the search was cut short. */
  areAll: boolean;
} {
  const around = widenWithinAxes(system, window, SEARCHED);
  const isEcological = countsPopulations(window);
  if (isEcological) around.x[0] = around.y[0] = 0;
  const { points, curves, cutShort } = (isMap(system) ? findMapFixedPoints : findEquilibria)(system, around);
  const isShared = ([x, y]: Point): boolean =>
    !isEcological || (x > 1e-9 * span(window.x) && y > 1e-9 * span(window.y));
  const shared = points.filter(({ point }) => isShared(point));
  return { points, shared, areAll: !cutShort && !curves.flat().some(isShared) };
}
