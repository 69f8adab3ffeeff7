import { findMapOutlook } from '../../../solver/discrete/map-outlook.ts';
import { mapOf, type PlaneMap } from '../../../solver/discrete/map.ts';
import { isAutonomousFlow } from '../../../solver/model/autonomous.ts';
import { loadSystem } from '../../../solver/model/system.ts';
import type { Point } from '../../../solver/numerics/geometry.ts';
import { findOutlook } from '../../../solver/portrait/outlook.ts';
import type { ModelSource } from '../model/use-model.ts';
import { describeOutlook } from './describe-outlook.ts';

interface Input extends ModelSource {
  start: Point;
  species: [string, string];
}

/** The sentence is made here, so that a page which only shows it does not load its wording. */
export default function outlook({ model, set, bounds, start, species }: Input): string {
  const system = loadSystem(model, set);
  const subject = { species, start, bounds, dimension: system.model.dimension };
  if (isAutonomousFlow(system))
    return describeOutlook(findOutlook(system, start, bounds), { ...subject, clock: 'time' });
  let map: PlaneMap;
  try {
    map = mapOf(system);
  } catch {
    // Its rule never repeats, so nothing can be said of its long run.
    return '';
  }
  // The start belongs to t = 0, and a stroboscopic map may begin later.
  if (map.phase) return '';
  const clock = map.period ? 'season' : 'step';
  return describeOutlook(findMapOutlook(map, start, bounds), { ...subject, clock });
}
