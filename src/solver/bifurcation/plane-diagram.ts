import { along, type Bounds } from '../numerics/geometry.ts';
import type { System, Scan } from '../model/types.ts';
import { inStages, type Stage } from '../numerics/stages.ts';
import { curveFrom, curveThrough, type CurveSearch } from './global-curves.ts';
import { notesOnLimits } from './limits.ts';
import { lineDiagram } from './line-diagram.ts';
import { followLocalCurves } from './local-curves.ts';
import type { PlaneDiagram } from './types.ts';

/** Where each parameter is held while the other is scanned. A curve that starts at no special point mostly meets an edge. */
const SLICES = [0.5, 0, 1];
const PROBES_PER_SLICE = 3;

function* curvesAcross(
  search: CurveSearch,
  held: number,
  share: number,
  notes: Set<string>,
): Generator<void> {
  const { system, scans, bounds } = search;
  const fixed = { [scans[held].name]: along(scans[held].range, share) };
  const slice = lineDiagram(system.with(fixed), scans[1 - held], bounds, PROBES_PER_SLICE);
  let stage = slice.next();
  for (; !stage.done; stage = slice.next()) yield;
  if (stage.value.notes?.length)
    notes.add('The search for curves of cycles and loops gave up in places, so some may be missing.');
  for (const found of stage.value.bifurcations) {
    if (found.kind === 'heteroclinic')
      notes.add(
        'The plane holds heteroclinic loops, whose curve is not followed. A scan of one parameter places them.',
      );
    if (found.kind === 'homoclinic' || found.kind === 'fold-of-cycles')
      yield* curveThrough(search, { ...found, parameters: { ...found.parameters, ...fixed } }, held);
  }
}

/** The bifurcation curves in a plane of two parameters. The first stage holds the local ones alone. */
export function* planeDiagram(
  system: System,
  scans: [Scan, Scan],
  bounds: Bounds,
): Generator<Stage<PlaneDiagram>, PlaneDiagram> {
  const { curves, bifurcations } = followLocalCurves(system, scans, bounds);
  const search: CurveSearch = {
    system,
    scans,
    bounds,
    curves: [...curves],
    bifurcations,
    reached: new Set(),
  };
  const notes = new Set(notesOnLimits(system, bounds, curves.length));
  const diagram = (): PlaneDiagram => ({ curves: [...search.curves], bifurcations, notes: [...notes] });
  const tasks = [
    ...bifurcations.map((special) => curveFrom(search, special)),
    ...SLICES.flatMap((share) => [0, 1].map((held) => curvesAcross(search, held, share, notes))),
  ];
  return yield* inStages(tasks, search.curves, diagram);
}
