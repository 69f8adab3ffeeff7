import type { VNode } from 'preact';
import { percent, useFrame, type Tone } from './frame.ts';
import { SvgNotation } from '../../runtime/notation.tsx';

export interface AxisLabel {
  text: string;
  tone?: Tone;
}

export function Axes({ labels: [across, up] }: { labels: [AxisLabel, AxisLabel] }): VNode {
  const { bounds, toShare, ticks } = useFrame();
  return (
    <g class="axes">
      <rect width="100%" height="100%" />
      {ticks(0).map(([value, label]) => (
        <svg x={percent(toShare([value, bounds.y[0]])[0])} y="100%" overflow="visible">
          <line y2="4" />
          <text y="18" text-anchor="middle">
            {label}
          </text>
        </svg>
      ))}
      {ticks(1).map(([value, label]) => (
        <svg y={percent(toShare([bounds.x[0], value])[1])} overflow="visible">
          <line x2="-4" />
          <text x="-7" y="4" text-anchor="end">
            {label}
          </text>
        </svg>
      ))}
      <text class={`axis-label ${across.tone ?? 'ink'}`} x="100%" y="100%" dy="36" text-anchor="end">
        <SvgNotation text={across.text} />
      </text>
      <text class={`axis-label ${up.tone ?? 'ink'}`} y="-9">
        <SvgNotation text={up.text} />
      </text>
    </g>
  );
}
