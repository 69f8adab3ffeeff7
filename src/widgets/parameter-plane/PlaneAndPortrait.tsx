import type { ComponentChildren, VNode } from 'preact';
import type { Bounds, Point, Range } from '../../solver/geometry.ts';
import { ParameterSliders } from '../controls/ParameterSliders.tsx';
import { Panel, Panels, Status } from '../figure/Layout.tsx';
import { useModel, type ModelState } from '../figure/use-model.ts';
import type { Annotation } from '../plot/Annotations.tsx';
import { Legend, type LegendEntry } from '../plot/Legend.tsx';
import { Curves, Part } from '../plot/marks.tsx';
import { symbolOf } from '../plot/notation.tsx';
import { Plot } from '../plot/Plot.tsx';
import { describePortrait } from '../portrait/describe.ts';
import { Portrait, PortraitLegend } from '../portrait/Portrait.tsx';
import { useOrbits, type OrbitState } from '../portrait/use-orbits.ts';
import { usePortrait, type Layer } from '../portrait/use-portrait.ts';

export interface PlaneState extends ModelState, OrbitState {
  /** The ranges of two parameters. The first runs across. */
  plane: Record<string, Range>;
  layers?: Layer[];
  marks?: Annotation[];
}

export interface Plane {
  names: [string, string];
  bounds: Bounds;
  /** The present values of the two parameters. */
  at: Point;
}

export function planeOf(ranges: PlaneState['plane'] = {}, values: Readonly<Record<string, number>>): Plane {
  const names = Object.keys(ranges);
  if (names.length !== 2 || !names.every((name) => Object.hasOwn(values, name)))
    throw new Error(`"plane" needs ranges for two of the parameters ${Object.keys(values).join(', ')}.`);
  const [across, up] = names;
  return {
    names: [across, up],
    bounds: { x: ranges[across], y: ranges[up] },
    at: [values[across], values[up]],
  };
}

interface Props {
  state: PlaneState;
  update: (change: Pick<PlaneState, 'set' | 'starts'>) => void;
  /** What the parameter plane says of the chosen point. The portrait's own account follows it. */
  text: string;
  busy?: boolean;
  legend?: LegendEntry[];
  /** What is drawn in the parameter plane. */
  children: ComponentChildren;
}

/** A plane of two parameters in which the reader picks a point, beside the phase portrait at that point. */
export function PlaneAndPortrait({ state, update, text, busy, legend, children }: Props): VNode {
  const view = useModel(state);
  const portrait = usePortrait(view, state.layers);
  const { lines, controls } = useOrbits(view, state, update);
  const values = view.system.parameters;
  const { names, bounds, at } = planeOf(state.plane, values);
  const pick = ([across, up]: Point): void => update({ set: { [names[0]]: across, [names[1]]: up } });
  return (
    <Panels even>
      <Panel>
        <Plot
          title="Parameter plane"
          bounds={bounds}
          axes={[{ text: symbolOf(names[0]) }, { text: symbolOf(names[1]) }]}
          handles={[{ at, label: 'Parameters', onMove: pick }]}
          onPick={pick}
        >
          {children}
        </Plot>
        {legend && <Legend entries={legend} />}
      </Panel>
      <Panel>
        <Portrait portrait={portrait} marks={state.marks} {...controls}>
          <Part name="orbits">
            <Curves lines={lines} weight="thin" arrows={2} />
          </Part>
        </Portrait>
        <PortraitLegend portrait={portrait} />
      </Panel>
      <Panel>
        <ParameterSliders sliders={{ ...state.plane, ...state.sliders }} values={values} update={update} />
        <Status
          long
          text={`${text} ${describePortrait(portrait)}`}
          busy={busy || portrait.skeleton.pending}
        />
      </Panel>
    </Panels>
  );
}
