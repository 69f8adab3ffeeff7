import { rightAnswer, wrongAnswers } from '../assessment/marking/answers.ts';
import { drawVariant, modelOf } from '../assessment/exercise/draw.ts';
import { isOpenTask, type Exercise, type Formula, type Variant } from '../assessment/exercise/exercise.ts';
import { substituteValues, readFormula } from '../assessment/exercise/formulas.ts';
import { markAnswer } from '../assessment/marking/mark.ts';
import { parseText, type Inline } from '../assessment/exercise/markup.ts';
import { drawPortrait } from '../assessment/exercise/portrait.ts';
import { fillText } from '../assessment/exercise/text.ts';
import { parameterName } from '../solver/model/system.ts';
import { renderMath } from '../shared/typeset.ts';

const SEEDS = [0, 1, 2];

/** Every text of an exercise that a student may see. */
export function textsOf(exercise: Exercise): string[] {
  const { title, question, hints, solution } = exercise;
  const items: { text?: string; reply?: string }[] =
    'mistakes' in exercise
      ? exercise.mistakes
      : 'choices' in exercise
        ? exercise.choices
        : 'steps' in exercise
          ? exercise.steps
          : [];
  return [
    title,
    question,
    ...hints,
    solution,
    ...items.flatMap(({ text = '', reply = '' }) => [text, reply]),
  ];
}

function typeset(part: Inline): void {
  if ('parts' in part) part.parts.forEach(typeset);
  else if (part.type === 'math') renderMath(part.text);
  else if (/\{\{|\}\}/.test(part.text)) throw new Error(`A {{…}} is not closed in “${part.text}”.`);
}

/** The formulas that neither drawing nor a right answer is sure to read. */
function otherFormulas(exercise: Exercise): Formula[] {
  const lists = Object.values(exercise.draw ?? {}).filter(Array.isArray);
  const sides = (ranges: Record<string, Formula[]> = {}) => Object.values(ranges).flat();
  const formulas: Formula[] = lists.flat();
  if (exercise.kind === 'region') formulas.push(...(exercise.encloses ?? []));
  if (exercise.kind === 'dulac') formulas.push(...sides(exercise.bounds));
  if (exercise.kind === 'start') formulas.push(...sides(exercise.within));
  if (exercise.kind === 'parameters') formulas.push(...sides(exercise.free));
  return formulas;
}

function checkVariant(variant: Variant): void {
  const { exercise, values } = variant;
  for (const block of textsOf(exercise).flatMap((text) => parseText(fillText(text, variant)))) {
    if (block.type === 'display') renderMath(block.tex, true);
    else block.parts.forEach(typeset);
  }
  const choices = exercise.kind === 'choice' ? exercise.choices : [];
  for (const settings of [exercise.figure, ...choices.map(({ portrait }) => portrait)])
    if (settings) drawPortrait(settings, variant);
  for (const formula of otherFormulas(exercise)) readFormula(formula, Object.keys(values));
  if (exercise.kind === 'parameters') {
    const model = modelOf(exercise.model);
    for (const name in exercise.free) parameterName(model, name);
    if (exercise.goal.holds) substituteValues(exercise.goal.holds, values, model.variables);
  }
  wrongAnswers(variant);
  const answer = rightAnswer(variant);
  // Judging an open task takes the solver too long for every build; the tests do it.
  if (isOpenTask(exercise)) return;
  const { verdict, reply } = markAnswer(variant, answer);
  if (verdict !== 'right') throw new Error(`Its own answer, ${answer}, is marked ${verdict}: ${reply}`);
}

/** Throws on what a schema cannot see: unknown names, bad TeX, a draw that does not end. */
export function checkExercise(exercise: Exercise): void {
  for (const seed of SEEDS) checkVariant(drawVariant(exercise, seed));
}
