import type { VNode } from 'preact';
import { span, type Point, type Range } from '../../solver/geometry.ts';
import { describeDiagram, describeValues, legendOf, namePoint } from '../diagram/describe.ts';
import { Diagram } from '../diagram/Diagram.tsx';
import type { Drawing } from '../diagram/drawing.ts';
import { nearest, reachOf, THERE } from '../diagram/nearby.ts';
import { describeJumps, legsOf, SweepButton, SweepTrail, WAYS } from '../diagram/Sweep.tsx';
import { useScans } from '../diagram/use-scans.ts';
import { Progress } from '../figure/Progress.tsx';
import type { WidgetProps } from '../figure/state.ts';
import { useJob } from '../figure/use-job.ts';
import { useModel } from '../figure/use-model.ts';
import type drawLineDiagram from '../jobs/line-diagram.ts';
import type sweepJob from '../jobs/sweep.ts';
import { BesidePortrait, type TiedState } from '../parameter-plane/PlaneAndPortrait.tsx';
import type { Annotation } from '../plot/Annotations.tsx';
import { Legend } from '../plot/Legend.tsx';
import { Curves } from '../plot/marks.tsx';
import { symbolOf } from '../plot/notation.tsx';
import { Plot } from '../plot/Plot.tsx';

export interface BifurcationDiagramState extends TiedState {
  /** The range of one parameter. */
  along: Record<string, Range>;
  /** The variable that runs up the diagram; the first by default. */
  variable?: string;
  height?: Range;
  diagramMarks?: Annotation[];
  sweep?: boolean;
}

export default function BifurcationDiagram({
  update,
  ...state
}: WidgetProps<BifurcationDiagramState>): VNode {
  const { system, axes } = useModel(state);
  const { variables } = system.model;
  const { along = {}, variable = variables[0], height, duration = 100 } = state;
  const [name, ...more] = Object.keys(along);
  if (more.length || !Object.hasOwn(system.parameters, name))
    throw new Error(
      `"along" needs a range for one of the parameters ${Object.keys(system.parameters).join(', ')}.`,
    );
  const axis = variables.indexOf(variable);
  if (axis < 0) throw new Error(`"variable" must be ${variables.join(' or ')}.`);

  const source = useScans(state, system, along);
  const job = useJob<typeof drawLineDiagram>('line-diagram', { ...source, axis, height });
  const sweep = useJob<typeof sweepJob>('sweep', state.sweep ? { ...source, duration } : null);
  const bounds = { x: along[name], y: height ?? job.value?.bounds.y ?? source.bounds[axis ? 'y' : 'x'] };
  const steps = (!sweep.stale && sweep.value?.steps) || [];
  const legs = legsOf(steps, axis, bounds.y);
  const lost = sweep.error ?? sweep.value?.lost;

  const pointNear = (value: number, reach: number): Drawing['points'][number] | undefined =>
    nearest(
      job.stale ? [] : (job.value?.points ?? []),
      ({ at }) => Math.abs(at[0] - value),
      reach * span(bounds.x),
    );
  const pick = ([value]: Point, byKey?: boolean): void =>
    update({ set: { [name]: pointNear(value, 0.6 * reachOf(byKey))?.at[0] ?? value } });
  const at: Point = [system.parameters[name], bounds.y[1] - 0.04 * span(bounds.y)];
  const here = pointNear(at[0], THERE / 3);

  return (
    <BesidePortrait
      state={state}
      update={update}
      scanned={along}
      text={`At ${here ? `the ${namePoint(here)}, ` : ''}${describeValues([name], at)}.`}
      summary={
        describeDiagram(job, [name]) +
        describeJumps(legs, symbolOf(name)) +
        (lost ? ` The sweep stops short. ${lost}` : '')
      }
      busy={job.pending || sweep.pending}
    >
      <Plot
        title="Bifurcation diagram"
        bounds={bounds}
        axes={[{ text: symbolOf(name) }, axes[axis]]}
        handles={[{ at, label: 'Parameter', onMove: pick }]}
        onPick={pick}
        overlay={<Progress job={job.pending ? job : sweep} />}
      >
        <Curves lines={[[at, [at[0], bounds.y[0]]]]} tone="muted" weight="thin" />
        {state.sweep && <SweepTrail legs={legs} />}
        <Diagram job={job} source={source} names={[name, variable]} marks={state.diagramMarks} handle={at} />
      </Plot>
      <Legend entries={[...legendOf(job.value?.strokes), ...(state.sweep ? WAYS : [])]} />
      {state.sweep && (
        <SweepButton
          steps={steps}
          show={({ value, point }) => update({ set: { [name]: value }, starts: [point] })}
        />
      )}
    </BesidePortrait>
  );
}
