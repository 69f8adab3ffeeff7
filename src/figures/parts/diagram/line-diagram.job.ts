import { lineDiagram } from '../../../solver/bifurcation/line-diagram.ts';
import type { LineDiagram } from '../../../solver/bifurcation/types.ts';
import type { Point, Range } from '../../../solver/numerics/geometry.ts';
import { eigenvalues } from '../../../solver/numerics/linear.ts';
import { loadSystem } from '../../../solver/model/system.ts';
import type { Stage } from '../../../solver/numerics/stages.ts';
import { drawLine } from './draw-line.ts';
import { drawEach, type DiagramSource, type Drawing } from './drawing.ts';

/** A real part that is this much smaller than the imaginary one counts as zero. */
const ROUNDING = 1e-9;

export default function* drawLineDiagram(
  source: DiagramSource & { axis: number; height?: Range },
): Generator<Stage<Drawing>, Drawing> {
  const { model, set, bounds, scans, axis, height } = source;
  const system = loadSystem(model, set);
  const isNeutral = ({ value, point }: { value: number; point: Point }): boolean => {
    const [[real, imaginary]] = eigenvalues(system.with({ [scans[0].name]: value }).jacobian(...point));
    return Math.abs(real) < ROUNDING * Math.abs(imaginary);
  };
  const draw = (diagram: LineDiagram) =>
    drawLine(diagram, scans[0], axis, axis ? bounds.y : bounds.x, { height, isNeutral });
  return draw(yield* drawEach(lineDiagram(system, scans[0], bounds), draw));
}
