import { num } from '../../solver/expression/build.ts';
import { plainCharacters } from '../../solver/expression/characters.ts';
import { errorAt, InputError } from '../../shared/input-error.ts';
import { parseExpression } from '../../solver/expression/parse.ts';
import type { Scope } from '../../solver/expression/scope.ts';
import { toTex } from '../../solver/expression/tex.ts';
import type { Expression } from '../../solver/expression/tree.ts';
import { parsePoint } from '../../solver/expression/values.ts';
import type { Point } from '../../solver/numerics/geometry.ts';
import { modelOf } from './draw.ts';
import type { Exercise, Variant } from './exercise.ts';
import { evaluateExactly } from './formulas.ts';
import { withoutLabel, withoutPointLabels } from './labels.ts';
import { readShorthand } from './shorthand.ts';
import { scopeOf, statedDefinitions, writeOut } from './stated.ts';
import { exactForm } from './tidy.ts';

export const MAX_ANSWER_LENGTH = 300;

/** The letter by itself: not in a word, a number such as 1e-3, or the base of a power. */
const LONE_E = /(?<![\p{L}\\])(?:(?<![\d.]\s*)e|e(?!\s*[-+]?\s*\d))(?![\p{L}\d_]|\s*(?:\^|\*\*))/iu;

/** An answer as it was typed, and with the question's definitions written out. */
interface Reading {
  typed: Expression;
  meant: Expression;
}

function unknownsOf(exercise: Exercise): readonly string[] {
  if (exercise.kind === 'dulac') return modelOf(exercise.model).variables;
  return exercise.kind === 'formula' ? Object.keys(exercise.variables) : [];
}

/** Plain signs, and no closing full stop. Every character keeps its place. */
function plainAnswer(typed: string): string {
  if (typed.length > MAX_ANSWER_LENGTH)
    throw new InputError(`An answer may have at most ${MAX_ANSWER_LENGTH} characters.`);
  return plainCharacters(typed)
    .replace(/[$\r\n]/g, ' ')
    .replaceAll('≈', '=')
    .replace(/[.…\s]+$/, '');
}

/** Refuses, with a reason, what a student might well take for one of the question's names. */
function refuseUngiven(text: string, { set }: Variant, { names, functions }: Scope): void {
  const e = Object.hasOwn(set, 'e') && !names.includes('e') ? text.search(LONE_E) : -1;
  if (e >= 0) throw errorAt(text, e, 'The question gives no value for e. For Euler’s number, write exp(1).');
  for (const name of functions?.keys() ?? []) {
    if (text.includes(`${name}'`))
      throw errorAt(text, text.indexOf(`${name}'`), `Work out the derivative of ${name}, and type that.`);
  }
}

/** Makes a function that reads a value in the names that the question gives, and in no others. */
function readerFor(variant: Variant): (text: string) => Reading {
  const unknowns = unknownsOf(variant.exercise);
  const definitions = statedDefinitions(variant, unknowns);
  const scope = scopeOf(unknowns, definitions);
  const inPercent = /percentage|(in|many|what) per ?cent/i.test(variant.exercise.question);
  return (text) => {
    refuseUngiven(text, variant, scope);
    const typed = readShorthand(text, scope, inPercent, (long) => parseExpression(long, scope));
    return { typed, meant: writeOut(typed, definitions) };
  };
}

function readLabelled(variant: Variant, typed: string): Reading {
  const read = readerFor(variant);
  return read(withoutLabel(plainAnswer(typed), read));
}

function finiteValue(expression: Expression, typed: string, start = 0): number {
  const value = evaluateExactly(expression, {});
  if (!Number.isFinite(value)) throw errorAt(typed, start, 'This is not a finite real number.');
  return value;
}

/** A typed number or formula as a tree in its variables alone. Like the other readers, it throws an InputError. */
export function readExpression(variant: Variant, typed: string): Expression {
  return readLabelled(variant, typed).meant;
}

export function readNumber(variant: Variant, typed: string): number {
  return finiteValue(readExpression(variant, typed), typed);
}

/** The names of a point's two coordinates. */
export function coordinatesOf({ model }: Exercise): readonly string[] {
  return model ? modelOf(model).variables : ['x', 'y'];
}

export function readPoint(variant: Variant, typed: string): Point {
  const read = readerFor(variant);
  const variables = coordinatesOf(variant.exercise);
  const { text, swapped } = withoutPointLabels(plainAnswer(typed), variables);
  const point = parsePoint(text, variables, (whole, start = 0, end) =>
    finiteValue(read(' '.repeat(start) + whole.slice(start, end)).meant, whole, start),
  );
  return swapped ? [point[1], point[0]] : point;
}

export type Preview = { tex: string } | { message: string; column: number };

function previewTex(variant: Variant, typed: string): string {
  const { kind } = variant.exercise;
  if (kind === 'point' || kind === 'start') {
    const coordinates = readPoint(variant, typed).map((value) => toTex(exactForm(value) ?? num(value)));
    return `\\left(${coordinates.join(',\\ ')}\\right)`;
  }
  const reading = readLabelled(variant, typed);
  if (kind === 'number') finiteValue(reading.meant, typed);
  return toTex(reading.typed);
}

/** How a typed number, point, formula or Dulac function is read, or why it cannot be. */
export function previewAnswer(variant: Variant, typed: string): Preview {
  try {
    return { tex: previewTex(variant, typed) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { message: error.message, column: error.column };
  }
}
