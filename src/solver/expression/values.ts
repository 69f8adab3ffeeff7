import type { Point } from '../numerics/geometry.ts';
import { maskBrackets } from './brackets.ts';
import { NAME, plainCharacters } from './characters.ts';
import { evaluate } from './compile.ts';
import { errorAt } from '../../shared/input-error.ts';
import { LIMITS } from './limits.ts';
import { parseExpression } from './parse.ts';
import { findName } from './scope.ts';

/** A finite number, written as any expression without names. `start` and `end` are as for `parseExpression`. */
export function parseNumber(text: string, start = 0, end = text.length): number {
  const value = evaluate(parseExpression(text, { names: [] }, start, end));
  if (!Number.isFinite(value)) throw errorAt(text, start, 'This is not a finite real number.');
  return value;
}

export function isNumber(text: string): boolean {
  try {
    parseNumber(text);
    return true;
  } catch {
    return false;
  }
}

/** Reads `(0.5, 2)`, `0.5, 2`, `(0,5; 2)` or `x=0.5, y=2`, each coordinate with `readCoordinate`. */
export function parsePoint(
  typed: string,
  variables: readonly string[] = ['x', 'y'],
  readCoordinate = parseNumber,
): Point {
  if (typed.length > LIMITS.expressionLength)
    throw errorAt(typed, 0, `A point may have at most ${LIMITS.expressionLength} characters.`);
  const text = withoutOuterBrackets(plainCharacters(typed));
  const [cut, cutLength] = findSeparator(text);
  const label = new RegExp(`^\\s*(${NAME})\\s*=`, 'u');
  const [first, second] = [
    [0, cut],
    [cut + cutLength, text.length],
  ].map(([start, end]) => {
    const [prefix = '', name] = label.exec(text.slice(start, end)) ?? [];
    const axis = name ? variables.indexOf(findName(name, variables) ?? '') : start ? 1 : 0;
    if (axis < 0)
      throw errorAt(text, text.indexOf(name, start), `The coordinates are ${variables.join(' and ')}.`);
    return { axis, value: readCoordinate(text, start + prefix.length, end) };
  });
  if (first.axis === second.axis) throw errorAt(text, cut, `${variables[first.axis]} is given twice.`);
  return first.axis ? [second.value, first.value] : [first.value, second.value];
}

function withoutOuterBrackets(text: string): string {
  return /^\s*(\(_*\)|\[_*\])\s*$/.test(maskBrackets(text)) ? text.replace(/[([]([^]*)[)\]]/, ' $1 ') : text;
}

/** The clearest kind of separator wins, so that the commas that remain can be decimal commas. */
function findSeparator(text: string): [offset: number, length: number] {
  const outside = maskBrackets(text);
  const beforeLabel = new RegExp(`(?<=[^\\s,])[\\s,]+(?=${NAME}\\s*=)`, 'gu');
  for (const separator of [/;/g, beforeLabel, /(?<!\d),|,(?!\d)/g, /(?<=\d)\s+(?=[\d.])/g, /,/g]) {
    const found = [...outside.matchAll(separator)];
    if (found.length === 1) return [found[0].index, found[0][0].length];
    if (found.length)
      throw errorAt(text, found[1].index, 'Give two coordinates. With decimal commas, write (0,5; 2).');
  }
  throw errorAt(text, 0, 'A point needs two coordinates, as in (0.5, 2).');
}
