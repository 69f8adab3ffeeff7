import { requireAutonomousFlow } from '../model/autonomous.ts';
import { add, mul, neg, sub } from '../expression/build.ts';
import { differentiate } from '../expression/differentiate.ts';
import type { Expression } from '../expression/tree.ts';
import { jumpsOf, polesOf } from '../expression/factors.ts';
import { between, isInside, type Bounds, type Point } from '../numerics/geometry.ts';
import type { System } from '../model/types.ts';
import { regionWhere } from '../portrait/contour.ts';
import { findRoot } from '../numerics/roots.ts';
import { roundingError } from '../expression/rounding.ts';
import { proveDulac } from './dulac-proof.ts';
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
  /** Whether the verdict is `negative` or `positive` and every hypothesis of the criterion is proved. */
  proved: boolean;
  /** When it is proved, a sentence that says why the divergence has its sign. */
  reason?: string;
  /** Whether the verdict is `changes sign` and interval arithmetic has confirmed both witnesses. */
  refuted: boolean;
  /** When it changes sign, a point of each sign. */
  witnesses?: { positive: Witness; negative: Witness };
  /** When it is undefined, a point at which B or the field has a pole or a jump, or is not real. */
  undefinedAt?: Point;
  /** Rings round the places of each sign, to fill by the even–odd rule. */
  regions: { positive: Point[][]; negative: Point[][] };
}

/** A divergence that vanishes on more of the window than this could hide a closed orbit there. */
const MAX_FLAT_SHARE = 1e-3;

/** A witness's coordinates are cut to the fewest digits, from these up, at which it keeps its sign. */
const WITNESS_DIGITS = [3, 4, 5, 6, 8, 10, 12, 14];

export type DulacFinding = Omit<DulacCheck, 'divergence' | 'regions'>;

/** What a search alone finds. */
export interface Sampled {
  verdict: DulacVerdict;
  /** A point where the divergence is positive, and one where it is negative. */
  points?: Point[];
  undefinedAt?: Point;
}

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

/** The divergence for the multiplier B, and the two ways to learn its sign. */
export function prepareDulac(
  system: System,
  multiplier: Expression,
): {
  divergence: Expression;
  /** Searches any window, or the part of it that `includes` accepts. */
  search(bounds: Bounds, grid?: Grid, includes?: (point: Point) => boolean): Sampled;
  /** Tries for a proof on an open rectangle. Failing that, it falls back on `sample`, and adds what that missed. */
  decide(bounds: Bounds, sample: () => Sampled): DulacFinding;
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

  // A sign within the rounding of the inputs may come from a parameter such as 0.1 × 3, so it is no witness.
  const hasSign = (point: Point, sign: number) => sign * significance(system, divergence)(...point) > 1;

  function findUnreal([xs, ys]: Grid, includes: (point: Point) => boolean): Point | undefined {
    const valueAt = system.scalar(whole);
    for (const y of ys)
      for (const x of xs) if (Number.isNaN(valueAt(x, y)) && includes([x, y])) return [x, y];
  }

  function search(
    bounds: Bounds,
    grid = openGrid(bounds),
    includes: (point: Point) => boolean = () => true,
  ): Sampled {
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
    const positive = found.positive ?? seam.find((point) => hasSign(point, 1));
    const negative = found.negative ?? seam.find((point) => hasSign(point, -1));
    if (positive && negative) return { verdict: 'changes sign', points: [positive, negative] };
    return { verdict: flatShare > MAX_FLAT_SHARE ? 'zero' : positive ? 'positive' : 'negative' };
  }

  function decide(bounds: Bounds, sample: () => Sampled): DulacFinding {
    const accepts = (point: Point, sign: number) => isInside(bounds, point) && hasSign(point, sign);
    const { oneSign, witnesses, notSmoothAt, confirms } = proveDulac(system, multiplier, bounds, accepts);
    if (oneSign) {
      const verdict = oneSign.sign > 0 ? 'positive' : 'negative';
      return { verdict, proved: true, reason: oneSign.reason, refuted: false };
    }
    const { points = [], ...sampled } = sample();
    const open = { proved: false, refuted: false };
    // The search's points come first, because they lie well inside their regions and in view.
    const confirmed = [witnesses?.positive, witnesses?.negative].map((point, side) =>
      points[side] && confirms?.(points[side], 1 - 2 * side) ? points[side] : point,
    );
    const refuted = confirmed.every(Boolean);
    const [positive, negative] = refuted ? confirmed : points;
    if (!positive || !negative)
      return notSmoothAt && !sampled.undefinedAt
        ? { ...open, verdict: 'undefined', undefinedAt: notSmoothAt }
        : { ...open, ...sampled };

    const shortened = (point: Point, sign: number) =>
      WITNESS_DIGITS.map((digits) => point.map((value) => Number(value.toPrecision(digits))) as Point).find(
        (near) => accepts(near, sign) && (!refuted || confirms!(near, sign)),
      ) ?? point;
    return {
      verdict: 'changes sign',
      proved: false,
      refuted,
      witnesses: { positive: witness(shortened(positive, 1)), negative: witness(shortened(negative, -1)) },
    };
  }

  return { divergence, search, decide };
}

/** Dulac's criterion with the multiplier B, on the window without its edges. */
export function checkDulac(system: System, multiplier: Expression, bounds: Bounds): DulacCheck {
  const { divergence, search, decide } = prepareDulac(system, multiplier);
  const error = roundingError(divergence);
  const regionOf = (signed: Expression) => regionWhere(system.scalar(sub(signed, error)), bounds);
  const regions = { positive: regionOf(divergence), negative: regionOf(neg(divergence)) };
  return { divergence, regions, ...decide(bounds, () => search(bounds)) };
}
