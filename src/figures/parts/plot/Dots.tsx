import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { contains, type Point } from '../../../solver/numerics/geometry.ts';
import { useFrame } from './frame.ts';
import { StretchedSvg, type DotStyle } from './marks.tsx';

/** Any number of dots in one path: each is a very short stroke with round ends, and so keeps its size in pixels. */
export function Dots({ points, tone = 'ink', fill, size = 2 }: DotStyle & { points: Point[] }): VNode {
  const frame = useFrame();
  const path = useMemo(() => {
    const shown = points.filter((point) => contains(frame.bounds, point));
    return [...new Set(shown.map((point) => `M${frame.toViewBox(point).map(Math.round).join(' ')}h.1`))].join(
      '',
    );
  }, [points, frame]);
  return (
    <StretchedSvg>
      <path class={`line ${tone} specks`} d={path} style={{ strokeWidth: `${2 * size + 1}px` }} />
      {fill === 'hollow' && (
        <path class="line" d={path} style={{ strokeWidth: `${2 * size - 1.4}px`, stroke: 'var(--paper)' }} />
      )}
    </StretchedSvg>
  );
}
