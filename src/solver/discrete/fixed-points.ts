import type { Bounds, Matrix, Point } from '../numerics/geometry.ts';
import { eigenvalues } from '../numerics/linear.ts';
import type { System } from '../model/types.ts';
import type { Equilibrium } from '../portrait/classify.ts';
import { findEquilibria, type Equilibria } from '../portrait/equilibria.ts';
import { byPlace } from '../portrait/zeros.ts';
import { displacementFlow, findStrobeZeros } from './displacement.ts';
import { mapOf, type PlaneMap } from './map.ts';

/** A modulus this near to 1 is on the unit circle. Multipliers have no units, so one number serves every scale. */
const ON_CIRCLE = 1e-9;
/** Rounding of ε in the Jacobian splits a repeated multiplier by √ε. */
const REPEATED = 1e-7;

/** `doubt` is how far the multipliers may be off because the point is. */
function classify(map: PlaneMap, point: Point, doubt: number): Equilibrium {
  const exact = map.jacobian(point).map((entry) => entry + 0) as Matrix;
  const isSmooth = exact.every(Number.isFinite);
  const jacobian: Matrix = isSmooth ? exact : [0, 0, 0, 0];
  const multipliers = eigenvalues(jacobian);
  const moduli = multipliers.map((multiplier) => Math.hypot(...multiplier));
  const rotates = multipliers[1][1] > REPEATED * moduli[1];
  if (!rotates) multipliers[0][1] = multipliers[1][1] = 0;
  const found = { point, eigenvalues: multipliers, jacobian };
  if (!isSmooth) return { ...found, kind: 'non-hyperbolic', detail: 'not smooth' };
  if (moduli.some((modulus) => Math.abs(modulus - 1) <= ON_CIRCLE + doubt))
    return { ...found, kind: 'non-hyperbolic' };
  if (moduli[0] < 1 !== moduli[1] < 1) return { ...found, kind: 'saddle' };
  return { ...found, kind: `${moduli[0] < 1 ? 'stable' : 'unstable'} ${rotates ? 'focus' : 'node'}` };
}

/** The fixed points of `mapOf(system)` in a window, in order of x and then of y. Their `eigenvalues` are the multipliers. */
export function findMapFixedPoints(system: System, bounds: Bounds): Equilibria {
  const map = mapOf(system);
  if (!map.period) {
    const { points, ...rest } = findEquilibria(displacementFlow(system), bounds);
    const isRepeated = (found: Equilibrium) => found.eigenvalues.some(([re, im]) => !re && !im);
    return {
      points: points.map((found) => classify(map, found.point, isRepeated(found) ? Infinity : 0)),
      ...rest,
    };
  }
  const moduliAt = (point: Point) => eigenvalues(map.jacobian(point)).map((value) => Math.hypot(...value));
  const points = findStrobeZeros(system, map, bounds)
    .sort(byPlace)
    .map(({ point, error }) => {
      const moved = moduliAt([point[0] + error[0], point[1] + error[1]]);
      // Relative changes, lest the error of a huge multiplier be charged to one near the circle.
      const changes = moduliAt(point).map(
        (modulus, index) => Math.abs(moved[index] - modulus) / (1 + modulus) || 0,
      );
      return classify(map, point, 2 * Math.max(...changes));
    });
  return { points, curves: [] };
}
