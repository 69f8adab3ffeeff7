import { requireAutonomousFlow } from '../model/autonomous.ts';
import { add, mul, neg, sub } from '../expression/build.ts';
import { differentiate } from '../expression/differentiate.ts';
import type { Expression } from '../expression/tree.ts';
import { jumpsOf, polesOf } from '../expression/factors.ts';
import { between, type Bounds, type Point } from '../numerics/geometry.ts';
import type { System } from '../model/types.ts';
import { regionWhere } from '../portrait/contour.ts';
import { findRoot } from '../numerics/roots.ts';
import { roundingError } from '../expression/rounding.ts';
import { findBreak, findSigns, openGrid, significance, type Grid } from './signs.ts';

type DulacVerdict = 'negative' | 'positive' | 'changes sign' | 'zero' | 'undefined';

export interface Witness {
  point: Point;
  value: number;
}

export interface DulacCheck {
  /** ∂(Bf)/∂x + ∂(Bg)/∂y, exact and not simplified. */
  divergence: Expression;
  /** `negative` and `positive` rule out a closed orbit. They allow zeros on points and curves. */
  verdict: DulacVerdict;
  /** When it changes sign, a point of each sign. */
  witnesses?: { positive: Witness; negative: Witness };
  /** When it is undefined, a point at which B or the field has a pole or a jump, or is not real. */
  undefinedAt?: Point;
  /** Rings round the places of each sign, to fill by the even–odd rule. */
  regions: { positive: Point[][]; negative: Point[][] };
}

/** A divergence that vanishes on more of the window than this could hide a closed orbit there. */
const MAX_FLAT_SHARE = 1e-3;

export type DulacFinding = Omit<DulacCheck, 'divergence' | 'regions'>;

/** Where a multiplier changes sign between neighbouring samples. */
function seamOf(multiplier: (x: number, y: number) => number, [xs, ys]: Grid): Point[] {
  const signs = ys.map((y) => xs.map((x) => Math.sign(multiplier(x, y))));
  const seam: Point[] = [];
  const cut = (from: Point, to: Point) =>
    seam.push(
      between(
        from,
        to,
        findRoot((at) => multiplier(...between(from, to, at)) || 0, 0, 1),
      ),
    );
  ys.forEach((y, row) =>
    xs.forEach((x, column) => {
      if (signs[row][column] * signs[row][column + 1] < 0) cut([x, y], [xs[column + 1], y]);
      if (signs[row][column] * signs[row + 1]?.[column] < 0) cut([x, y], [x, ys[row + 1]]);
    }),
  );
  return seam;
}

/** The divergence for the multiplier B, and a search of any window, or the part that `includes` accepts, for its signs. */
export function prepareDulac(
  system: System,
  multiplier: Expression,
): {
  divergence: Expression;
  search(bounds: Bounds, grid?: Grid, includes?: (point: Point) => boolean): DulacFinding;
} {
  requireAutonomousFlow(system, 'Dulac’s criterion does not apply');
  const { equations, variables } = system.model;
  const weighted = equations.map((equation) => mul(multiplier, equation));
  const divergence = add(differentiate(weighted[0], variables[0]), differentiate(weighted[1], variables[1]));
  // A constant can drop out of the derivative, so B and the field are searched as well.
  const whole = [multiplier, ...equations].reduce(add);
  const breaks = [...polesOf(add(whole, divergence)), ...jumpsOf(whole)];
  const witness = (point: Point): Witness => ({
    point,
    value: Math.max(-Number.MAX_VALUE, Math.min(Number.MAX_VALUE, system.scalar(divergence)(...point))),
  });

  function findUnreal([xs, ys]: Grid, includes: (point: Point) => boolean): Point | undefined {
    const valueAt = system.scalar(whole);
    for (const y of ys)
      for (const x of xs) if (Number.isNaN(valueAt(x, y)) && includes([x, y])) return [x, y];
  }

  function search(
    bounds: Bounds,
    grid = openGrid(bounds),
    includes: (point: Point) => boolean = () => true,
  ): DulacFinding {
    const keepsOffZero = (each: Expression) =>
      each.type === 'name' && grid[variables.indexOf(each.name)]?.[0] > 0;
    const suspects = breaks.filter((each) => !keepsOffZero(each));
    const { unreal, flatShare, ...found } = findSigns(system, divergence, bounds, includes, grid);
    const undefinedAt =
      findBreak(system, suspects, bounds, includes, grid) ?? unreal ?? findUnreal(grid, includes);
    if (undefinedAt) return { verdict: 'undefined', undefinedAt };

    // B can change sign so steeply that the divergence has its other sign only on the curve B = 0.
    const seam =
      found.positive && found.negative ? [] : seamOf(system.scalar(multiplier), grid).filter(includes);
    const signAt = significance(system, divergence);
    const positive = found.positive ?? seam.find((point) => signAt(...point) > 1);
    const negative = found.negative ?? seam.find((point) => signAt(...point) < -1);
    if (positive && negative)
      return {
        verdict: 'changes sign',
        witnesses: { positive: witness(positive), negative: witness(negative) },
      };
    return { verdict: flatShare > MAX_FLAT_SHARE ? 'zero' : positive ? 'positive' : 'negative' };
  }

  return { divergence, search };
}

/** Dulac's criterion with the multiplier B, on the window without its edges. */
export function checkDulac(system: System, multiplier: Expression, bounds: Bounds): DulacCheck {
  const { divergence, search } = prepareDulac(system, multiplier);
  const error = roundingError(divergence);
  const regionOf = (signed: Expression) => regionWhere(system.scalar(sub(signed, error)), bounds);
  const regions = { positive: regionOf(divergence), negative: regionOf(neg(divergence)) };
  return { divergence, regions, ...search(bounds) };
}
