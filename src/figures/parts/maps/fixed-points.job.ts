import { findMapFixedPoints } from '../../../solver/discrete/fixed-points.ts';
import { loadSystem } from '../../../solver/model/system.ts';
import type { ModelSource } from '../model/use-model.ts';

export default function fixedPoints({
  model,
  set,
  bounds,
}: ModelSource): ReturnType<typeof findMapFixedPoints> {
  return findMapFixedPoints(loadSystem(model, set), bounds);
}
