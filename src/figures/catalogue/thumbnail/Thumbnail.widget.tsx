import type { VNode } from 'preact';
import { tracePulsed } from '../../../solver/integrate/pulsed.ts';
import type { WidgetProps } from '../../runtime/state.ts';
import { useModel, type ModelView } from '../../parts/model/use-model.ts';
import { Curves } from '../../parts/plot/marks.tsx';
import { Plot } from '../../parts/plot/Plot.tsx';
import { cutAtJumps } from '../../parts/plot/series.ts';
import { Portrait } from '../../parts/portrait/Portrait.tsx';
import { useOrbits } from '../../parts/portrait/use-orbits.ts';
import { usePortrait } from '../../parts/portrait/use-portrait.ts';
import { Jumps } from '../../parts/maps/Jumps.tsx';
import { DEFAULTS } from './defaults.ts';
import type { ThumbnailState } from './schema.ts';
import { PULSED_DURATION } from '../../settings/defaults.ts';

type PictureProps = WidgetProps<ThumbnailState> & { view: ModelView };

function Flow({ view, update, ...state }: PictureProps): VNode {
  const portrait = usePortrait(view, state.layers ?? DEFAULTS.layers);
  const { lines } = useOrbits(view, state, update);
  return (
    <Portrait portrait={portrait} axes={undefined}>
      <Curves lines={lines} weight="thin" arrows={1} />
    </Portrait>
  );
}

function Pulsed({ view: { system, bounds }, ...state }: PictureProps): VNode {
  const { starts = [system.model.start], duration = system.model.duration ?? PULSED_DURATION } = state;
  return (
    <Plot title="Phase plane" bounds={bounds}>
      {starts.map((start) => {
        const { times, points } = tracePulsed(system, start, { duration, bounds });
        const arcs = cutAtJumps(times, points);
        return [<Jumps pieces={arcs} />, <Curves lines={arcs} tone="accent" arrows={1} />];
      })}
    </Plot>
  );
}

/** A portrait without axes or controls; for a pulsed model, its orbits with their jumps. */
export default function Thumbnail(props: WidgetProps<ThumbnailState>): VNode {
  const view = useModel(props);
  const Picture = view.system.model.events.length ? Pulsed : Flow;
  return <Picture {...props} view={view} />;
}
