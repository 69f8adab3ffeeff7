import type { VNode } from 'preact';
import { between, type Point } from '../../../solver/numerics/geometry.ts';
import { useFrame, type Tone } from '../../parts/plot/frame.ts';
import { Arrow, Curves } from '../../parts/plot/marks.tsx';

/** As shares of the plot: the room left for an arrow's head and the mark that it points at, and the shortest arrow. */
const CLEARANCE = 0.025;
const SHORTEST = 0.04;

/** An arrow from an old mean to the new one. */
export function Shift({ from, to, tone }: { from: Point; to: Point; tone?: Tone }): VNode | null {
  const [tail, tip] = [from, to].map(useFrame().toShare);
  const length = Math.hypot(tip[0] - tail[0], tip[1] - tail[1]);
  if (length < SHORTEST) return null;
  const head = between(to, from, CLEARANCE / length);
  return (
    <>
      <Curves lines={[[from, head]]} tone={tone} />
      <Arrow at={head} direction={[to[0] - from[0], to[1] - from[1]]} tone={tone} />
    </>
  );
}
