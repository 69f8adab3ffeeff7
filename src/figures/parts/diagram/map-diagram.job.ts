import { mapDiagram } from '../../../solver/bifurcation/map-diagram.ts';
import type { LineDiagram } from '../../../solver/bifurcation/types.ts';
import type { Range } from '../../../solver/numerics/geometry.ts';
import { loadSystem } from '../../../solver/model/system.ts';
import type { Stage } from '../../../solver/numerics/stages.ts';
import { drawLine } from './draw-line.ts';
import { drawEach, type DiagramSource, type Drawing } from './drawing.ts';

export default function* drawMapDiagram(
  source: DiagramSource & { axis: number; height: Range },
): Generator<Stage<Drawing>, Drawing> {
  const { model, set, bounds, scans, axis, height } = source;
  const draw = (diagram: LineDiagram) => drawLine(diagram, scans[0], axis, height, { height });
  return draw(yield* drawEach(mapDiagram(loadSystem(model, set), scans[0], bounds), draw));
}
