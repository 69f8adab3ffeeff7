import type { VNode } from 'preact';
import type { Complex, Point } from '../../../solver/numerics/geometry.ts';
import { Legend } from '../../parts/plot/Legend.tsx';
import { Curves, Dot, Part, Region } from '../../parts/plot/marks.tsx';
import { Plot } from '../../parts/plot/Plot.tsx';

/** A modulus this near to 1 counts as on the circle. */
const ROUNDING = 1e-9;

const KEY = [
  ['inside the circle', 'solid'],
  ['on the circle', 'half'],
  ['outside the circle', 'hollow'],
] as const;

export const CIRCLE = Array.from({ length: 73 }, (_, step): Point => [
  Math.cos((step * Math.PI) / 36),
  Math.sin((step * Math.PI) / 36),
]);

/** Multipliers in the complex plane. The window widens to hold them, and keeps the circle round. */
export function UnitCircle({ multipliers }: { multipliers: Complex[] }): VNode {
  const up = Math.max(1.5, ...multipliers.map(([re, im]) => 1.08 * Math.max(Math.abs(re) / 1.25, im)));
  const [x, y]: Point[] = [1.25 * up, up].map((reach): Point => [-reach, reach]);
  const fills = multipliers.map((value) => {
    const excess = Math.hypot(...value) - 1;
    return excess < -ROUNDING ? 'solid' : excess > ROUNDING ? 'hollow' : 'half';
  });
  return (
    <>
      <Plot title="Multipliers" bounds={{ x, y }} axes={[{ text: 'real part' }, { text: 'imaginary part' }]}>
        <Region rings={[CIRCLE]} tone="good" />
        <Curves lines={[x.map((re) => [re, 0]), y.map((im) => [0, im])]} tone="muted" weight="thin" />
        <Curves lines={[CIRCLE]} />
        <Part name="multipliers">
          {multipliers.map((value, index) => (
            <Dot at={value} tone="accent" fill={fills[index]} size={5.5} />
          ))}
        </Part>
      </Plot>
      <Legend
        entries={KEY.map(([text, fill]) => ({
          text,
          dot: { tone: 'accent', fill },
          absent: !fills.includes(fill),
        }))}
      />
    </>
  );
}
