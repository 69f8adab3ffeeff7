import { add, mul, neg, sub } from '../expression/build.ts';
import { differentiate } from '../expression/differentiate.ts';
import type { Expression } from '../expression/tree.ts';
import { jumpsOf, polesOf } from '../factors.ts';
import { toUnitSquare, type Bounds, type Point } from '../geometry.ts';
import type { System } from '../model/types.ts';
import { regionWhere } from '../portrait/contour.ts';
import { roundingError } from '../rounding.ts';
import { requireAutonomousFlow } from '../autonomous.ts';
import { findBreak, findSigns, significance } from './signs.ts';

export type DulacVerdict = 'negative' | 'positive' | 'changes sign' | 'zero' | 'undefined';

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

/** Dulac's criterion with the multiplier B, on the window without its edges. */
export function checkDulac(system: System, multiplier: Expression, bounds: Bounds): DulacCheck {
  requireAutonomousFlow(system, 'Dulac’s criterion does not apply');
  const { equations, variables } = system.model;
  const weighted = equations.map((equation) => mul(multiplier, equation));
  const divergence = add(differentiate(weighted[0], variables[0]), differentiate(weighted[1], variables[1]));
  const error = roundingError(divergence);
  const regionOf = (signed: Expression) => regionWhere(system.scalar(sub(signed, error)), bounds);
  const regions = { positive: regionOf(divergence), negative: regionOf(neg(divergence)) };

  // A constant can drop out of the derivative, so B and the field are searched as well.
  const whole = [multiplier, ...equations].reduce(add);
  const breaks = [...polesOf(add(whole, divergence)), ...jumpsOf(whole)];
  const { unreal, flatShare, ...found } = findSigns(system, divergence, bounds);
  const undefinedAt = findBreak(system, breaks, bounds) ?? unreal ?? findSigns(system, whole, bounds).unreal;
  if (undefinedAt) return { divergence, regions, verdict: 'undefined', undefinedAt };

  // B can change sign so steeply that the divergence has its other sign only on the curve B = 0.
  const seam = regionWhere(system.scalar(multiplier), bounds)
    .flat()
    .filter((point) => toUnitSquare(bounds, point).every((at) => at > 1e-6 && at < 1 - 1e-6));
  const signAt = significance(system, divergence);
  const positive = found.positive ?? seam.find((point) => signAt(...point) > 1);
  const negative = found.negative ?? seam.find((point) => signAt(...point) < -1);
  if (positive && negative) {
    const witness = (point: Point) => ({
      point,
      value: Math.max(-Number.MAX_VALUE, Math.min(Number.MAX_VALUE, system.scalar(divergence)(...point))),
    });
    const witnesses = { positive: witness(positive), negative: witness(negative) };
    return { divergence, regions, verdict: 'changes sign', witnesses };
  }
  const verdict = flatShare > MAX_FLAT_SHARE ? 'zero' : positive ? 'positive' : 'negative';
  return { divergence, regions, verdict };
}
