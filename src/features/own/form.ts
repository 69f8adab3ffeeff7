import { checkProblem } from '../../assessment/own/check.ts';
import {
  OWN_LIMITS,
  type Ask,
  type Asking,
  type OwnExercise,
  type Problem,
} from '../../assessment/own/schema.ts';
import { rounded } from '../../assessment/exercise/tidy.ts';
import { DataError, atKeys } from '../../shared/check-data.ts';
import { InputError } from '../../shared/input-error.ts';
import { parseNumber } from '../../solver/expression/values.ts';
import { loadSystem } from '../../solver/model/system.ts';
import type { Model } from '../../solver/model/types.ts';
import type { Range } from '../../solver/numerics/geometry.ts';

const MOST_STEPS = 1e6;

export type TypedRange = Record<'from' | 'to' | 'step', string>;

/** A problem as it stands in the fields, which may hold anything. Those that its kind does not use are kept. */
export interface Form {
  model: string;
  ranges: Record<string, TypedRange>;
  kind: Ask['kind'];
  name: string;
  low: string;
  high: string;
  find: Asking<'threshold'>['find'];
  parameterGoal: Asking<'parameters'>['goal'];
  startGoal: Asking<'start'>['goal'];
  formula: string;
}

export function formOf(own?: OwnExercise): Form {
  const { model = '', ranges = [], ask = { kind: 'equilibrium' } as Ask } = own ?? {};
  const [low, high] = 'range' in ask ? ask.range.map(String) : ['', ''];
  return {
    model,
    ranges: Object.fromEntries(
      ranges.map(({ name, from, to, step }) => [name, { from: `${from}`, to: `${to}`, step: `${step}` }]),
    ),
    kind: ask.kind,
    name: 'name' in ask ? ask.name : '',
    low,
    high,
    find: ask.kind === 'threshold' ? ask.find : 'hopf',
    parameterGoal: ask.kind === 'parameters' ? ask.goal : 'stable',
    startGoal: ask.kind === 'start' ? ask.goal : 'survives',
    formula: 'formula' in ask ? ask.formula : '',
  };
}

/** Round values within a fifth of the model's own: from 9 to about 80 of them. */
export function rangeAbout(value: number): TypedRange {
  const step = Number(`1e${Math.floor(Math.log10(Math.abs(value) / 20 || 0.1))}`);
  const reach = Math.max(2, Math.round(Math.abs(value) / 5 / step));
  const at = (steps: number): string => `${rounded((Math.round(value / step) + steps) * step, 6)}`;
  return { from: at(-reach), to: at(reach), step: `${step}` };
}

/** The name that stays a letter in the question, if one does. */
export const letterOf = ({ kind, name }: Form): string | undefined =>
  ['threshold', 'parameters', 'formula'].includes(kind) ? name : undefined;

function readModelText(text: string): Model {
  if (text.length > OWN_LIMITS.model)
    throw new Error(`A model may have ${OWN_LIMITS.model} characters here, and this has ${text.length}.`);
  try {
    return loadSystem(text).model;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new Error(`Line ${error.line}: ${error.message}`, { cause: error });
  }
}

function readValue(typed: string, what: string): number {
  try {
    const value = parseNumber(typed.replace(',', '.'));
    if (Math.abs(value) < 1e100) return value;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
  throw new Error(`Give a number for ${what}.`);
}

function readRange(name: string, low: string, high: string): Range {
  const range: Range = [readValue(low, `the lowest ${name}`), readValue(high, `the highest ${name}`)];
  if (range[0] < range[1]) return range;
  throw new Error(`The range of ${name} must go from a lower number to a higher one.`);
}

function readRanges(form: Form, { parameters }: Model): Problem['ranges'] {
  const names = Object.keys(parameters).filter(
    (name) => Object.hasOwn(form.ranges, name) && name !== letterOf(form),
  );
  if (names.length > OWN_LIMITS.ranges) throw new Error(`At most ${OWN_LIMITS.ranges} parameters can vary.`);
  return names.map((name) => {
    const typed = form.ranges[name];
    const [from, to] = readRange(name, typed.from, typed.to);
    const step = readValue(typed.step, `the step of ${name}`);
    if (!(step > 0 && from + step <= to + 1e-9 * step))
      throw new Error(`The step of ${name} must be more than 0, and no wider than its range.`);
    if ((to - from) / step > MOST_STEPS)
      throw new Error(`The range of ${name} may have a million steps at most.`);
    return { name, from, to, step };
  });
}

function readAsk(form: Form): Ask {
  const { kind, name, find } = form;
  const formula = form.formula.trim();
  if ((kind === 'number' || kind === 'formula') && !formula) throw new Error('Give the right answer.');
  if (kind === 'number') return { kind, formula };
  if (kind === 'start') return { kind, goal: form.startGoal };
  if (kind !== 'threshold' && kind !== 'parameters' && kind !== 'formula') return { kind };
  if (!name) throw new Error('Choose the letter that the question is about.');
  const range = readRange(name, form.low, form.high);
  if (kind === 'formula') return { kind, formula, name, range };
  return kind === 'threshold' ? { kind, name, range, find } : { kind, name, range, goal: form.parameterGoal };
}

/** As much as the fields give. A `fault`'s first key names the part of the form that holds it. */
export function readForm(form: Form): { model?: Model; problem?: Problem; fault?: DataError } {
  if (!form.model.trim()) return {};
  let model: Model | undefined;
  try {
    model = atKeys(['model'], () => readModelText(form.model));
    const ranges = atKeys(['ranges'], () => readRanges(form, model!));
    const problem = { model: form.model, ranges, ask: atKeys(['ask'], () => readAsk(form)) };
    atKeys(['ask'], () => checkProblem(problem));
    return { model, problem };
  } catch (error) {
    return { model, fault: error as DataError };
  }
}
