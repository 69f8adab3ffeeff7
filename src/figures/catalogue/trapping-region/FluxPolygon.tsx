import type { VNode } from 'preact';
import type { BoundaryFlux, FluxKind, Stretch } from '../../../solver/criteria/flux.ts';
import { edgesOf, orientationOf } from '../../../solver/criteria/polygon.ts';
import { between, span, type Point } from '../../../solver/numerics/geometry.ts';
import { VIEW_BOX_HEIGHT, useFrame, type Frame } from '../../parts/plot/frame.ts';
import type { LegendEntry } from '../../parts/plot/Legend.tsx';
import { Arrow, Curves, Region, type LineStyle } from '../../parts/plot/marks.tsx';
import type { Heading } from '../../parts/plot/path.ts';

const STYLES: Record<FluxKind, LineStyle> = {
  inward: { tone: 'good', weight: 'bold' },
  tangent: { tone: 'ink' },
  outward: { tone: 'bad', weight: 'bold', dashed: true },
  undefined: { tone: 'muted', weight: 'thin', dashed: true },
};

const NAMES = { inward: 'flow enters', tangent: 'runs along', outward: 'leaks out' };

export function fluxLegendOf({ simple, edges }: BoundaryFlux): LegendEntry[] {
  const drawn = simple ? edges.flat().map(({ kind }) => kind) : [];
  return (Object.entries(NAMES) as [FluxKind, string][]).map(([kind, text]) => ({
    text,
    line: STYLES[kind],
    absent: !drawn.includes(kind),
  }));
}

const ARROW_SPACING = 0.14 * VIEW_BOX_HEIGHT;
const MOST_ARROWS = 12;

/** Arrows at right angles to a stretch as it looks on the screen, to its left for a `side` of 1. */
function arrowsAcross({ from, to }: Stretch, side: number, { toViewBox, bounds, aspect }: Frame): Heading[] {
  const [start, end] = [toViewBox(from), toViewBox(to)];
  const [across, down] = [end[0] - start[0], end[1] - start[1]];
  const count = Math.max(1, Math.min(MOST_ARROWS, Math.round(Math.hypot(across, down) / ARROW_SPACING)));
  const direction: Point = [(side * down * span(bounds.x)) / aspect, side * across * span(bounds.y)];
  return Array.from({ length: count }, (_, index) => ({
    at: between(from, to, (index + 0.5) / count),
    direction,
  }));
}

/** A polygon whose edges show which way the flow crosses them. It goes inside a plot. */
export function FluxPolygon({ corners, flux }: { corners: Point[]; flux: BoundaryFlux }): VNode {
  const frame = useFrame();
  if (!flux.simple) return <Curves lines={edgesOf(corners)} {...STYLES.undefined} />;
  const inwards = orientationOf(corners);
  return (
    <>
      <Region rings={[corners]} tone="muted" />
      {flux.edges.flat().map((stretch) => {
        const { from, to, kind } = stretch;
        const side = kind === 'inward' ? inwards : kind === 'outward' ? -inwards : 0;
        return (
          <g data-flux={kind}>
            <Curves lines={[[from, to]]} {...STYLES[kind]} />
            {side !== 0 &&
              arrowsAcross(stretch, side, frame).map((heading) => (
                <Arrow {...heading} tone={STYLES[kind].tone} length={10} />
              ))}
          </g>
        );
      })}
    </>
  );
}
