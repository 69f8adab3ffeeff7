import type { Point } from '../numerics/geometry.ts';
import type { Stepper } from './stepper.ts';

/** A falling population no longer matters below this share of the error allowed at its peak. */
const DIED_OUT = 1e-9;

/**
 * Near an attracting equilibrium stability, not accuracy, limits the step. Once Newton's method puts the orbit
 * within the noise of one, nothing more happens, except that a dying population decays at a steady rate.
 * This gives the slopes of the unknowns from then on, or null if the orbit is not at rest.
 */
export function findRest(stepper: Stepper): Point | null {
  const { x, y, method, system, tolerance } = stepper;
  const { isPopulation, inLogs } = stepper.coordinates;
  const move = stepper.pace() * stepper.nextSize;
  // This spares most orbits the Jacobian. It would not do for logarithms, as a dying population's keeps falling.
  if (!inLogs && move * move > tolerance) return null;
  const [a, b, c, d] = system.jacobian(x, y);
  const [f, g] = system.field(x, y);
  const determinant = a * d - b * c;
  const adjugate = [d * f - b * g, a * g - c * f];
  const nearsLineOfEquilibria = determinant === 0 && adjugate[0] === 0 && adjugate[1] === 0;
  const offsets = nearsLineOfEquilibria
    ? [f / (a + d), g / (a + d)]
    : adjugate.map((value) => value / determinant);
  const rates: Point = [0, 0];
  let growth = determinant > 0 || nearsLineOfEquilibria ? (a + d) * stepper.nextSize : NaN;
  for (const axis of [0, 1]) {
    const size = Math.abs(axis ? y : x);
    const logarithmic = inLogs && isPopulation[axis];
    const rate = method.startRate(axis);
    if (logarithmic && size === 0 && rate === 0) {
      // On an invariant axis only the motion along it counts.
      growth = (axis ? a : d) * stepper.nextSize;
      offsets[1 - axis] = axis ? f / a : g / d;
      continue;
    }
    const scale = isPopulation[axis] ? size : stepper.scale(axis, size, size);
    if (Math.abs(offsets[axis]) <= 10 * tolerance * scale && scale > 0) continue;
    const isDying =
      logarithmic && rate * stepper.nextSize < 0 && size < DIED_OUT * tolerance * stepper.peaks[axis];
    if (!isDying || Math.abs(rate / (axis ? d : a) - 1) > tolerance) return null;
    rates[axis] = rate;
  }
  return growth < 0 ? rates : null;
}
