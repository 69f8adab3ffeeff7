import type { Equilibrium } from '../../../solver/portrait/classify.ts';
import { findEquilibria } from '../../../solver/portrait/equilibria.ts';
import { apparentDistance } from '../../../solver/portrait/surroundings.ts';
import { pointOf, type ModelView, type Place } from './use-model.ts';

/** The equilibrium that an author means by a place. */
export function equilibriumNear({ system, bounds }: ModelView, place: Place): Equilibrium {
  const aim = pointOf(system, place);
  const distance = ({ point }: Equilibrium): number => apparentDistance(bounds, point, aim);
  const [nearest] = findEquilibria(system, bounds).points.sort((a, b) => distance(a) - distance(b));
  if (!nearest) throw new Error('The window holds no isolated equilibrium.');
  return nearest;
}
