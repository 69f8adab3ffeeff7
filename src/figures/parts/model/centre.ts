import { toUnitSquare, type Bounds } from '../../../solver/numerics/geometry.ts';
import type { Equilibrium } from '../../../solver/portrait/classify.ts';

/** The equilibrium from which the section runs: one inside the window that orbits can circle, a focus if possible. */
export function centreOf(equilibria: Equilibrium[], bounds: Bounds): Equilibrium | undefined {
  const candidates = equilibria.filter(
    ({ kind, point }) =>
      kind !== 'saddle' && toUnitSquare(bounds, point).every((share) => share > 0 && share < 1),
  );
  return (
    candidates.find(({ eigenvalues }) => eigenvalues[0][1] !== 0) ??
    candidates.find(({ kind }) => kind !== 'non-hyperbolic')
  );
}
