import { checkTrappingRegion, type TrappingCheck } from '../../../solver/criteria/trapping.ts';
import type { Point } from '../../../solver/numerics/geometry.ts';
import { loadSystem } from '../../../solver/model/system.ts';
import type { ModelSource } from '../../parts/model/use-model.ts';

export default function trapping({ model, set, corners }: ModelSource & { corners: Point[] }): TrappingCheck {
  return checkTrappingRegion(loadSystem(model, set), corners);
}
