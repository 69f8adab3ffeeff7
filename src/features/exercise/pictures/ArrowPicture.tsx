import type { VNode } from 'preact';
import type { Picture } from '../../../assessment/exercise/exercise.ts';
import { formatNumber, formatPoint } from '../../../solver/numerics/format.ts';
import type { Point, Range } from '../../../solver/numerics/geometry.ts';
import { Arrow, Curves, Dot } from '../../../figures/parts/plot/marks.tsx';
import { Plot } from '../../../figures/parts/plot/Plot.tsx';
import { Notation, symbolOf } from '../../../figures/runtime/notation.tsx';
import { planeAxes } from './axes.ts';

type Props = Extract<Picture, { kind: 'arrow' }>;

/** A range with these values well inside it. */
function rangeAround(first: number, second: number): Range {
  const room = Math.abs(second - first) || Math.abs(first) || 1;
  return [Math.min(first, second) - room, Math.max(first, second) + room];
}

function describe({ at, change, variables, discrete }: Props, image: Point): string {
  if (change.every((rate) => rate === 0))
    return `Your point is ${discrete ? 'a fixed point' : 'an equilibrium'}, but not the one that is asked for.`;
  if (discrete)
    return `One step takes your point ${formatPoint(at, 4)} to ${formatPoint(image, 4)}. A fixed point would stay where it is.`;
  const [first, second] = variables.map(
    (name, axis) => `${symbolOf(name)}′\u00a0=\u00a0${formatNumber(change[axis])}`,
  );
  return `At your point ${first} and ${second}. At an equilibrium both are 0.`;
}

/** The one arrow at the student's point. The rest of the field would show where the right point is. */
export function ArrowPicture(props: Props): VNode {
  const { at, change, variables, discrete } = props;
  const image: Point = discrete ? [at[0] + change[0], at[1] + change[1]] : at;
  const moves = change.some(Boolean);
  return (
    <>
      <p>
        <Notation text={describe(props, image)} />
      </p>
      {moves && (
        <Plot
          title="Where your point moves"
          bounds={{ x: rangeAround(at[0], image[0]), y: rangeAround(at[1], image[1]) }}
          axes={planeAxes(variables)}
          aspect={1.8}
        >
          {discrete && <Curves lines={[[at, image]]} tone="bad" />}
          <Arrow at={image} direction={change} tone="bad" length={discrete ? 0 : 44} />
          <Dot at={at} tone="accent" />
        </Plot>
      )}
    </>
  );
}
