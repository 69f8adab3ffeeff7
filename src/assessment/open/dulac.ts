import { checkDulacOnQuadrant, quickGrid } from '../../solver/criteria/dulac-quadrant.ts';
import { prepareDulac, type DulacFinding } from '../../solver/criteria/dulac.ts';
import { describeOneSign, describeWitness } from '../../solver/criteria/wording.ts';
import { InputError } from '../../shared/input-error.ts';
import type { Expression } from '../../solver/expression/tree.ts';
import { formatPoint } from '../../solver/numerics/format.ts';
import { contains, type Bounds, type Point } from '../../solver/numerics/geometry.ts';
import type { System } from '../../solver/model/types.ts';
import type { DulacExercise, Variant } from '../exercise/exercise.ts';
import { boundsOf } from '../exercise/formulas.ts';
import { readExpression } from '../exercise/read-answer.ts';
import { right, unreadable, wrong, type Finding } from './finding.ts';
import { planeOf } from './plane.ts';

function checkOnRectangle(system: System, multiplier: Expression, bounds: Bounds): DulacFinding {
  const { search, decide } = prepareDulac(system, multiplier);
  return decide(bounds, () => search(bounds, quickGrid(bounds)));
}

export function judgeDulac(variant: Variant<DulacExercise>, text: unknown): Finding {
  if (typeof text !== 'string' || !text.trim()) return unreadable('Type a function.');
  const { system, window } = planeOf(variant);
  let multiplier: Expression;
  try {
    multiplier = readExpression(variant, text);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { ...unreadable(error.message), column: error.column };
  }

  const bounds = boundsOf(variant.exercise.bounds, variant.values);
  const { domain = bounds.x[0] === 0 && bounds.y[0] === 0 ? 'quadrant' : 'bounds' } = variant.exercise;
  const check = (domain === 'quadrant' ? checkDulacOnQuadrant : checkOnRectangle)(system, multiplier, bounds);
  const { verdict, witnesses, undefinedAt, proved, refuted } = check;
  const where = domain === 'quadrant' ? 'the open quadrant' : 'the given rectangle';
  const unseen = (...points: Point[]) =>
    points.every((point) => contains(window, point))
      ? ''
      : ` The function must work in all of ${where}, beyond the picture too.`;

  if (undefinedAt)
    return wrong(
      `The function times the field is undefined or not smooth at ${formatPoint(undefinedAt)}, so Dulac’s criterion does not apply.${unseen(undefinedAt)}`,
      () => ({ kind: 'points', points: [undefinedAt] }),
    );
  if (witnesses) {
    const { positive, negative } = witnesses;
    const finding = wrong(
      `The divergence takes both signs: it is ${describeWitness(positive)} and ${describeWitness(negative)}.${unseen(positive.point, negative.point)}`,
      () => ({ kind: 'signs', positive, negative }),
    );
    return { ...finding, needsNoCaveat: refuted };
  }
  if (verdict === 'zero')
    return wrong('The divergence is zero over a whole area, so it rules out no closed orbit there.');
  return { ...right(describeOneSign(check, where)), needsNoCaveat: proved };
}
