import { findMapFixedPoints } from '../../solver/discrete/fixed-points.ts';
import { span } from '../../solver/numerics/geometry.ts';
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
} {
  const around = widenWithinAxes(system, window, SEARCHED);
  const isEcological = countsPopulations(window);
  if (isEcological) around.x[0] = around.y[0] = 0;
  const { points } = (isMap(system) ? findMapFixedPoints : findEquilibria)(system, around);
  const shared = points.filter(
    ({ point: [x, y] }) => !isEcological || (x > 1e-9 * span(window.x) && y > 1e-9 * span(window.y)),
  );
  return { points, shared };
}
