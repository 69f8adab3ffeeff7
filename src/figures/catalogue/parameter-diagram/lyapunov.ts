import { formatNumber } from '../../../solver/numerics/format.ts';
import type { Point } from '../../../solver/numerics/geometry.ts';
import type { Drawing, Stroke } from '../../parts/diagram/drawing.ts';
import { gapBetween } from '../../parts/diagram/nearby.ts';
import type { Caption } from '../../parts/diagram/place-labels.ts';

/** The first Lyapunov coefficient at a few places on each stretch of a Hopf curve. */
export function lyapunovNotes({ strokes }: Drawing): Caption[] {
  return strokes.flatMap(({ points, lyapunov = [] }) =>
    (points.length > 12 ? [0.15, 0.5, 0.85] : [0.5]).flatMap((share): Caption[] => {
      const index = Math.floor(share * points.length);
      const value = lyapunov[index];
      return value ? [{ at: points[index], text: `$l_1$ = ${formatNumber(value, 2)}`, tone: 'accent' }] : [];
    }),
  );
}

/** The coefficient at a point of the chord that ends at `index`, as the end of a sentence. */
export function describeLyapunov(
  drawing: Drawing,
  { points, lyapunov = [] }: Stroke,
  index: number,
  at: Point,
): string {
  const [from, to] = [lyapunov[index - 1], lyapunov[index]];
  if (!from || !to) return '';
  const share =
    gapBetween(drawing, at, points[index - 1]) / gapBetween(drawing, points[index], points[index - 1]);
  // It keeps its sign along a stroke and may grow like a pole, so its logarithm is the straighter.
  return `, where $l_1$\u00a0≈\u00a0${formatNumber(from * Math.abs(to / from) ** share, 2)}`;
}
