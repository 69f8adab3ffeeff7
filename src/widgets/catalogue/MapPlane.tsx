import type { VNode } from 'preact';
import { ParameterSliders } from '../controls/ParameterSliders.tsx';
import { Panel, Panels, Status } from '../figure/Layout.tsx';
import type { WidgetProps } from '../figure/state.ts';
import { useModel } from '../figure/use-model.ts';
import { describeFixedPoints, describeIterates } from '../maps/describe.ts';
import { MapPortrait } from '../maps/MapPortrait.tsx';
import { Sequence } from '../maps/Sequence.tsx';
import { useFixedPoints, useIterates, type MapState } from '../maps/use-map.ts';
import { heightOf } from '../plot/series.ts';

export default function MapPlane({ update, ...state }: WidgetProps<MapState>): VNode {
  const view = useModel(state);
  const { system, bounds } = view;
  const { starts = [system.model.start], count = 40 } = state;
  const orbits = useIterates(view, starts, count);
  const fixed = useFixedPoints(view);
  const [first] = orbits;
  return (
    <Panels>
      <Panel>
        <MapPortrait view={view} orbits={orbits} fixed={fixed} marks={state.marks} update={update} />
      </Panel>
      <Panel>
        {first && <Sequence series={first} bounds={{ x: [0, count], y: heightOf(first, bounds) }} />}
        <ParameterSliders sliders={state.sliders} values={system.parameters} update={update} />
        <Status
          text={`${describeFixedPoints(fixed)} ${first ? describeIterates(first) : ''}`}
          busy={fixed.pending}
        />
      </Panel>
    </Panels>
  );
}
