import type { VNode } from 'preact';
import type { Point } from '../../../solver/numerics/geometry.ts';
import type { Orbit } from '../../../solver/integrate/trace.ts';
import type { ModelView } from '../model/use-model.ts';
import { Annotations } from '../model/Annotations.tsx';
import { Dots } from '../plot/Dots.tsx';
import { Legend } from '../plot/Legend.tsx';
import { Curves, Dot, Part } from '../plot/marks.tsx';
import { Plot } from '../plot/Plot.tsx';
import { fillOf, stabilityLegendOf } from '../portrait/Portrait.tsx';
import { startControls } from '../portrait/use-orbits.ts';
import { CursorDot, type TimeCursor } from '../series/time-cursor.tsx';
import type { Survey } from '../../../solver/survey.ts';
import type { JobResult } from '../../runtime/use-job.ts';
import { Periodic, periodicLegendOf } from './Periodic.tsx';
import type { FixedPoints, MapState } from './use-map.ts';

interface Props extends Pick<MapState, 'marks'> {
  view: ModelView;
  orbits: Orbit[];
  fixed: FixedPoints;
  /** With this, the periodic orbits are drawn too. */
  survey?: JobResult<Survey>;
  cursor?: TimeCursor;
  update: (change: { starts: Point[] }) => void;
}

/** The plane of a map, with its iterates, its fixed points and their key. */
export function MapPortrait({ view, orbits, fixed, survey, cursor, marks, update }: Props): VNode {
  const starts = orbits.map(({ points }) => points[0]);
  return (
    <>
      <Plot title="Plane of the map" bounds={view.bounds} axes={view.axes} {...startControls(starts, update)}>
        <Part name="orbits">
          {orbits.map(({ points }) => (
            <Dots points={points} tone="accent" size={points.length > 60 ? 1.2 : 2} />
          ))}
        </Part>
        {survey && <Periodic survey={survey} />}
        <Annotations marks={marks} system={view.system} />
        <Part name="equilibria">
          <g class={fixed.stale ? 'stale' : undefined}>
            <Curves lines={fixed.value?.curves ?? []} weight="bold" />
            {fixed.value?.points.map((each) => (
              <Dot at={each.point} fill={fillOf(each)} />
            ))}
          </g>
        </Part>
        <CursorDot cursor={cursor} />
      </Plot>
      <Legend
        entries={[
          { text: 'iterate', dot: { tone: 'accent', size: 2 } },
          ...stabilityLegendOf(fixed.value?.points),
          ...(survey ? periodicLegendOf(survey) : []),
        ]}
      />
    </>
  );
}
