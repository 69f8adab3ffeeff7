import type { VNode } from 'preact';
import type { Point } from '../../../solver/numerics/geometry.ts';
import { Legend, type LegendEntry } from './Legend.tsx';
import { Curves, Part, type LineStyle } from './marks.tsx';
import { Plot, type PlotProps } from './Plot.tsx';

const GRAPH: LineStyle = { tone: 'good', weight: 'bold' };
const DIAGONAL: LineStyle = { tone: 'muted', weight: 'thin', dashed: true };

interface Props extends Pick<PlotProps, 'title' | 'bounds' | 'axes' | 'children'> {
  /** What the legend calls the graph and the staircase. */
  names: [string, string];
  pieces: Point[][];
  /** A start and its iterates. */
  values: number[];
  hasFixedPoint: boolean;
  /** Further entries of the legend. */
  more?: LegendEntry[];
  stale?: boolean;
  onStart: (value: number) => void;
}

/** The graph of a map of one variable, with the staircase of its iterates. The children are its fixed points. */
export function CobwebPlot({
  names,
  pieces,
  values,
  hasFixedPoint,
  more = [],
  stale,
  onStart,
  children,
  ...plot
}: Props): VNode {
  const steps = values.flatMap((value, step): Point[] =>
    step
      ? [
          [values[step - 1], value],
          [value, value],
        ]
      : [[value, plot.bounds.y[0]]],
  );
  const move = ([value]: Point): void => onStart(value);
  return (
    <>
      <Plot
        {...plot}
        handles={steps.slice(0, 1).map((at) => ({ at, label: 'Start on the graph', onMove: move }))}
        onPick={values.length ? move : undefined}
      >
        <Curves lines={[plot.bounds.x.map((value) => [value, value])]} {...DIAGONAL} />
        <g class={stale ? 'stale' : undefined}>
          <Part name="graph">
            <Curves lines={pieces} {...GRAPH} />
          </Part>
          <Part name="orbits">
            <Curves lines={[steps]} weight="thin" arrows={1} />
          </Part>
          {children}
        </g>
      </Plot>
      <Legend
        entries={[
          { text: names[0], line: GRAPH, absent: !pieces.length },
          { text: 'diagonal', line: DIAGONAL },
          { text: names[1], line: { weight: 'thin' }, absent: values.length < 2 },
          { text: 'fixed point', dot: { tone: 'accent' }, absent: !hasFixedPoint },
          ...more,
        ]}
      />
    </>
  );
}
