import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { boundaryFlux } from '../../solver/criteria/flux.ts';
import { ParameterSliders } from '../controls/ParameterSliders.tsx';
import { Panel, Panels, Status } from '../figure/Layout.tsx';
import type { WidgetProps } from '../figure/state.ts';
import { useJob } from '../figure/use-job.ts';
import { pointOf, useModel, type ModelState, type Place } from '../figure/use-model.ts';
import type trapping from '../jobs/trapping.ts';
import type { Annotation } from '../plot/Annotations.tsx';
import type { HandleProps } from '../plot/Handle.tsx';
import { Curves, Part } from '../plot/marks.tsx';
import { Portrait, PortraitLegend } from '../portrait/Portrait.tsx';
import { useOrbits, type OrbitState } from '../portrait/use-orbits.ts';
import { usePortrait, type Layer } from '../portrait/use-portrait.ts';
import { cornerToAdd, settle } from '../trapping/corners.ts';
import { FLUX_LEGEND, FluxPolygon } from '../trapping/FluxPolygon.tsx';
import { describeTrapping, Hypotheses } from '../trapping/Hypotheses.tsx';

export interface TrappingRegionState extends ModelState, OrbitState {
  corners: Place[];
  layers?: Layer[];
  marks?: Annotation[];
}

const FEWEST_CORNERS = 3;
const MOST_CORNERS = 16;

export default function TrappingRegion({ update, ...state }: WidgetProps<TrappingRegionState>): VNode {
  const { corners: places, starts = [], layers = ['field', 'nullclines', 'equilibria'] } = state;
  if (!(places?.length >= FEWEST_CORNERS)) throw new Error('A region needs three or more "corners".');
  const view = useModel(state);
  const { system, bounds, source } = view;
  const portrait = usePortrait(view, layers);
  const { lines, controls } = useOrbits(view, { ...state, starts }, update);
  const corners = useMemo(() => places.map((place) => pointOf(system, place)), [system, places]);
  // The edges follow the hand; the search of the inside is slower.
  const flux = useMemo(() => boundaryFlux(system, corners), [system, corners]);
  const check = useJob<typeof trapping>('trapping', { ...source, corners });
  const [touched, setTouched] = useState(Infinity);

  const polygon = { places, corners, bounds };
  const equilibria = portrait.equilibria.points.map(({ point }) => point);
  const chosen = Math.min(touched, corners.length - 1);
  const removable = corners.length > FEWEST_CORNERS;

  function edit(index: number, removed: number, ...added: Place[]): void {
    setTouched(index);
    update({ corners: [...places.slice(0, index), ...added, ...places.slice(index + removed)] });
  }

  function add(): void {
    const { index, at } = cornerToAdd(polygon, flux);
    edit(index, 0, at);
  }

  const handles = corners.map((at, index): HandleProps => ({
    at,
    label: `Corner ${index + 1}`,
    tone: index === chosen ? 'accent' : 'muted',
    onMove: (point, byKey) => edit(index, 1, settle(polygon, index, point, equilibria, byKey)),
    onRemove: removable ? () => edit(index, 1) : undefined,
    onChoose: () => setTouched(index),
  }));

  return (
    <Panels>
      <Panel>
        <Portrait portrait={portrait} marks={state.marks} handles={[...handles, ...controls.handles!]}>
          <Part name="region">
            <FluxPolygon corners={corners} flux={flux} />
          </Part>
          <Part name="orbits">
            <Curves lines={lines} weight="thin" arrows={2} />
          </Part>
        </Portrait>
        <PortraitLegend portrait={portrait} more={FLUX_LEGEND} />
      </Panel>
      <Panel>
        <div class="button-row">
          <button type="button" disabled={corners.length >= MOST_CORNERS} onClick={add}>
            Add a corner
          </button>
          <button type="button" disabled={!removable} onClick={() => edit(chosen, 1)}>
            Remove corner {chosen + 1}
          </button>
        </div>
        <ParameterSliders sliders={state.sliders} values={system.parameters} update={update} />
        <Hypotheses check={check.value} />

        <Status
          long
          text={check.error ?? (check.value ? describeTrapping(check.value) : 'Checking…')}
          busy={check.pending}
        />

        <p class="figure-aside">A numerical check is evidence, not proof.</p>
      </Panel>
    </Panels>
  );
}
