import { num, substitute } from '../../solver/expression/build.ts';
import { NAME, plainCharacters } from '../../solver/expression/characters.ts';
import { errorAt, InputError } from '../../shared/input-error.ts';
import { parseExpression } from '../../solver/expression/parse.ts';
import { toTex } from '../../solver/expression/tex.ts';
import type { Expression } from '../../solver/expression/tree.ts';
import { parsePoint } from '../../solver/expression/values.ts';
import type { Point } from '../../solver/numerics/geometry.ts';
import { modelOf } from './draw.ts';
import type { Variant } from './exercise.ts';
import { evaluateExactly } from './formulas.ts';
import { exactForm } from './tidy.ts';

export const MAX_ANSWER_LENGTH = 300;

/** People often name what they give: `T = 3`, `x* = 2`, `B(x, y) = 1/x`. */
const LABEL = new RegExp(`^\\s*${NAME}['*]?\\s*(\\([^()]*\\)\\s*)?=(?!=)`, 'u');

/** Spaces stand in for the label, so that errors keep their places. */
function withoutLabel(typed: string): string {
  const length = LABEL.exec(plainCharacters(typed))?.[0].length ?? 0;
  return ' '.repeat(length) + typed.slice(length);
}

function checkLength(typed: string): void {
  if (typed.length > MAX_ANSWER_LENGTH)
    throw new InputError(`An answer may have at most ${MAX_ANSWER_LENGTH} characters.`);
}

function namesFor({ exercise, set }: Variant): string[] {
  if (exercise.kind === 'dulac') return [...modelOf(exercise.model).variables, ...Object.keys(set)];
  const names = exercise.kind === 'formula' ? Object.keys(exercise.variables) : [];
  // Where the model has a parameter e, it must not pass for Euler's number.
  return Object.hasOwn(set, 'e') && !names.includes('e') ? [...names, 'e'] : names;
}

/** A typed number or formula as a tree. Like the other readers, it throws an InputError. */
export function readExpression(variant: Variant, typed: string): Expression {
  checkLength(typed);
  return parseExpression(withoutLabel(typed), { names: namesFor(variant) });
}

/** Puts in the value of the parameter e, unless that is one of the `free` names. */
export function withParameters({ set }: Variant, expression: Expression, free: string[]): Expression {
  return Object.hasOwn(set, 'e') && !free.includes('e')
    ? substitute(expression, { e: num(set.e) })
    : expression;
}

export function readNumber(variant: Variant, typed: string): number {
  const value = evaluateExactly(readExpression(variant, typed), variant.set);
  if (!Number.isFinite(value)) throw errorAt(typed, 0, 'This is not a finite real number.');
  return value;
}

export function readPoint({ exercise }: Variant, typed: string): Point {
  checkLength(typed);
  return parsePoint(typed, exercise.model ? modelOf(exercise.model).variables : undefined);
}

export type Preview = { tex: string } | { message: string; column: number };

function previewTex(variant: Variant, typed: string): string {
  const { kind } = variant.exercise;
  if (kind === 'point' || kind === 'start') {
    const coordinates = readPoint(variant, typed).map((value) => toTex(exactForm(value) ?? num(value)));
    return `\\left(${coordinates.join(',\\ ')}\\right)`;
  }
  if (kind === 'number') readNumber(variant, typed);
  return toTex(readExpression(variant, typed));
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
