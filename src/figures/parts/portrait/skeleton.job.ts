import { loadSystem } from '../../../solver/model/system.ts';
import { searchCycles, type FoundCycles } from '../../../solver/portrait/cycles.ts';
import { findEquilibria } from '../../../solver/portrait/equilibria.ts';
import { findSeparatrices, type Separatrix } from '../../../solver/portrait/separatrices.ts';
import type { Stage } from '../../../solver/numerics/stages.ts';
import type { ModelSource } from '../model/use-model.ts';

/** The orbits that organise a portrait. */
export interface Skeleton extends FoundCycles {
  separatrices: Separatrix[];
}

/** A separatrix that winds on to a cycle has thousands of points, which a page should not carry unless it draws them. */
type Input = ModelSource & { withSeparatrices: boolean };

export default function* skeleton({
  model,
  set,
  bounds,
  withSeparatrices,
}: Input): Generator<Stage<Skeleton>, Skeleton> {
  const system = loadSystem(model, set);
  const { points } = findEquilibria(system, bounds);
  const found = searchCycles(system, points, bounds);
  yield { progress: 0.8 };
  return { ...found, separatrices: withSeparatrices ? findSeparatrices(system, points, bounds) : [] };
}
