import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Tone } from './frame.ts';
import { DotShape, lineClass, type DotStyle, type LineStyle } from './marks.tsx';
import { Notation, plainText } from '../../runtime/notation.tsx';

export interface LegendEntry {
  text: string;
  line?: LineStyle;
  dot?: DotStyle;
  region?: Tone;
  /** It is not drawn now, but may be at the next move. The key keeps room for it, so that nothing below moves. */
  absent?: boolean;
}

export function Legend({ entries }: { entries: LegendEntry[] }): VNode {
  return useMemo(
    () => (
      <div class="key">
        <div class="key-room" aria-hidden="true">
          {entries.some(({ absent }) => absent) &&
            entries.map(({ text, dot }) => <span class={dot && 'dotted'} data-text={plainText(text)} />)}
        </div>
        <ul class="legend">
          {entries
            .filter(({ absent }) => !absent)
            .map(({ text, line, dot, region }) => (
              <li>
                <svg
                  viewBox={dot ? '-6 -6 12 12' : '-8 -6 16 12'}
                  height="12"
                  width={dot ? 12 : 16}
                  aria-hidden="true"
                >
                  {region && <path class={`region ${region}`} d="M-8-6h16v12h-16z" />}
                  {line && <path class={lineClass(line)} d="M-8 0h16" />}
                  {dot && <DotShape {...dot} />}
                </svg>
                <Notation text={text} />
              </li>
            ))}
        </ul>
      </div>
    ),
    [JSON.stringify(entries)],
  );
}
