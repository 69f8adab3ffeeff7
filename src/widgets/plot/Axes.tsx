import type { VNode } from 'preact';
import { formatNumber } from './format.ts';
import { percent, ticksOf, useFrame, type Tone } from './frame.ts';
import { SvgNotation } from './notation.tsx';

export interface AxisLabel {
  text: string;
  tone?: Tone;
}

export function Axes({ labels: [across, up] }: { labels: [AxisLabel, AxisLabel] }): VNode {
  const { bounds, toShare, aspect } = useFrame();
  return (
    <g class="axes">
      <rect width="100%" height="100%" />
      {ticksOf(bounds.x, 7).map((value) => (
        <svg x={percent(toShare([value, bounds.y[0]])[0])} y="100%" overflow="visible">
          <line y2="4" />
          <text y="18" text-anchor="middle">
            {formatNumber(value, 8)}
          </text>
        </svg>
      ))}
      {ticksOf(bounds.y, aspect > 1.7 ? 4 : 6).map((value) => (
        <svg y={percent(toShare([bounds.x[0], value])[1])} overflow="visible">
          <line x2="-4" />
          <text x="-7" y="4" text-anchor="end">
            {formatNumber(value, 8)}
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
