import type { VNode } from 'preact';
import type { DulacCheck } from '../../../solver/criteria/dulac.ts';
import { formatNumber } from '../../../solver/numerics/format.ts';
import type { Point } from '../../../solver/numerics/geometry.ts';
import { useFrame, type Tone } from '../plot/frame.ts';
import type { LegendEntry } from '../plot/Legend.tsx';
import { Dot, Label, Pin, Region, type Side } from '../plot/marks.tsx';

export interface DulacResult extends DulacCheck {
  /** The points of a coarse grid that lie in each region, where its sign can be written. */
  samples: { positive: Point[]; negative: Point[] };
}

const SIGNS = ['positive', 'negative'] as const;
const TONES: Record<(typeof SIGNS)[number], Tone> = { positive: 'bad', negative: 'good' };
const GLYPHS = { positive: 'M-3 0h6M0-3v6', negative: 'M-3 0h6' };

export const SIGN_LEGEND: LegendEntry[] = [
  { text: 'divergence > 0', region: TONES.positive },
  { text: 'divergence < 0', region: TONES.negative },
];

/** The part of that key which a check has drawn. */
export function signLegendOf(check?: Pick<DulacCheck, 'regions'>): LegendEntry[] {
  return SIGN_LEGEND.map((entry, index) => ({ ...entry, absent: !check?.regions[SIGNS[index]].length }));
}

/** The regions of each sign, tinted and strewn with plus or minus signs. */
export function SignMap({ regions, samples }: Pick<DulacResult, 'regions' | 'samples'>): VNode {
  return (
    <>
      {SIGNS.map((sign) => (
        <g data-sign={sign}>
          <Region rings={regions[sign]} tone={TONES[sign]} />
          {samples[sign].map((at) => (
            <Pin at={at}>
              <path class={`line thin sign ${TONES[sign]}`} d={GLYPHS[sign]} />
            </Pin>
          ))}
        </g>
      ))}
    </>
  );
}

/** The points that defeat a function: one of each sign, or one at which it is not smooth. */
export function Witnesses({ witnesses, undefinedAt }: Pick<DulacResult, 'witnesses' | 'undefinedAt'>): VNode {
  const { toShare } = useFrame();
  // Labels lean away from each other, unless that would take them off the plot.
  const sideOf = (point: Point, other = point): Side => {
    const [across, down] = toShare(point);
    const north = down > 0.9 || (down > 0.1 && point[1] >= other[1]);
    const east = across < 0.2 || (across < 0.8 && point[0] >= other[0]);
    return `${north ? 'n' : 's'}${east ? 'e' : 'w'}`;
  };
  const marked = (at: Point, text: string, tone: Tone, other?: Point): VNode => (
    <>
      <Dot at={at} tone={tone} size={3} />
      <Label at={at} text={text} tone={tone} side={sideOf(at, other)} />
    </>
  );
  return (
    <>
      {undefinedAt && marked(undefinedAt, 'not smooth', 'ink')}
      {witnesses &&
        SIGNS.map((sign, index) => {
          const { point, value } = witnesses[sign];
          const text = (value > 0 ? '+' : '') + formatNumber(value);
          return marked(point, text, TONES[sign], witnesses[SIGNS[1 - index]].point);
        })}
    </>
  );
}
