import { withoutDust } from '../../../assessment/exercise/formulas.ts';
import { span, type Bounds, type Point, type Range } from '../../../solver/numerics/geometry.ts';

export const cornersOf = ({ x, y }: Bounds): Point[] => [
  [x[0], y[0]],
  [x[1], y[0]],
  [x[1], y[1]],
  [x[0], y[1]],
];

/** How far a rectangle reaches from its middle, as a share of the window. */
const REACH = 0.2;

/** Round numbers on both sides of a value. Each stays clear of the window's end, where an axis may be a free edge. */
function rangeAbout(value: number, window: Range): Range {
  return window.map((end, side) => {
    const reach = Math.min(REACH * span(window), Math.abs(end - value) / 2);
    if (!reach) return value;
    const step = 10 ** Math.floor(Math.log10(reach));
    return withoutDust(step * Math.round((side ? value + reach : value - reach) / step));
  }) as Range;
}

export function rectangleAbout([x, y]: Point, window: Bounds): Point[] {
  return cornersOf({ x: rangeAbout(x, window.x), y: rangeAbout(y, window.y) });
}
