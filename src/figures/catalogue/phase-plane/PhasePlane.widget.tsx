import type { VNode } from 'preact';
import { ParameterSliders } from '../../parts/controls/ParameterSliders.tsx';
import { Playback, usePlayhead } from '../../parts/controls/Playback.tsx';
import { Panel, Panels, Status } from '../../parts/layout/Layout.tsx';
import type { WidgetProps } from '../../runtime/state.ts';
import { useModel } from '../../parts/model/use-model.ts';
import { Curves, Dot, Part } from '../../parts/plot/marks.tsx';
import { heightOf } from '../../parts/plot/series.ts';
import { TimeSeries } from '../../parts/plot/TimeSeries.tsx';
import { describePortrait } from '../../parts/portrait/describe.ts';
import { Portrait, PortraitLegend } from '../../parts/portrait/Portrait.tsx';
import { placeAt, useOrbits } from '../../parts/portrait/use-orbits.ts';
import { usePortrait } from '../../parts/portrait/use-portrait.ts';
import type { PhasePlaneState } from './schema.ts';

export default function PhasePlane({ update, ...state }: WidgetProps<PhasePlaneState>): VNode {
  const view = useModel(state);
  const portrait = usePortrait(view, state.layers);
  const { orbits, lines, duration, controls } = useOrbits(view, state, update);
  const playhead = usePlayhead(duration, state.autoplay);
  const { time } = playhead;
  const timed = state.series ? orbits[0] : undefined;
  const now = timed && placeAt(timed, time);
  const height = timed && heightOf(timed, view.bounds);
  const cutShort = orbits[0] && orbits[0].stop.reason !== 'finished' ? ` ${orbits[0].stop.message}` : '';

  return (
    <Panels>
      <Panel>
        <Portrait portrait={portrait} marks={state.marks} {...controls}>
          <Part name="orbits">
            <Curves lines={lines} weight="thin" arrows={2} />
            {now && time > 0 && <Dot at={now} tone="good" size={5.5} />}
          </Part>
        </Portrait>
        <PortraitLegend portrait={portrait} />
      </Panel>
      <Panel>
        {timed && now && height && (
          <>
            <TimeSeries
              orbit={timed}
              bounds={{ x: [0, duration], y: height }}
              onSeek={playhead.playing ? undefined : playhead.seek}
            >
              <Curves lines={[height.map((value) => [time, value])]} tone="good" weight="thin" />
              <Dot at={[time, now[0]]} tone="prey" size={3.5} />
              <Dot at={[time, now[1]]} tone="predator" size={3.5} />
            </TimeSeries>
            <Playback {...playhead} />
          </>
        )}
        <ParameterSliders sliders={state.sliders} values={view.system.parameters} update={update} />
        <Status text={describePortrait(portrait) + cutShort} busy={portrait.skeleton.pending} />
      </Panel>
    </Panels>
  );
}
