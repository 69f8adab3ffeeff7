import type { VNode } from 'preact';
import type { Point, Range } from '../../solver/geometry.ts';
import type { MapGraph } from '../jobs/return-map.ts';
import { Legend } from '../plot/Legend.tsx';
import { Curves, Dot, Part, type LineStyle } from '../plot/marks.tsx';
import { Plot } from '../plot/Plot.tsx';

const GRAPH: LineStyle = { tone: 'good', weight: 'bold' };
const DIAGONAL: LineStyle = { tone: 'muted', weight: 'thin', dashed: true };

interface Props {
  graph?: MapGraph;
  stale: boolean;
  /** A start and its returns; none where there is no section. */
  distances: number[];
  /** The length of the section. */
  reach: number;
  onStart: (distance: number) => void;
}

/** The graph of a return map, with the staircase of its iterates. */
export function Cobweb({ graph, stale, distances, reach, onStart }: Props): VNode {
  // Where only the nearer starts return, the rest of the section would be empty room.
  const farthest = Math.max(0, ...(graph?.pieces.flat(2) ?? []));
  const range: Range = [0, Math.min(reach, 1.15 * farthest || reach)];
  const steps = distances.flatMap((distance, lap): Point[] =>
    lap
      ? [
          [distances[lap - 1], distance],
          [distance, distance],
        ]
      : [[distance, 0]],
  );
  const move = ([distance]: Point): void => onStart(distance);
  return (
    <>
      <Plot
        title="Return map"
        bounds={{ x: range, y: range }}
        axes={[{ text: 'distance $s$' }, { text: 'next distance $P(s)$' }]}
        handles={steps.slice(0, 1).map((at) => ({ at, label: 'Start on the graph', onMove: move }))}
        onPick={distances.length ? move : undefined}
      >
        <Curves lines={[range.map((value) => [value, value])]} {...DIAGONAL} />
        <g class={stale ? 'stale' : undefined}>
          <Part name="graph">
            <Curves lines={graph?.pieces ?? []} {...GRAPH} />
          </Part>
          <Part name="orbits">
            <Curves lines={[steps]} weight="thin" arrows={1} />
          </Part>
          <Part name="cycles">
            {graph?.fixedPoints.map(({ distance, stable }) => (
              <Dot at={[distance, distance]} tone="accent" fill={stable ? 'solid' : 'hollow'} />
            ))}
          </Part>
        </g>
      </Plot>
      <Legend
        entries={[
          { text: '$P(s)$', line: GRAPH },
          { text: 'diagonal', line: DIAGONAL },
          { text: 'returns', line: { weight: 'thin' } },
          { text: 'fixed point', dot: { tone: 'accent' } },
        ]}
      />
    </>
  );
}
