import type { Point } from '../../solver/geometry.ts';
import { loadSystem } from '../../solver/model/system.ts';
import { findFates, type Fate } from '../../solver/portrait/fates.ts';
import type { ModelSource } from '../figure/use-model.ts';

export default function fate({ model, set, bounds, start }: ModelSource & { start: Point }): Fate {
  return findFates(loadSystem(model, set), bounds).fateOf(start);
}
