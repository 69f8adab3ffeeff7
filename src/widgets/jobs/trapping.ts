import { checkTrappingRegion, type TrappingCheck } from '../../solver/criteria/trapping.ts';
import type { Point } from '../../solver/geometry.ts';
import { loadSystem } from '../../solver/model/system.ts';
import type { ModelSource } from '../figure/use-model.ts';

export default function trapping({ model, set, corners }: ModelSource & { corners: Point[] }): TrappingCheck {
  return checkTrappingRegion(loadSystem(model, set), corners);
}
