import { num } from '../../solver/expression/build.ts';
import type { Expression } from '../../solver/expression/tree.ts';
import { compareNumbers, formulaComparer, type Agreement } from './compare.ts';
import type {
  Formula,
  FormulaExercise,
  Mark,
  NumberExercise,
  FormulaPoint,
  PointExercise,
  Variant,
} from '../exercise/exercise.ts';
import { substituteValues, evaluatePoint, valueOf } from '../exercise/formulas.ts';
import { restatesGiven } from './given.ts';
import { readExpression, readNumber, readPoint, withParameters } from '../exercise/read-answer.ts';
import { fillText } from '../exercise/text.ts';
import { tidy } from '../exercise/tidy.ts';

export const RIGHT: Mark = { verdict: 'right', reply: '' };

const RESTATED: Mark = {
  verdict: 'wrong',
  reply: 'That is still the expression from the question. Work it out.',
};

const MORE_DIGITS = 'It is rounded too far. Give more digits, or the exact value.';

/** The stages after reading. A known mistake comes before a coarse answer, as it may be a round number nearby. */
function markAgainst<Value>(
  variant: Variant,
  { answer, mistakes }: { answer: Value; mistakes: { answer: Value; reply: string }[] },
  compare: (expected: Value) => Agreement | undefined,
  replies: { coarse: string; wrong: string },
): Mark {
  const verdict = compare(answer);
  if (!verdict) throw new Error('The answer is not defined in the ranges of its variables.');
  if (verdict === 'right') return RIGHT;
  const likeness = mistakes.map((mistake) => compare(mistake.answer));
  const mistake =
    mistakes[likeness.indexOf('right')] ?? (verdict === 'wrong' && mistakes[likeness.indexOf('coarse')]);
  return mistake
    ? { verdict: 'wrong', reply: fillText(mistake.reply, variant) }
    : { verdict, reply: replies[verdict] };
}

export function markNumber(variant: Variant<NumberExercise>, typed: string): Mark {
  const { exercise, values } = variant;
  const value = readNumber(variant, typed);
  const compare = (expected: Formula) => compareNumbers(value, valueOf(expected, values), exercise.tolerance);
  const mark = markAgainst(variant, exercise, compare, {
    coarse: MORE_DIGITS,
    wrong: 'That is not the value.',
  });
  if (mark !== RIGHT || !exercise.given) return mark;
  const expression = withParameters(variant, readExpression(variant, typed), []);
  return restatesGiven(expression, substituteValues(exercise.given, values, []), num(value))
    ? RESTATED
    : mark;
}

export function markPoint(variant: Variant<PointExercise>, typed: string): Mark {
  const { exercise, values } = variant;
  const point = readPoint(variant, typed);
  function compare(place: FormulaPoint): Agreement {
    const each = evaluatePoint(place, values).map((value, axis) =>
      compareNumbers(point[axis], value, exercise.tolerance),
    );
    return each.includes('wrong') ? 'wrong' : each.includes('coarse') ? 'coarse' : 'right';
  }
  const isSwapped = compare([exercise.answer[1], exercise.answer[0]]) === 'right';
  const wrong = isSwapped ? 'Check the order of the coordinates.' : 'The point lies elsewhere.';
  return markAgainst(variant, exercise, compare, { coarse: MORE_DIGITS, wrong });
}

export function markFormula(variant: Variant<FormulaExercise>, typed: string): Mark {
  const { exercise, values } = variant;
  const names = Object.keys(exercise.variables);
  const formula = withParameters(variant, readExpression(variant, typed), names);
  const treeOf = (each: Formula): Expression => substituteValues(each, values, names);
  const mark = markAgainst(variant, exercise, formulaComparer(variant, formula), {
    coarse: 'It is close, but not equal. Give the coefficients exactly, as fractions if need be.',
    wrong: 'That formula takes other values than the right one.',
  });
  if (mark !== RIGHT || !exercise.given) return mark;
  return restatesGiven(formula, treeOf(exercise.given), tidy(treeOf(exercise.answer))) ? RESTATED : mark;
}
