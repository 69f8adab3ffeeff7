import type { ComponentChildren, VNode } from 'preact';
import { useChoice } from '../layout/use-choice.ts';
import type { ModelView } from '../model/use-model.ts';
import { Legend } from '../plot/Legend.tsx';
import { heightOf, type Series } from '../plot/series.ts';
import { useTimeCursor, type TimeCursor } from './time-cursor.tsx';
import { TimeSeries } from './TimeSeries.tsx';

interface SeriesProps {
  view: ModelView;
  orbit: Series;
  duration: number;
  /** The figure's cursor, if it has one that shows elsewhere too. */
  cursor?: TimeCursor;
  /** Marks on the time series. */
  inTime?: ComponentChildren;
}

function WholeSeries({ view, orbit, duration, cursor, inTime }: SeriesProps): VNode {
  const { system, bounds, axes } = view;
  const discrete = system.model.kind === 'map';
  const ownCursor = useTimeCursor(orbit, duration, { discrete });
  return (
    <>
      <TimeSeries
        cursor={cursor ?? ownCursor}
        variables={system.model.variables}
        height={heightOf(orbit, bounds)}
        clock={discrete ? 'step' : 'time'}
        aspect={1.25}
      >
        {inTime}
      </TimeSeries>
      <Legend entries={axes.map(({ text, tone }) => ({ text, line: { tone } }))} />
    </>
  );
}

interface Props extends Omit<SeriesProps, 'orbit'> {
  /** Without an orbit there is only the plane. */
  orbit?: Series;
  /** The setting `overTime`. */
  opening?: boolean;
  /** The plane and its key. */
  children: ComponentChildren;
}

/** A plane with a tab that shows its orbit against time instead. Only the one that shows is drawn. */
export function OverTime({ orbit, opening = false, children, ...series }: Props): VNode {
  const [wanted, choose] = useChoice(opening);
  const isTurned = wanted && orbit !== undefined;
  return (
    <>
      {orbit && (
        <div class="plane-tabs" role="group" aria-label="How the orbit is shown">
          <button type="button" aria-pressed={!isTurned} onClick={() => choose(false)}>
            In the plane
          </button>
          <button type="button" aria-pressed={isTurned} onClick={() => choose(true)}>
            Over time
          </button>
        </div>
      )}
      {isTurned ? <WholeSeries orbit={orbit} {...series} /> : children}
    </>
  );
}
