import type { VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import type { SweepStep } from '../../../solver/bifurcation/sweep.ts';
import { formatNumber } from '../../../solver/numerics/format.ts';
import { between, span, type Point, type Range } from '../../../solver/numerics/geometry.ts';
import { usePlayhead } from '../../parts/controls/Playback.tsx';
import { Arrow, Curves, Part } from '../../parts/plot/marks.tsx';

export const WAYS = [
  { text: 'sweeping up', region: 'good' },
  { text: 'sweeping down', region: 'bad' },
] as const;

/** A step is a jump if it climbs or falls by this share of the plot, and far more than its neighbours do. */
const JUMP = 0.06;

export interface Leg {
  line: Point[];
  jumps: [Point, Point][];
}

/** The way up and the way down, as the greatest value of one variable against the parameter. */
export function legsOf(steps: SweepStep[], axis: number, height: Range): Leg[] {
  const points = steps.map(({ value, max }): Point => [value, max[axis]]);
  const turn = steps.reduce((best, { value }, index) => (value > steps[best].value ? index : best), 0);
  return [points.slice(0, turn + 1), points.slice(turn)].map((line) => {
    const rises = line.slice(1).map((to, index) => Math.abs(to[1] - line[index][1]) / span(height));
    const jumps = rises.flatMap((rise, index): Leg['jumps'] =>
      rise > JUMP && rise > 3 * Math.max(rises[index - 1] ?? 0, rises[index + 1] ?? 0)
        ? [[line[index], line[index + 1]]]
        : [],
    );
    return { line, jumps };
  });
}

export function describeJumps(legs: Leg[], symbol: string): string {
  const sentences = legs.flatMap(({ jumps }, way) =>
    jumps.map(
      ([from, to]) =>
        ` On the way ${way ? 'down' : 'up'}, the orbit jumps near ${symbol}\u00a0=\u00a0${formatNumber((from[0] + to[0]) / 2)}.`,
    ),
  );
  return sentences.join('');
}

export function SweepTrail({ legs }: { legs: Leg[] }): VNode {
  return (
    <Part name="sweep">
      {legs.map(({ line, jumps }, way) => (
        <>
          <g class="trail">
            <Curves lines={[line]} tone={WAYS[way].region} />
          </g>
          {jumps.map(([from, to]) => (
            <Arrow
              at={between(from, to, 0.4)}
              direction={[to[0] - from[0], to[1] - from[1]]}
              tone={WAYS[way].region}
              length={16}
            />
          ))}
        </>
      ))}
    </Part>
  );
}

/** Plays the sweep by showing its steps in turn. */
export function SweepButton({ steps, show }: { steps: SweepStep[]; show: (step: SweepStep) => void }): VNode {
  const { time, playing, toggle } = usePlayhead(steps.length);
  const step = playing ? steps[Math.floor(time)] : undefined;
  useEffect(() => step && show(step), [step]);
  return (
    <div class="playback alone">
      <button type="button" disabled={!steps.length} onClick={toggle}>
        {playing ? 'Pause the sweep' : 'Sweep up and down'}
      </button>
    </div>
  );
}
