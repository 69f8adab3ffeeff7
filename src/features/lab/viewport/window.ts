import { along, span, type Bounds, type Point, type Range } from '../../../solver/numerics/geometry.ts';

type Scale = 'linear' | 'log';
export type Scales = [Scale, Scale];

const LARGEST = 1e15;
const SMALLEST_ON_LOG = 1e-30;
const SHORTEST = 1e-15;
/** As a share of the edges' size. A narrower window has too few floating-point numbers in it to draw. */
const NARROWEST = 1e-8;
/** How far down a log axis reaches when the linear one reached zero. */
const DEPTH_ON_LOG = 1e-4;

/** Why an axis cannot have this range, if it cannot. */
export function problemWith([low, high]: Range, log = false): string | undefined {
  const size = Math.max(Math.abs(low), Math.abs(high));
  if (!(size <= LARGEST)) return 'An edge must lie between −10¹⁵ and 10¹⁵.';
  if (low >= high) return 'The first edge must be less than the second.';
  if (log && low < SMALLEST_ON_LOG) return 'On a log axis an edge must be positive, and at least 10⁻³⁰.';
  if (high - low < Math.max(log ? 0 : SHORTEST, NARROWEST * size)) return 'The edges are too close together.';
}

function positive(range: Range): Range {
  if (!problemWith(range, true)) return range;
  const below: Range = [+(range[1] * DEPTH_ON_LOG).toPrecision(12), range[1]];
  return problemWith(below, true) ? [DEPTH_ON_LOG, 1] : below;
}

/** The nearest window that the scales can show. */
export function windowOn({ x, y }: Bounds, scales: Scales): Bounds {
  return { x: scales[0] === 'log' ? positive(x) : x, y: scales[1] === 'log' ? positive(y) : y };
}

/** The value at a share of an axis's length. */
export function valueAt(range: Range, share: number, log = false): number {
  return log ? range[0] * (range[1] / range[0]) ** share : along(range, share);
}

/** How fast the value grows along an axis, by shares of its length. */
export function rateAt(range: Range, value: number, log = false): number {
  return log ? value * Math.log(range[1] / range[0]) : span(range);
}

/** Drops the digits that make less than a thousandth of the axis. */
export function readable(value: number, range: Range, log = false): number {
  const step =
    10 ** Math.floor(Math.log10(Math.min(rateAt(range, value, log) / 1000, log ? value / 100 : Infinity)));
  return +(Math.round(value / step) * step).toPrecision(14);
}

export const CENTRE: Point = [0.5, 0.5];

/**
 * The window after a gesture that takes the place `from` to `to` (shares from the top left) and magnifies by `zoom`.
 * A gesture that would pass a limit leaves the window as it is.
 */
export function moveWindow(bounds: Bounds, from: Point, to: Point, zoom = 1): Bounds {
  const [x, y] = [bounds.x, bounds.y].map((range, axis): Range | undefined => {
    const log = bounds.log?.[axis];
    const [held, now] = axis ? [1 - from[1], 1 - to[1]] : [from[0], to[0]];
    if (held === now && zoom === 1) return range;
    const exact = [0, 1].map((edge) => valueAt(range, held + (edge - now) / zoom, log)) as Range;
    const moved = exact.map((edge) => readable(edge, exact, log)) as Range;
    return problemWith(moved, log) ? undefined : moved;
  });
  return x && y ? { x, y } : { x: bounds.x, y: bounds.y };
}
