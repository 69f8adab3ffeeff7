import { planeDiagram } from '../../../solver/bifurcation/plane-diagram.ts';
import { nameRegions } from '../../../solver/bifurcation/regions.ts';
import type { PlaneDiagram } from '../../../solver/bifurcation/types.ts';
import { loadSystem } from '../../../solver/model/system.ts';
import type { Scan } from '../../../solver/model/types.ts';
import type { Stage } from '../../../solver/numerics/stages.ts';
import { drawEach, type DiagramSource, type Drawing } from '../../parts/diagram/drawing.ts';
import { drawPlane } from './draw-plane.ts';

/** Draws the curves as they are found, and then names the regions between them. */
export default function* drawPlaneDiagram(
  source: DiagramSource & { regions: boolean },
): Generator<Stage<Drawing>, Drawing> {
  const system = loadSystem(source.model, source.set);
  const scans = source.scans as [Scan, Scan];
  const draw = (diagram: PlaneDiagram) => drawPlane(diagram, scans);
  const drawing = draw(yield* drawEach(planeDiagram(system, scans, source.bounds), draw, [0, 0.8]));
  if (!source.regions) return drawing;
  yield { value: drawing, progress: 0.8 };
  const naming = nameRegions(
    system,
    scans,
    drawing.strokes.map(({ points }) => points),
    source.bounds,
  );
  return { ...drawing, regions: yield* drawEach(naming, () => drawing, [0.8, 1]) };
}
