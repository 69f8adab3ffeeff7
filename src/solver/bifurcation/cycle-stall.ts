import { boxAround } from '../numerics/geometry.ts';
import { determinant } from '../numerics/linear.ts';
import { findEquilibria } from '../portrait/equilibria.ts';
import { apparentDistance, widenWithinAxes } from '../portrait/surroundings.ts';
import { parameterUnits, systemAt, type Family } from './shooting.ts';
import type { BranchEnd, CycleBranch } from './types.ts';

const LONG_PERIOD: BranchEnd = {
  reason: 'long-period',
  message:
    'The period grows steeply as the cycle nears an equilibrium or a singular point, and it is lost here.',
};
const CANARD: BranchEnd = {
  reason: 'no-convergence',
  message: 'The cycle changes size too abruptly to be followed, as in a canard explosion.',
};
/** The stretch before the end, and after it, that is looked at, as a share of the parameter's range. */
const STRETCH = 1e-3;

/** Why a branch of cycles that ends in no homoclinic loop could not be followed past its last sample. */
export function explainStall(family: Family, samples: CycleBranch['samples']): BranchEnd | undefined {
  const { value, period, min, max } = samples.at(-1)!;
  const stretch = STRETCH * parameterUnits(family)[0];
  const earlier = samples.findLast((sample) => Math.abs(sample.value - value) > stretch) ?? samples[0];
  const box = boxAround([min, max]);
  // A saddle-node on the cycle leaves a saddle just beyond the end. Loops through singular points hug an axis.
  const beyond = systemAt(family, [value + Math.sign(value - earlier.value) * stretch]);
  const { points } = findEquilibria(beyond, widenWithinAxes(beyond, box, 0.3));
  const canLinger =
    points.some(({ jacobian, kind }) => kind === 'non-hyperbolic' || determinant(jacobian) < 0) ||
    beyond.perCapita.some((rate, axis) => rate && Math.abs(min[axis]) < 0.02 * Math.abs(max[axis]));
  if (canLinger && period > 1.1 * earlier.period) return LONG_PERIOD;
  const change = apparentDistance(box, earlier.min, min) + apparentDistance(box, earlier.max, max);
  if (change > 0.02 || period > 1.01 * earlier.period) return CANARD;
}
