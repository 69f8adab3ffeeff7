import type { Point, Range } from '../../../solver/numerics/geometry.ts';
import { loadSystem } from '../../../solver/model/system.ts';
import { shareCurve } from '../../../solver/portrait/basins.ts';
import type { Stage } from '../../../solver/numerics/stages.ts';
import { pointOf, type ModelSource, type Place } from '../../parts/model/use-model.ts';

interface Input extends ModelSource {
  scan: { name: string; range: Range };
  of: Place;
}

export default function basinShare({
  model,
  set,
  bounds,
  scan,
  of,
}: Input): Generator<Stage<Point[]>, Point[]> {
  return shareCurve(loadSystem(model, set), scan, (system) => pointOf(system, of), bounds);
}
