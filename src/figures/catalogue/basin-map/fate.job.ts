import type { Point } from '../../../solver/numerics/geometry.ts';
import { loadSystem } from '../../../solver/model/system.ts';
import { findFates, type Fate } from '../../../solver/portrait/fates.ts';
import type { ModelSource } from '../../parts/model/use-model.ts';

export default function fate({ model, set, bounds, start }: ModelSource & { start: Point }): Fate {
  return findFates(loadSystem(model, set), bounds).fateOf(start);
}
