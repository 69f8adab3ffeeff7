import { NEAR_OVERFLOW } from '../numerics/extremes.ts';
import type { Bounds, Matrix, Point } from '../numerics/geometry.ts';
import { eigenvalues } from '../numerics/linear.ts';
import type { System } from '../model/types.ts';
import type { Equilibrium } from '../portrait/classify.ts';
import { findEquilibria, type Equilibria } from '../portrait/equilibria.ts';
import { formatState } from '../portrait/trial-starts.ts';
import { byPlace } from '../portrait/zeros.ts';
import { displacementFlow } from './displacement.ts';
import { mapOf, type PlaneMap } from './map.ts';
import { findStrobeZeros } from './strobe-zeros.ts';

/** A modulus this near to 1 is on the unit circle. Multipliers have no units, so one number serves every scale. */
const ON_CIRCLE = 1e-9;
/** Rounding of ε in the Jacobian splits a repeated multiplier by √ε. */
const REPEATED = 1e-7;
/** Unless the Jacobian is triangular, the error of so large a multiplier is that of the other too. */
const DROWNS_THE_OTHER = 1e8;

/** `doubts` say how far the multipliers may be off because the point is. */
export function classifyFixedPoint(map: PlaneMap, point: Point, doubts = [0, 0]): Equilibrium {
  const exact = map.jacobian(point).map((entry) => entry + 0) as Matrix;
  const isSmooth = exact.every(Number.isFinite);
  const jacobian: Matrix = isSmooth ? exact : [0, 0, 0, 0];
  const multipliers = eigenvalues(jacobian);
  const moduli = multipliers.map((multiplier) => Math.hypot(...multiplier));
  const rotates = multipliers[1][1] > REPEATED * moduli[1];
  if (!rotates) multipliers[0][1] = multipliers[1][1] = 0;
  const found = { point, eigenvalues: multipliers, jacobian };
  if (!isSmooth) return { ...found, kind: 'non-hyperbolic', detail: 'not smooth' };
  if (moduli.some((modulus, index) => Math.abs(modulus - 1) <= ON_CIRCLE + doubts[index]))
    return { ...found, kind: 'non-hyperbolic' };
  if (moduli[0] < 1 !== moduli[1] < 1) return { ...found, kind: 'saddle' };
  return { ...found, kind: `${moduli[0] < 1 ? 'stable' : 'unstable'} ${rotates ? 'focus' : 'node'}` };
}

/** The fixed points of `mapOf(system)` in a window, in order of x and then of y. Their `eigenvalues` are the multipliers. */
export function findMapFixedPoints(
  system: System,
  bounds: Bounds,
  map = mapOf(system),
): Equilibria & { notes?: string[] } {
  if (!map.period) {
    const { points, ...rest } = findEquilibria(displacementFlow(system), bounds);
    const isRepeated = (found: Equilibrium) => found.eigenvalues.some(([re, im]) => !re && !im);
    return {
      points: points.map((found) =>
        classifyFixedPoint(map, found.point, isRepeated(found) ? [Infinity, Infinity] : undefined),
      ),
      ...rest,
    };
  }
  const moduliAt = (point: Point) => eigenvalues(map.jacobian(point)).map((value) => Math.hypot(...value));
  const { zeros, notes } = findStrobeZeros(system, map, bounds);
  const points = zeros.sort(byPlace).map(({ point, error }) => {
    const moved = moduliAt([point[0] + error[0], point[1] + error[1]]);
    // Relative changes, since a huge multiplier is far from the circle even if none of its digits is sure.
    const doubts = moduliAt(point).map(
      (modulus, index) => (2 * Math.abs(moved[index] - modulus)) / (1 + Math.max(modulus, moved[index])) || 0,
    );
    return classifyFixedPoint(map, point, doubts);
  });
  for (const each of points) {
    const doubt = doubtOnMultipliers(each);
    if (doubt) notes.push(`At the fixed point ${formatState(system.model, each.point)}, ${doubt}.`);
  }
  return { points, curves: [], ...(notes.length > 0 && { notes }) };
}

function doubtOnMultipliers({ eigenvalues, jacobian: [, b, c], detail }: Equilibrium): string | undefined {
  const largest = Math.max(...eigenvalues.map((multiplier) => Math.hypot(...multiplier)));
  if (detail === 'not smooth') return 'the multipliers could not be computed';
  if (largest >= NEAR_OVERFLOW) return `a multiplier overflows, and is given as ${NEAR_OVERFLOW}`;
  if (b && c && largest > DROWNS_THE_OTHER)
    return 'one multiplier is so large that the other is lost in its error';
}
