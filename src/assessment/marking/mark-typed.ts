import { num } from '../../solver/expression/build.ts';
import { nameTex } from '../../solver/expression/tex.ts';
import type { Expression } from '../../solver/expression/tree.ts';
import { formatNumber } from '../../solver/numerics/format.ts';
import { compareNumbers, formulaComparer, type Agreement } from './compare.ts';
import { diagnoseFormula, diagnoseNumber, diagnosePoint } from './diagnose.ts';
import { differenceOnDomain } from './domain.ts';
import type {
  Formula,
  FormulaExercise,
  Mark,
  NumberExercise,
  FormulaPoint,
  Picture,
  PointExercise,
  Variant,
} from '../exercise/exercise.ts';
import { substituteValues, evaluatePoint, valueOf } from '../exercise/formulas.ts';
import { restatesGiven } from './given.ts';
import { arrowAt, curveOf } from './pictures.ts';
import { readExpression, readNumber, readPoint } from '../exercise/read-answer.ts';
import { fillText } from '../exercise/text.ts';
import { tidy } from '../exercise/tidy.ts';

export const RIGHT: Mark = { verdict: 'right', reply: '' };

const RESTATED: Mark = {
  verdict: 'wrong',
  reply: 'That is still the expression from the question. Work it out.',
};

const MORE_DIGITS = 'It is rounded too far. Give more digits, or the exact value.';

interface Replies {
  coarse: string;
  /** For a wrong answer that the author did not foresee. */
  diagnose: () => string;
}

/** The stages after reading. A known mistake comes before a coarse answer, as it may be a round number nearby. */
function markAgainst<Value>(
  variant: Variant,
  { answer, mistakes }: { answer: Value; mistakes: { answer: Value; reply: string }[] },
  compare: (expected: Value) => Agreement | undefined,
  { coarse, diagnose }: Replies,
): Mark {
  const verdict = compare(answer);
  if (!verdict) throw new Error('The answer is not defined in the ranges of its variables.');
  if (verdict === 'right') return RIGHT;
  const likeness = mistakes.map((mistake) => compare(mistake.answer));
  const mistake =
    mistakes[likeness.indexOf('right')] ?? (verdict === 'wrong' && mistakes[likeness.indexOf('coarse')]);
  return mistake
    ? { verdict: 'wrong', reply: fillText(mistake.reply, variant) }
    : { verdict, reply: verdict === 'coarse' ? coarse : diagnose() };
}

function withPicture(mark: Mark, isWanted: boolean, draw: () => Picture | undefined): Mark {
  const picture = isWanted && mark.verdict === 'wrong' && draw();
  return picture ? { ...mark, picture } : mark;
}

export function markNumber(variant: Variant<NumberExercise>, typed: string): Mark {
  const { exercise, values } = variant;
  const value = readNumber(variant, typed);
  const compare = (expected: Formula) => compareNumbers(value, valueOf(expected, values), exercise.tolerance);
  const mark = markAgainst(variant, exercise, compare, {
    coarse: MORE_DIGITS,
    diagnose: () => diagnoseNumber(variant, value),
  });
  if (mark !== RIGHT || !exercise.given) return mark;
  return restatesGiven(
    readExpression(variant, typed),
    substituteValues(exercise.given, values, []),
    num(value),
  )
    ? RESTATED
    : mark;
}

export function markPoint(variant: Variant<PointExercise>, typed: string, { evidence = true } = {}): Mark {
  const { exercise, values } = variant;
  const point = readPoint(variant, typed);
  function compare(place: FormulaPoint): Agreement {
    const each = evaluatePoint(place, values).map((value, axis) =>
      compareNumbers(point[axis], value, exercise.tolerance),
    );
    return each.includes('wrong') ? 'wrong' : each.includes('coarse') ? 'coarse' : 'right';
  }
  const mark = markAgainst(variant, exercise, compare, {
    coarse: MORE_DIGITS,
    diagnose: () => diagnosePoint(variant, point),
  });
  return withPicture(mark, evidence, () => arrowAt(variant, point));
}

function rightOnlyInPart(place: Record<string, number>): Mark {
  const where = Object.entries(place).map(
    ([name, value]) => `$${nameTex(name)}$ = ${formatNumber(value, 4)}`,
  );
  return {
    verdict: 'wrong',
    reply: `It is right for some values, but not for all that the question allows. Try ${where.join(', ')}.`,
  };
}

export function markFormula(
  variant: Variant<FormulaExercise>,
  typed: string,
  { evidence = true } = {},
): Mark {
  const { exercise, values } = variant;
  const formula = readExpression(variant, typed);
  const treeOf = (each: Formula): Expression =>
    substituteValues(each, values, Object.keys(exercise.variables));
  const mark = markAgainst(variant, exercise, formulaComparer(variant, formula), {
    coarse: 'It is close, but not equal. Give the coefficients exactly, as fractions if need be.',
    diagnose: () => diagnoseFormula(variant, formula),
  });
  if (mark !== RIGHT) return withPicture(mark, evidence, () => curveOf(variant, formula));
  const difference = differenceOnDomain(variant, formula);
  if (difference) return rightOnlyInPart(difference);
  return exercise.given && restatesGiven(formula, treeOf(exercise.given), tidy(treeOf(exercise.answer)))
    ? RESTATED
    : mark;
}
