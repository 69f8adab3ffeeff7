import { sweepParameter, type Sweep } from '../../../solver/bifurcation/sweep.ts';
import { loadSystem } from '../../../solver/model/system.ts';
import type { Stage } from '../../../solver/numerics/stages.ts';
import { rounded, type DiagramSource } from '../../parts/diagram/drawing.ts';

export default function* sweep(source: DiagramSource & { duration: number }): Generator<Stage<Sweep>, Sweep> {
  const { model, set, scans, bounds, duration } = source;
  const { steps, lost } = yield* sweepParameter(loadSystem(model, set), scans[0], bounds, duration);
  return {
    lost,
    steps: steps.map(({ value, point, max }) => ({
      value: +value.toPrecision(6),
      point: rounded(point),
      max: rounded(max),
    })),
  };
}
