import type { Point } from '../../../solver/numerics/geometry.ts';
import { loadSystem } from '../../../solver/model/system.ts';
import { searchCycles } from '../../../solver/portrait/cycles.ts';
import { findEquilibria } from '../../../solver/portrait/equilibria.ts';
import { sampleReturnMap } from '../../../solver/portrait/return-map.ts';
import type { Stage } from '../../../solver/numerics/stages.ts';
import type { ModelSource } from '../../parts/model/use-model.ts';
import { centreOf } from '../../parts/model/centre.ts';

export interface MapGraph {
  /** The graph, in pieces: it breaks where orbits do not return. */
  pieces: Point[][];
  fixedPoints: { distance: number; multiplier: number; stable: boolean }[];
  /** Where the search for them gave up. */
  notes?: string[];
}

const SAMPLES = 80;

export default function* returnMap({
  model,
  set,
  bounds,
}: ModelSource): Generator<Stage<MapGraph>, MapGraph> {
  const system = loadSystem(model, set);
  const { points } = findEquilibria(system, bounds);
  const centre = centreOf(points, bounds);
  if (!centre) return { pieces: [], fixedPoints: [] };
  const [x, y] = centre.point;

  const pieces: Point[][] = [];
  let previous = -Infinity;
  for (const sample of sampleReturnMap(system, centre.point, bounds, SAMPLES)) {
    // The samples are even in the square root of the distance.
    const rank = SAMPLES * Math.sqrt(sample[0] / (bounds.x[1] - x));
    if (rank - previous > 1.5) pieces.push([]);
    pieces.at(-1)!.push(sample);
    previous = rank;
  }
  yield { progress: 0.5 };

  // With the centre first, each cycle round it starts on its ray.
  const { cycles, notes } = searchCycles(
    system,
    [centre, ...points.filter((other) => other !== centre)],
    bounds,
  );
  const fixedPoints = cycles
    .filter(({ points: [start] }) => start[1] === y && start[0] > x)
    .map(({ points: [start], multiplier, stable }) => ({ distance: start[0] - x, multiplier, stable }));
  return { pieces, fixedPoints, notes };
}
