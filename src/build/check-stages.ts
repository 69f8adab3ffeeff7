import type { Exercise, Formula, Stage } from '../assessment/exercise/exercise.ts';
import { readFormula } from '../assessment/exercise/formulas.ts';
import { entriesOf, namedValues, namesOf } from '../assessment/exercise/stage-values.ts';
import { BLANK } from '../assessment/exercise/stages.ts';
import { MATH } from '../assessment/exercise/markup.ts';
import { compareNumbers } from '../assessment/marking/compare.ts';
import { atKeys, DataError } from '../shared/check-data.ts';

/** An exercise's stages, or those of its help, with the key that holds them. */
export const stagesOf = (exercise: Exercise): [key: string, stages: Stage[]] =>
  exercise.kind === 'stages' ? ['stages', exercise.stages] : ['help', exercise.help ?? []];

const shapeOf = (nested: unknown): string =>
  JSON.stringify(nested, (_, each) => (Array.isArray(each) ? each : 0));

function checkShape(stage: Stage): void {
  for (const key of ['name', 'labels'] as const) {
    const written = (stage as Record<string, unknown>)[key];
    if (written && 'answer' in stage && shapeOf(written) !== shapeOf(stage.answer))
      throw new DataError('Give one for each entry of the answer.', [key]);
  }
  const pieces = stage.text.split(MATH);
  if (pieces.some((piece, index) => index % 2 === 0 && piece.match(BLANK)))
    throw new DataError('Put \\blank inside a formula, as in $\\blank$.', ['text']);
  if (!stage.kind && stage.text.match(BLANK))
    throw new DataError('A stage with a \\blank needs a kind and an answer.', ['text']);
}

/** Each stage's formulas may use the `drawn` names and those of earlier stages. Returns the names that the stages give. */
export function checkStageNames(stages: Stage[], drawn: string[]): string[] {
  const given: string[] = [];
  for (const [index, stage] of stages.entries()) {
    atKeys([index], () => {
      checkShape(stage);
      const letters = stage.kind === 'formula' ? Object.keys(stage.variables) : [];
      const read = (formula: Formula): unknown => readFormula(formula, [...drawn, ...given, ...letters]);
      if ('answer' in stage) atKeys(['answer'], () => entriesOf<Formula>(stage.answer).forEach(read));
      if (stage.kind === 'choice')
        for (const [place, { right }] of stage.choices.entries())
          if (typeof right === 'string') atKeys(['choices', place, 'right'], () => read(right));
      if (stage.kind === 'formula')
        for (const [name, at] of Object.entries(stage.samples ?? {}))
          if (String(Object.keys(at).sort()) !== String(letters.toSorted()))
            throw new DataError(`Give a value to each of ${letters.join(', ')}.`, ['samples', name]);
      for (const name of namesOf(stage)) {
        if (given.includes(name)) throw new DataError(`The name “${name}” is given twice.`, []);
        given.push(name);
      }
    });
  }
  return given;
}

/** A stage of help may take over a name that is drawn, but only for the same value. */
export function checkStageValues(stages: Stage[], drawn: Record<string, number>): void {
  const known = { ...drawn };
  for (const [index, stage] of stages.entries()) {
    for (const [name, value] of Object.entries(namedValues(stage, known))) {
      if (name in drawn && compareNumbers(value, drawn[name], 1e-9) !== 'right')
        throw new DataError(`Here “${name}” is ${value}, but it is drawn as ${drawn[name]}.`, [index]);
      known[name] = value;
    }
  }
}
