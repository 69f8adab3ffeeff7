import type { VNode } from 'preact';
import type { Range } from '../../../solver/numerics/geometry.ts';
import type { MapGraph } from './return-map.job.ts';
import { CobwebPlot } from '../../parts/plot/CobwebPlot.tsx';
import { Dot, Part } from '../../parts/plot/marks.tsx';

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
  return (
    <CobwebPlot
      title="Return map"
      bounds={{ x: range, y: range }}
      axes={[{ text: 'distance $s$' }, { text: 'next distance $P(s)$' }]}
      names={['$P(s)$', 'returns']}
      pieces={graph?.pieces ?? []}
      values={distances}
      hasFixedPoint={Boolean(graph?.fixedPoints.length)}
      stale={stale}
      onStart={onStart}
    >
      <Part name="cycles">
        {graph?.fixedPoints.map(({ distance, stable }) => (
          <Dot at={[distance, distance]} tone="accent" fill={stable ? 'solid' : 'hollow'} />
        ))}
      </Part>
    </CobwebPlot>
  );
}
