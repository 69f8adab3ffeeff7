import type { VNode } from 'preact';
import { Dots } from '../plot/Dots.tsx';
import { Part } from '../plot/marks.tsx';
import { Plot, type PlotProps } from '../plot/Plot.tsx';
import { graphOf, TONES, type Series } from '../plot/series.ts';

interface Props extends Pick<PlotProps, 'bounds' | 'axes' | 'aspect' | 'children'> {
  series: Series;
}

/** Both variables at the steps of a map, as dots, since nothing happens between two steps. */
export function Sequence({ series, children, ...plot }: Props): VNode {
  return (
    <Plot title="Iterates" aspect={2} axes={[{ text: 'step $n$' }, { text: 'density' }]} {...plot}>
      {children}
      <Part name="orbits">
        {TONES.map((tone, axis) => (
          <Dots points={graphOf(series, axis)} tone={tone} size={series.times.length > 60 ? 1 : 2} />
        ))}
      </Part>
    </Plot>
  );
}
