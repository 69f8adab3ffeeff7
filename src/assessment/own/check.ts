import { atKeys, DataError } from '../../shared/check-data.ts';
import { isAutonomousFlow } from '../../solver/model/autonomous.ts';
import { loadSystem } from '../../solver/model/system.ts';
import { checkText } from '../exercise/check-text.ts';
import type { Exercise } from '../exercise/exercise.ts';
import { readFormula } from '../exercise/formulas.ts';
import { fillText } from '../exercise/text.ts';
import { rightAnswer, wrongAnswers } from '../marking/answers.ts';
import { buildExercise, variantOf } from './build.ts';
import { OWN_LIMITS, type OwnExercise, type Problem } from './schema.ts';

/** With these, a few characters of TeX can ask for any amount of work. */
const BOUNDLESS_TEX = /\\([gex]?def|let|futurelet|(re)?newcommand|providecommand)(?![a-z])|align(ed)?at/;
/** In characters, once the numbers are in. */
const LONGEST_FILLED = 8000;

/** Throws a sentence if the model cannot be asked this. */
export function checkProblem({ model, ranges, ask }: Problem): void {
  const system = loadSystem(model);
  const { dimension, variables, parameters } = system.model;
  if (dimension === 1) throw new Error('An exercise needs a model with two variables.');
  const names = Object.keys(parameters);
  const taken = [...names, ...variables].find((name) => /^answer\d$/i.test(name));
  if (taken) throw new Error(`The name ${taken} is kept for the answer. Rename it in the model.`);
  const varied = ranges.map(({ name }) => name);
  const asked = ask.kind === 'threshold' || ask.kind === 'parameters' ? [ask.name] : [];
  const stranger = [...varied, ...asked].find((name) => !names.includes(name));
  if (stranger) throw new Error(`The model has no parameter “${stranger}”.`);
  if ('name' in ask && varied.includes(ask.name))
    throw new Error(`${ask.name} stays a letter in this question, so it cannot vary between students.`);
  if ('formula' in ask) readFormula(ask.formula, 'name' in ask ? [...new Set([ask.name, ...names])] : names);
  const needsFlow =
    ['period', 'region', 'dulac'].includes(ask.kind) || ('goal' in ask && ask.goal === 'cycle');
  if (needsFlow && !isAutonomousFlow(system))
    throw new Error('This can be asked only of differential equations without pulses or seasons.');
}

function checkSize(text: string): void {
  const command = BOUNDLESS_TEX.exec(text)?.[0];
  if (command) throw new Error(`${command} cannot be used here.`);
  if (text.split('{{').length > OWN_LIMITS.placeholders + 1)
    throw new Error(`A text may have ${OWN_LIMITS.placeholders} numbers in double braces.`);
  if (text.split(/\{\{\s*equations/).length > 3) throw new Error('A text may show the equations twice.');
}

/** The exercise, once every version of it is known to show and to have a key. An error's `keys` name the text at fault. */
export function checkedExercise(own: OwnExercise): Exercise {
  checkProblem(own);
  if (!own.title.trim() || /\$|\{\{|\}\}/.test(own.title))
    throw new DataError('Give the exercise a title in plain words.', ['title']);
  if (!own.question.trim()) throw new DataError('Write the question.', ['question']);
  const exercise = buildExercise(own);
  const texts = { question: exercise.question, hint: exercise.hints[0], solution: exercise.solution };
  for (const [index, version] of own.versions.entries()) {
    if (version.length !== own.versions[0].length || version.length < own.ranges.length)
      throw new Error('A version lacks some of its numbers.');
    const variant = { ...variantOf(own, version), exercise };
    rightAnswer(variant);
    if (index === 0) wrongAnswers(variant);
    for (const [key, text] of Object.entries(texts))
      atKeys([key], () => {
        checkSize(text);
        // The equations are slow to write out, and no numbers can make that fail.
        const part = index === 0 ? text : text.replace(/\{\{\s*equations[^{}]*\}\}/g, '');
        if (fillText(part, variant).length > LONGEST_FILLED)
          throw new Error('With its formulas written out, this text is too long.');
        // Versions differ only in their numbers, so TeX that is sound in one is sound in all.
        if (index === 0) checkText(text, variant);
      });
  }
  return exercise;
}
