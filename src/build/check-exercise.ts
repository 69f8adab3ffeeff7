import * as v from 'valibot';
import { rightAnswer, wrongAnswers } from '../assessment/marking/answers.ts';
import { drawVariant, modelOf } from '../assessment/exercise/draw.ts';
import {
  isOpenTask,
  type Exercise,
  type Formula,
  type PortraitSettings,
  type StagedExercise,
  type Variant,
} from '../assessment/exercise/exercise.ts';
import { substituteValues, readFormula } from '../assessment/exercise/formulas.ts';
import { markAnswer } from '../assessment/marking/mark.ts';
import { checkText } from '../assessment/exercise/check-text.ts';
import { drawPortrait } from '../assessment/exercise/portrait.ts';
import { fieldsOf, labelsOf, stagedVariant, withBlankFilled } from '../assessment/exercise/stages.ts';
import { checkStageNames, checkStageValues, stagesOf } from './check-stages.ts';
import { LAYERS } from '../figures/settings/defaults.ts';
import { atKeys, checkData, DataError, type Keys } from '../shared/check-data.ts';
import { parameterName } from '../solver/model/system.ts';

const SEEDS = [0, 1, 2];

const layerList = v.optional(v.array(v.picklist(LAYERS)));

/** The numbers and strings in the part of an exercise at `keys`, each with its own keys. */
function leavesOf(part: unknown, keys: Keys): [Keys, Formula][] {
  if (typeof part === 'string' || typeof part === 'number') return [[keys, part]];
  const entries = Array.isArray(part) ? [...part.entries()] : Object.entries(part ?? {});
  return entries.flatMap(([key, inner]) => leavesOf(inner, [...keys, key]));
}

const leavesUnder = (exercise: Exercise, names: string[]): [Keys, Formula][] =>
  leavesOf(exercise, []).filter(([[name]]) => names.includes(name as string));

/** Every text of an exercise that a student may see, with its keys. */
export function textsOf(exercise: Exercise): [Keys, string][] {
  const inItems = leavesUnder(exercise, ['mistakes', 'choices', 'steps']).filter(
    ([[, , name]]) => name === 'text' || name === 'reply',
  );
  return [...leavesUnder(exercise, ['title', 'sameAnswer', 'question', 'hints', 'solution']), ...inItems] as [
    Keys,
    string,
  ][];
}

function checkPortrait(settings: PortraitSettings | undefined, variant: Variant): void {
  atKeys(['layers'], () => checkData(layerList, settings?.layers));
  if (settings) drawPortrait(settings, variant);
}

/** Reads the formulas that may use only the model's parameters and the names drawn before them. */
function checkNames(exercise: Exercise): void {
  const { model, table, draw = {} } = exercise;
  const names = Object.keys({ ...(model && modelOf(model).parameters), ...table?.[0] }).filter(
    (name) => !Object.hasOwn(draw, name),
  );
  function read(formulas: [Keys, Formula][]): void {
    for (const [keys, formula] of formulas) atKeys(keys, () => readFormula(formula, names));
  }
  for (const name in draw) {
    read(leavesOf(draw[name], ['draw', name]));
    names.push(name);
  }
  const [key, stages] = stagesOf(exercise);
  const given = atKeys([key], () => checkStageNames(stages, names));
  if (exercise.kind === 'stages') {
    const taken = given.find((name) => names.includes(name));
    if (taken) throw new DataError(`The name “${taken}” is drawn, or is a parameter. Choose another.`, [key]);
    names.push(...given);
  }
  read(leavesUnder(exercise, ['require', 'variables', 'encloses', 'excludes', 'bounds', 'within', 'free']));
}

function checkAnswers(variant: Variant): void {
  const { exercise } = variant;
  const key = ['answer', 'example', 'choices', 'steps', 'stages'].find((name) => name in exercise)!;
  const answer = atKeys([key], () => rightAnswer(variant));
  if ('mistakes' in exercise) {
    for (const [index, mistake] of exercise.mistakes.entries()) {
      const withOne = { ...exercise, mistakes: [mistake] } as Exercise;
      atKeys(['mistakes', index, 'answer'], () => wrongAnswers({ ...variant, exercise: withOne }));
    }
  }
  if (isOpenTask(exercise)) {
    // Judging an open task takes the solver too long for every build; the tests do it.
    atKeys(['counterexample'], () => wrongAnswers(variant));
    return;
  }
  const { verdict, reply } = markAnswer(variant, answer);
  if (verdict !== 'right')
    throw new DataError(`Its own answer, ${answer}, is marked ${verdict}: ${reply}`, [key]);
}

/** A stage is checked as an exercise for each of its fields. */
function checkStage(variant: Variant<StagedExercise>, index: number): void {
  const stage = variant.exercise.stages[index];
  const fields = fieldsOf(variant, index);
  atKeys(['text'], () => checkText(withBlankFilled(stage.text), fields[0] ?? variant));
  for (const label of labelsOf(stage)) atKeys(['labels'], () => checkText(label, variant));
  fields.forEach(checkVariant);
}

function checkVariant(variant: Variant): void {
  const { exercise, values } = variant;
  const [key, stages] = stagesOf(exercise);
  const staged = stagedVariant(variant);
  if (exercise.kind !== 'stages') atKeys([key], () => checkStageValues(stages, values));
  for (const index of stages.keys()) atKeys([key, index], () => checkStage(staged!, index));
  for (const [keys, text] of textsOf(exercise)) atKeys(keys, () => checkText(text, variant));
  atKeys(['figure'], () => checkPortrait(exercise.figure, variant));
  if (exercise.kind === 'choice')
    for (const [index, { portrait }] of exercise.choices.entries())
      atKeys(['choices', index, 'portrait'], () => checkPortrait(portrait, variant));
  if (exercise.kind === 'parameters') {
    const model = modelOf(exercise.model);
    const { holds } = exercise.goal;
    for (const name in exercise.free) atKeys(['free', name], () => parameterName(model, name));
    if (holds) atKeys(['goal', 'holds'], () => substituteValues(holds, values, model.variables));
  }
  checkAnswers(variant);
}

/** Throws a `DataError` on what a schema cannot see: unknown names, bad TeX, a draw that does not end. */
export function checkExercise(exercise: Exercise): void {
  checkNames(exercise);
  for (const seed of SEEDS)
    checkVariant(atKeys([exercise.require ? 'require' : 'draw'], () => drawVariant(exercise, seed)));
}
