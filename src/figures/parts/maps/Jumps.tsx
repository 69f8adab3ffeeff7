import type { VNode } from 'preact';
import type { Point } from '../../../solver/numerics/geometry.ts';
import { Dots } from '../plot/Dots.tsx';
import type { Tone } from '../plot/frame.ts';
import { Curves, Part } from '../plot/marks.tsx';

/** The gaps between the pieces of a line: dotted, from a hollow dot to a filled one. A piece that joins on has none. */
export function Jumps({ pieces, tone }: { pieces: Point[][]; tone?: Tone }): VNode {
  const jumps = pieces
    .slice(1)
    .map((piece, index) => [pieces[index].at(-1)!, piece[0]])
    .filter(([from, to]) => from[0] !== to[0] || from[1] !== to[1]);
  const size = jumps.length > 25 ? 1.5 : 2.5;
  return (
    <Part name="jumps">
      <Curves lines={jumps} tone={tone} pattern="dots" weight="thin" />
      <Dots points={jumps.map(([from]) => from)} tone={tone} size={size} fill="hollow" />
      <Dots points={jumps.map(([, to]) => to)} tone={tone} size={size} />
    </Part>
  );
}
