import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { regimeOf } from '../../../solver/bifurcation/regime.ts';
import type { Point } from '../../../solver/numerics/geometry.ts';
import { describeDiagram, legendOf, namePoint, nameStroke } from '../../parts/diagram/describe.ts';
import { Diagram } from '../../parts/diagram/Diagram.tsx';
import type { Drawing } from '../../parts/diagram/drawing.ts';
import { describeLyapunov, lyapunovNotes } from './lyapunov.ts';
import { attract, chordNear, gapBetween, nearest, THERE } from '../../parts/diagram/nearby.ts';
import { useScans } from '../../parts/diagram/use-scans.ts';
import { Progress } from '../../parts/layout/Progress.tsx';
import type { WidgetProps } from '../../runtime/state.ts';
import { useJob } from '../../runtime/use-job.ts';
import { useModel } from '../../parts/model/use-model.ts';
import type drawPlaneDiagram from './plane-diagram.job.ts';
import { PlaneAndPortrait, planeOf } from '../../parts/parameter-plane/PlaneAndPortrait.tsx';
import type { PortraitData } from '../../parts/portrait/use-portrait.ts';
import { DEFAULTS } from './defaults.ts';
import type { ParameterDiagramState } from './schema.ts';

function describePlace(drawing: Drawing, at: Point): string | undefined {
  const point = nearest(drawing.points, (each) => gapBetween(drawing, at, each.at), THERE);
  if (point) return `At the ${namePoint(point)}.`;
  const chord = chordNear(drawing, at, 2 * THERE);
  return (
    chord &&
    `On the ${nameStroke(chord.stroke)} curve${describeLyapunov(drawing, chord.stroke, chord.index, at)}.`
  );
}

function describeRegion({ system, equilibria, skeleton: { value } }: PortraitData): string {
  return value ? `In the region “${regimeOf(system, equilibria.points, value.cycles)}”.` : '';
}

export default function ParameterDiagram({ update, ...state }: WidgetProps<ParameterDiagramState>): VNode {
  const { system } = useModel(state);
  const { names, at } = planeOf(state.plane, system.parameters);
  const { regions = DEFAULTS.regions, lyapunov } = state;
  const source = useScans(state, system, state.plane);
  const job = useJob<typeof drawPlaneDiagram>('plane-diagram', {
    ...source,
    regions,
  });
  const notes = useMemo(() => (lyapunov && job.value ? lyapunovNotes(job.value) : []), [lyapunov, job.value]);
  const drawing = job.stale ? undefined : job.value;
  return (
    <PlaneAndPortrait
      state={state}
      update={update}
      text={(drawing && describePlace(drawing, at)) ?? (regions ? describeRegion : '')}
      summary={describeDiagram(job, names)}
      busy={job.pending}
      legend={legendOf(job.value?.strokes)}
      overlay={<Progress job={job} />}
      attract={drawing && ((point, byKey) => attract(drawing, point, byKey))}
    >
      <Diagram job={job} source={source} names={names} marks={state.planeMarks} notes={notes} handle={at} />
    </PlaneAndPortrait>
  );
}
