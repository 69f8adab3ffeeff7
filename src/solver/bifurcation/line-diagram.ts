import { along, type Bounds } from '../numerics/geometry.ts';
import type { System, Scan } from '../model/types.ts';
import { inStages, type Stage } from '../numerics/stages.ts';
import { branchesThrough, branchFromHopf, type CycleSearch } from './cycle-branches.ts';
import { followEquilibria } from './equilibrium-branches.ts';
import { notesOnLimits } from './limits.ts';
import type { Bifurcation, LineDiagram } from './types.ts';

/**
 * Equilibria, cycles and their bifurcations along one parameter. The first stage holds the equilibria alone.
 * Cycles that no Hopf point in the range leads to are looked for at so many `probes`, the ends among them.
 */
export function* lineDiagram(
  system: System,
  scan: Scan,
  bounds: Bounds,
  probes = 9,
): Generator<Stage<LineDiagram>, LineDiagram> {
  const { branches: equilibria, bifurcations } = followEquilibria(system, scan, bounds);
  const search: CycleSearch = {
    system,
    scans: [scan],
    bounds,
    branches: [],
    bifurcations: [...bifurcations],
    reached: new Set(),
    notes: new Set(notesOnLimits(system, bounds, equilibria.length)),
  };
  const valueOf = ({ parameters }: Bifurcation) => parameters[scan.name];
  const diagram = (): LineDiagram => ({
    equilibria,
    cycles: [...search.branches],
    bifurcations: search.bifurcations.toSorted((a, b) => valueOf(a) - valueOf(b)),
    notes: [...search.notes],
  });
  const tasks = [
    ...bifurcations.filter(({ kind }) => kind === 'hopf').map((hopf) => branchFromHopf(search, hopf)),
    ...Array.from({ length: probes }, (_, index) =>
      branchesThrough(search, along(scan.range, index / (probes - 1))),
    ),
  ];
  return yield* inStages(tasks, search.branches, diagram);
}
