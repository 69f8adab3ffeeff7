import { call, div, num } from '../expression/build.ts';
import type { Expression } from '../expression/tree.ts';
import { TINY } from '../numerics/extremes.ts';
import { along, between, span, type Bounds, type Point, type Range } from '../numerics/geometry.ts';
import type { System } from '../model/types.ts';
import { findRoot } from '../numerics/roots.ts';
import { roundingError } from '../expression/rounding.ts';
import { gradedSamples } from '../numerics/sampling.ts';
import { nelderMead } from './simplex.ts';

const CELLS = 48;
const DESCENTS = 12;
/** A value within this many rounding errors of zero may be a zero that the search just missed. */
const NEARLY_ZERO = 100;
/** The depth of a node at the window's edge: next to nothing, yet more than that of a node outside the mask. */
const EDGE_DEPTH = 1e-12;
/** A descent stops at a value of this many rounding errors. */
const CLEAR_SIGN = 1e3;

/** Points at which an expression is surely positive, surely negative, zero to rounding, and not real. */
export interface Signs {
  positive?: Point;
  negative?: Point;
  zero?: Point;
  unreal?: Point;
  /** The share of the window's area on which it is zero to rounding. */
  flatShare: number;
}

/** Keeps the trees of an expression that is searched again, so that they are compiled once. */
const ratios = new WeakMap<Expression, Expression>();

/** An expression in units of its own rounding error: it has a sign only beyond ±1. */
export function significance(system: System, expression: Expression): (x: number, y: number) => number {
  if (!ratios.has(expression))
    ratios.set(expression, div(expression, call('max', roundingError(expression), num(TINY))));
  const [value, ratio] = [expression, ratios.get(expression)!].map((each) => system.scalar(each));
  // Where the error overflows or has no value, the plain sign stands.
  return (x, y) => ratio(x, y) || Math.sign(value(x, y)) / Number.EPSILON;
}

/** The ascending samples of each variable at which a search begins. */
export type Grid = [xs: number[], ys: number[]];

/** Samples strictly inside a window, crowding by `ratio` towards its edges and towards zero. */
export function openGrid({ x, y }: Bounds, cells = CELLS, ratio = 3): Grid {
  const samples = (range: Range) => gradedSamples(range, cells, [...range, 0], ratio).slice(1, -1);
  return [samples(x), samples(y)];
}

/** The node of a mask that lies farthest from the rest of the window and from its edges. */
function innermost(mask: boolean[], xs: number[], ys: number[], bounds: Bounds): number {
  const depth = mask.map((inside) => (inside ? 1 : 0) as number);
  for (const step of [1, -1]) {
    for (let count = 0; count < mask.length; count++) {
      const node = step > 0 ? count : mask.length - 1 - count;
      const [column, row] = [node % xs.length, Math.floor(node / xs.length)];
      const viaX = depth[node - step] + Math.abs(xs[column] - xs[column - step]) / span(bounds.x);
      const viaY = depth[node - step * xs.length] + Math.abs(ys[row] - ys[row - step]) / span(bounds.y);
      // Past the edge there is no neighbour, and the sum is NaN.
      depth[node] = Math.min(depth[node], viaX || EDGE_DEPTH, viaY || EDGE_DEPTH);
    }
  }
  return depth.reduce((best, value, node) => (value > depth[best] ? node : best), 0);
}

/**
 * Searches an open window, or the part of it that `includes` accepts, for each sign of an expression:
 * on a grid, and then downhill from the places where it comes closest to a sign not yet seen.
 */
export function findSigns(
  system: System,
  expression: Expression,
  bounds: Bounds,
  includes: (point: Point) => boolean = () => true,
  [xs, ys]: Grid = openGrid(bounds),
): Signs {
  const f = significance(system, expression);
  const width = xs.length;
  const nodes = ys.flatMap((y) => xs.map((x): Point => [x, y]));
  const signs: Signs = { flatShare: 0 };
  const read = (point: Point) => {
    if (!includes(point)) return NaN;
    const value = f(point[0], point[1]);
    if (Number.isNaN(value)) signs.unreal ??= point;
    if (Math.abs(value) < NEARLY_ZERO) signs.zero ??= point;
    return value;
  };
  const values = nodes.map(read);
  values.forEach((value, node) => {
    const opposite = node + width + 1;
    if (Math.abs(value) <= 1 && Math.abs(values[opposite]) <= 1 && opposite % width) {
      const [from, to] = [nodes[node], nodes[opposite]];
      signs.flatShare += ((to[0] - from[0]) / span(bounds.x)) * ((to[1] - from[1]) / span(bounds.y));
    }
  });

  // Descents run over the grid's indices, so their steps are fine wherever the grid is.
  const sampleAt = (samples: number[], index: number) => {
    const cell = Math.max(0, Math.min(samples.length - 2, Math.floor(index)));
    return along([samples[cell], samples[cell + 1]], Math.max(0, Math.min(1, index - cell)));
  };
  const place = ([column, row]: Point): Point => [sampleAt(xs, column), sampleAt(ys, row)];
  const witness = (sign: number): Point | undefined => {
    const mask = values.map((value) => sign * value > 1);
    if (mask.includes(true)) return nodes[innermost(mask, xs, ys, bounds)];
    const height = (index: Point) => {
      const value = -sign * read(place(index));
      return Number.isNaN(value) ? Infinity : value;
    };
    const starts = values
      .map((value, node) => ({ node, depth: -sign * value }))
      .filter(
        ({ node, depth }) =>
          depth > 1 && ![1, -1, width, -width].some((step) => -sign * values[node + step] < depth),
      )
      .sort((a, b) => a.depth - b.depth);
    for (const { node } of starts.slice(0, DESCENTS)) {
      const lowest = nelderMead(height, [node % width, Math.floor(node / width)], -CLEAR_SIGN);
      if (height(lowest) < -1) return place(lowest);
    }
  };
  signs.positive = witness(1);
  signs.negative = witness(-1);
  return signs;
}

/** A point of the region at which one of the `expressions` is zero or not real, if there is one. */
export function findBreak(
  system: System,
  expressions: Expression[],
  bounds: Bounds,
  includes?: (point: Point) => boolean,
  grid?: Grid,
): Point | undefined {
  for (const expression of expressions) {
    const { positive, negative, zero, unreal } = findSigns(system, expression, bounds, includes, grid);
    if (positive && negative) {
      const f = system.scalar(expression);
      const fraction = findRoot((at) => f(...between(positive, negative, at)) || 0, 0, 1);
      return between(positive, negative, fraction);
    }
    if (zero ?? unreal) return zero ?? unreal;
  }
}
