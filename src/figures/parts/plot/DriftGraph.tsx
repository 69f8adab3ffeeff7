import type { ComponentChildren, VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { along, span, type Point, type Range } from '../../../solver/numerics/geometry.ts';
import { roundStep } from './frame.ts';
import { Arrow, Curves, Label, Part, Region } from './marks.tsx';
import { Plot, type PlotProps } from './Plot.tsx';

const ARROWS = 6;
const CURVE_POINTS = 60;

/** A range round zero that holds `size` both ways. It changes in steps, so that the axis holds still while a slider moves. */
export function rangeAroundZero(size: number): Range {
  const step = roundStep([0, size], 3);
  const end = step * Math.ceil((1.1 * size) / step);
  return [-end, end];
}

export function graphOfFunction(range: Range, heightAt: (at: number) => number): Point[] {
  return Array.from({ length: CURVE_POINTS + 1 }, (_, index) => {
    const at = along(range, index / CURVE_POINTS);
    return [at, heightAt(at)];
  });
}

/** The area between a graph and the zero line, on one side of that line. */
function areaOn(side: number, piece: Point[]): Point[] {
  const edge = piece.flatMap(([at, height], index): Point[] => {
    const [from, before] = piece[index - 1] ?? [at, height];
    const crossing: Point[] =
      before * height < 0 ? [[from + ((at - from) * before) / (before - height), 0]] : [];
    return [...crossing, [at, side * height > 0 ? height : 0]];
  });
  return [[piece[0][0], 0], ...edge, [piece.at(-1)![0], 0]];
}

interface Props extends Omit<PlotProps, 'children'> {
  pieces: Point[][];
  /** The name by which `light` knows the graph. */
  part: string;
  /** What it means to be above the zero line, and below it. */
  meanings: [above: string, below: string];
  /** Arrows keep clear of these places on the zero line. */
  zeros: number[];
  children?: ComponentChildren;
}

/** The graph of how fast a quantity drifts, against the quantity. Arrows on the zero line show which way it goes. */
export function DriftGraph({ pieces, part, meanings, zeros, children, ...plot }: Props): VNode {
  const { x, y } = plot.bounds;
  const [above, below] = useMemo(
    () => [1, -1].map((side) => pieces.map((piece) => areaOn(side, piece))),
    [pieces],
  );
  const arrows = Array.from({ length: ARROWS }, (_, index) => along(x, (index + 0.5) / ARROWS))
    .filter((at) => zeros.every((zero) => Math.abs(at - zero) > 0.04 * span(x)))
    .map((at) => {
      const piece = pieces.find((each) => each[0][0] <= at && at <= each.at(-1)![0]);
      return { at, sign: Math.sign(piece?.find(([place]) => place >= at)?.[1] ?? 0) };
    })
    .filter(({ sign }) => sign);
  return (
    <Plot {...plot}>
      <Curves lines={[x.map((at): Point => [at, 0])]} tone="muted" weight="thin" />
      <Part name={part}>
        <Region rings={above} tone="good" />
        <Region rings={below} tone="bad" />
        <Curves lines={pieces} />
        {arrows.map(({ at, sign }) => (
          <Arrow at={[at, 0]} direction={[sign, 0]} tone={sign > 0 ? 'good' : 'bad'} />
        ))}
      </Part>
      {children}
      <Label at={[x[0], y[1]]} text={meanings[0]} side="se" tone="good" />
      <Label at={[x[0], y[0]]} text={meanings[1]} side="ne" tone="bad" />
    </Plot>
  );
}
