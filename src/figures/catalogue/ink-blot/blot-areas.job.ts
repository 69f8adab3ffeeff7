import { blotAreas } from '../../../solver/criteria/blot-area.ts';
import { followBlot, type BlotShape } from '../../../solver/criteria/blot.ts';
import { loadSystem } from '../../../solver/model/system.ts';
import type { Point } from '../../../solver/numerics/geometry.ts';
import { formulaOf, type ModelSource } from '../../parts/model/use-model.ts';

/** Each graph gives the area against time, in per cent of the first. */
export interface AreaGraphs {
  plain: Point[];
  weighted?: Point[];
}

const INTERVALS = 64;
/** As many as are sound, which also keeps the built page small. */
const DECIMALS = 2;

export default function areaGraphs(
  input: ModelSource & { shape: BlotShape; duration: number; dulac?: string },
): AreaGraphs {
  const { model, set, bounds, shape, duration, dulac } = input;
  const system = loadSystem(model, set);
  const blot = followBlot(system, shape, duration, bounds);
  const times = Array.from({ length: INTERVALS + 1 }, (_, index) => duration * (index / INTERVALS));
  const graphOf = (areas: number[]): Point[] =>
    areas.map((area, index) => [times[index], +((100 * area) / areas[0]).toFixed(DECIMALS)]);
  return {
    plain: graphOf(blotAreas(blot, times)),
    ...(dulac && { weighted: graphOf(blotAreas(blot, times, formulaOf(system, dulac))) }),
  };
}
