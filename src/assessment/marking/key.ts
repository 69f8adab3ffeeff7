import { toText } from '../../solver/expression/text.ts';
import { rightAnswer } from './answers.ts';
import { modelOf } from '../exercise/draw.ts';
import type { Answer, Formula, Variant } from '../exercise/exercise.ts';
import { substituteValues } from '../exercise/formulas.ts';
import { inLowestTerms } from './lowest-terms.ts';

/** A right answer as a teacher would write it. A question shows the parameters' values and not their names, so this does too. */
export function keyAnswer(variant: Variant): Answer {
  const { exercise, values } = variant;
  const written = (formula: Formula, letters: readonly string[]): string =>
    toText(inLowestTerms(substituteValues(formula, values, letters)));
  if (exercise.kind === 'formula') return written(exercise.answer, Object.keys(exercise.variables));
  if (exercise.kind === 'dulac') return written(exercise.example, modelOf(exercise.model).variables);
  return rightAnswer(variant);
}
