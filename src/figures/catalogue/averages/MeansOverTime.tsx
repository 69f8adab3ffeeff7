import type { VNode } from 'preact';
import { formatNumber } from '../../../solver/numerics/format.ts';
import { along, span, type Point, type Range } from '../../../solver/numerics/geometry.ts';
import type { Averages } from '../../../solver/portrait/averages.ts';
import { Curves, Label, Part, Region, type LineStyle } from '../../parts/plot/marks.tsx';
import { Plot } from '../../parts/plot/Plot.tsx';
import { graphOf, TONES } from '../../parts/plot/series.ts';
import { Shift } from './Shift.tsx';

export const BEFORE: LineStyle = { pattern: 'dots' };

/** The time axis goes on by this share of the run, to leave the means and their labels a place of their own. */
const MARGIN = 0.42;

/** As shares of the plot's height. */
const LABEL_ROOM = 0.1;
const UNMOVED = 0.01;

interface Props {
  averages: Averages;
  before?: Point;
  height: Range;
}

export function MeansOverTime({ averages: { orbit, stretch, over, mean }, before, height }: Props): VNode {
  const duration = orbit.times.at(-1) || 1;
  const end = (1 + MARGIN) * duration;
  const level = (value: number, from = 0): Point[] => [from, end].map((time) => [time, value]);
  const excess = (axis: number, value: number): Point[] => [
    [over[0], value],
    ...graphOf(stretch, axis).map(([time, each]): Point => [over[0] + time, each]),
    [over[1], value],
  ];
  // A label keeps clear of the time axis, of the old mean and of the other label, in that order.
  const isLabelAbove = (value: number, old: number, other: number): boolean =>
    value < along(height, LABEL_ROOM) ||
    value >= (Math.abs(value - old) > UNMOVED * span(height) ? old : other);
  const arrowTime = 1.05 * duration;
  return (
    <Plot
      title="Time series"
      bounds={{ x: [0, end], y: height }}
      axes={[{ text: 'time $t$' }, { text: 'density' }]}
    >
      <Part name="balance">
        {mean?.map((value, axis) => (
          <Region rings={[excess(axis, value)]} tone={TONES[axis]} />
        ))}
      </Part>
      <Part name="orbits">
        {TONES.map((tone, axis) => (
          <Curves lines={[graphOf(orbit, axis)]} tone={tone} weight="thin" />
        ))}
      </Part>
      {mean && before && (
        <Part name="before">
          {TONES.map((tone, axis) => (
            <>
              <Curves lines={[level(before[axis], duration)]} tone={tone} {...BEFORE} />
              <Shift from={[arrowTime, before[axis]]} to={[arrowTime, mean[axis]]} tone={tone} />
            </>
          ))}
        </Part>
      )}
      <Part name="means">
        {mean?.map((value, axis) => (
          <>
            <Curves lines={[level(value)]} tone={TONES[axis]} weight="bold" />
            <Label
              at={[end, value]}
              text={`mean ${formatNumber(value)}`}
              side={isLabelAbove(value, before?.[axis] ?? value, mean[1 - axis]) ? 'nw' : 'sw'}
              tone={TONES[axis]}
            />
          </>
        ))}
      </Part>
    </Plot>
  );
}
