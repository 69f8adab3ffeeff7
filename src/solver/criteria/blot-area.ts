import type { Point } from '../numerics/geometry.ts';
import type { Blot } from './blot.ts';

type Weight = (x: number, y: number) => number;

/** Gauss's rule with five points on [0, 1]: each place, and its weight. */
const GAUSS: Point[] = /* @__PURE__ */ [-2, -1, 0, 1, 2].map((index) => {
  if (!index) return [0.5, 64 / 225];
  const outer = Math.abs(index) === 2 ? 1 : -1;
  const place = Math.sqrt(5 + 2 * outer * Math.sqrt(10 / 7)) / 6;
  return [0.5 + Math.sign(index) * place, (322 - 13 * outer * Math.sqrt(70)) / 1800];
});

/** The rule is applied to this many equal pieces of a line across the blot. */
const PIECES = 2;
/** Two sums of one area may differ by this share of it, or of the first area if that is larger. */
const AGREEMENT = 1e-3;

/** By Green's theorem, ∬ w dx dy = ∮ W dy, where W is an integral of w along x. The sign is that of the outline's turn. */
function sumAcross(outline: Point[], weight: Weight): number {
  const base = outline.reduce((sum, [x]) => sum + x, 0) / outline.length;
  let total = 0;
  for (let arc = 0; arc < outline.length; arc += 2) {
    const [from, middle, to] = [outline[arc], outline[arc + 1], outline[(arc + 2) % outline.length]];
    const [bendX, bendY] = [0, 1].map((axis) => 4 * middle[axis] - 2 * (from[axis] + to[axis]));
    for (const [along, share] of GAUSS) {
      const width = from[0] + along * (to[0] - from[0] + bendX * (1 - along)) - base;
      const y = from[1] + along * (to[1] - from[1] + bendY * (1 - along));
      const strip = (share * (to[1] - from[1] + bendY * (1 - 2 * along)) * width) / PIECES;
      for (let piece = 0; piece < PIECES; piece++)
        for (const rule of GAUSS)
          total += strip * rule[1] * weight(base + (width * (piece + rule[0])) / PIECES, y);
    }
  }
  return total;
}

/**
 * The area inside an outline, summed in rows and again in columns. The two differ if the weight has a pole there.
 * Populations are summed over their logarithms, in which the usual weights are smooth right up to the axes.
 */
function sumBothWays(outline: Point[], weight: Weight, inLogs: boolean[]): Point {
  const points = outline.map(
    (point) => point.map((value, axis) => (inLogs[axis] ? Math.log(value) : value)) as Point,
  );
  const density: Weight = (u, v) => {
    const x = inLogs[0] ? Math.exp(u) : u;
    const y = inLogs[1] ? Math.exp(v) : v;
    return weight(x, y) * (inLogs[0] ? x : 1) * (inLogs[1] ? y : 1);
  };
  const mirrored = points.map(([u, v]): Point => [v, u]);
  return [sumAcross(points, density), -sumAcross(mirrored, (v, u) => density(u, v))];
}

/**
 * A blot's area at each of the times, with each piece counted by its weight. The list ends early where the blot is
 * lost, or the weight is not positive on its edge, or is too rough to sum.
 */
export function blotAreas(blot: Blot, times: number[], weight?: Weight): number[] {
  const areas: number[] = [];
  for (const time of times) {
    const outline = blot.outlineAt(time);
    if (!outline || (weight && !outline.every((point) => weight(...point) > 0))) break;
    const [rows, columns] = sumBothWays(outline, weight ?? (() => 1), weight ? blot.positive : []);
    const area = Math.abs(rows + columns) / 2;
    if (!(area < Infinity && Math.abs(rows - columns) <= AGREEMENT * Math.max(area, areas[0] ?? 0))) break;
    areas.push(area);
  }
  return areas;
}
