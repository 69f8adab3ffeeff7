import type { VNode } from 'preact';
import { ParameterSliders } from '../../parts/controls/ParameterSliders.tsx';
import { Panel, Panels, Status } from '../../parts/layout/Layout.tsx';
import type { WidgetProps } from '../../runtime/state.ts';
import { useModel } from '../../parts/model/use-model.ts';
import { describeFixedPoints, describeIterates } from '../../parts/maps/describe.ts';
import { MapPortrait } from '../../parts/maps/MapPortrait.tsx';
import { Sequence } from '../../parts/maps/Sequence.tsx';
import { useFixedPoints, useIterates } from '../../parts/maps/use-map.ts';
import { heightOf } from '../../parts/plot/series.ts';
import { DEFAULTS } from './defaults.ts';
import type { MapPlaneState } from './schema.ts';

export default function MapPlane({ update, ...state }: WidgetProps<MapPlaneState>): VNode {
  const view = useModel(state);
  const { system, bounds } = view;
  const { starts = [system.model.start], count = DEFAULTS.count } = state;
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
