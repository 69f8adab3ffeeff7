import { DIVERGENCE_PHRASES } from '../../solver/display-names.ts';
import { checkDulacOnQuadrant, quickGrid } from '../../solver/criteria/dulac-quadrant.ts';
import { prepareDulac, type Witness } from '../../solver/criteria/dulac.ts';
import { InputError } from '../../shared/input-error.ts';
import type { Expression } from '../../solver/expression/tree.ts';
import { formatNumber, formatPoint } from '../../solver/numerics/format.ts';
import { contains, type Point } from '../../solver/numerics/geometry.ts';
import type { DulacExercise, Variant } from '../exercise/exercise.ts';
import { boundsOf } from '../exercise/formulas.ts';
import { readExpression } from '../exercise/read-answer.ts';
import { right, unreadable, wrong, type Finding } from './finding.ts';
import { planeOf } from './plane.ts';

const valueAt = ({ value, point }: Witness): string => `${formatNumber(value)} at ${formatPoint(point)}`;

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
  const { verdict, witnesses, undefinedAt } =
    domain === 'quadrant'
      ? checkDulacOnQuadrant(system, multiplier, bounds)
      : prepareDulac(system, multiplier).search(bounds, quickGrid(bounds));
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
    return wrong(
      `The divergence takes both signs: it is ${valueAt(positive)} and ${valueAt(negative)}.${unseen(positive.point, negative.point)}`,
      () => ({ kind: 'signs', positive, negative }),
    );
  }
  if (verdict === 'zero')
    return wrong('The divergence is zero over a whole area, so it rules out no closed orbit there.');
  return right(
    `The divergence ${DIVERGENCE_PHRASES[verdict]}, and nowhere changes sign. By Dulac’s criterion no closed orbit lies in ${where}.`,
  );
}
