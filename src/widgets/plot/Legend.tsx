import type { VNode } from 'preact';
import type { Tone } from './frame.ts';
import { DotShape, lineClass, type DotStyle, type LineStyle } from './marks.tsx';
import { Notation } from './notation.tsx';

export interface LegendEntry {
  text: string;
  line?: LineStyle;
  dot?: DotStyle;
  region?: Tone;
}

export function Legend({ entries }: { entries: LegendEntry[] }): VNode {
  return (
    <ul class="legend">
      {entries.map(({ text, line, dot, region }) => (
        <li>
          <svg
            viewBox={dot ? '-6 -6 12 12' : '-11 -6 22 12'}
            height="12"
            width={dot ? 12 : 22}
            aria-hidden="true"
          >
            {region && <path class={`region ${region}`} d="M-11-6h22v12h-22z" />}
            {line && <path class={lineClass(line)} d="M-11 0h22" />}
            {dot && <DotShape {...dot} />}
          </svg>
          <Notation text={text} />
        </li>
      ))}
    </ul>
  );
}
