import type { Point } from '../../../solver/numerics/geometry.ts';
import { loadSystem } from '../../../solver/model/system.ts';
import { findBasins, type Basin } from '../../../solver/portrait/basins.ts';
import { findFates, type Attractor } from '../../../solver/portrait/fates.ts';
import type { Stage } from '../../../solver/numerics/stages.ts';
import { drawEach } from '../../parts/diagram/drawing.ts';
import type { ModelSource } from '../../parts/model/use-model.ts';

export interface BasinChart {
  attractors: Attractor[];
  basins: Basin[];
  /** The index of the attractor at each of the places asked about, or −1. */
  named: number[];
}

export default function* basins({
  model,
  set,
  bounds,
  places,
}: ModelSource & { places: Point[] }): Generator<Stage<BasinChart>, BasinChart> {
  const fates = findFates(loadSystem(model, set), bounds);
  const known = { attractors: fates.attractors, named: places.map(fates.attractorAt) };
  const chart = (found: Basin[]): BasinChart => ({ ...known, basins: found });
  return chart(yield* drawEach(findBasins(fates, bounds), chart));
}
