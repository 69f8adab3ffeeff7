// People name what they give: `T = 3`, `v'/v = x − 1`, `B = (4, 3)`. Spaces stand in for a label, so that errors keep their places.
import { maskBrackets } from '../../solver/expression/brackets.ts';
import { errorAt } from '../../shared/input-error.ts';

/** A digit that is no subscript. Text with one is a value or an equation, and not a name. */
const NUMBER = /(?<![\p{L}_\d])\d/u;
const EQUALS = /(?<![<>=!])=(?!=)/g;
/** What may follow a variable's letter in a label: a star, a bar, a subscript. */
const ORNAMENT = /(?:\([^(),]*\)|[^\s=,;()])*/.source;

const blanks = (text: string): string => ' '.repeat(text.length);

/**
 * Leaves what follows the last equals sign. Any working before it, as in `a = 14/2 = 7`, goes to `readWorking`, which
 * throws if it is no value.
 */
export function withoutLabel(text: string, readWorking: (part: string) => unknown): string {
  const outside = maskBrackets(text);
  let start = 0;
  for (const { index } of outside.matchAll(EQUALS)) {
    const part = outside.slice(start, index);
    if (NUMBER.test(part)) {
      if (!start && /\p{L}(?![\p{L}\d]*\s*\()/u.test(part))
        throw errorAt(text, index, 'Give the answer itself, and not an equation that is still to be solved.');
      readWorking(blanks(text.slice(0, start)) + text.slice(start, index));
    }
    start = index + 1;
  }
  return blanks(text.slice(0, start)) + text.slice(start);
}

/** Leaves a point as `parsePoint` reads it. A label such as `(y, x) =` gives the coordinates `swapped`. */
export function withoutPointLabels(
  text: string,
  [x, y]: readonly string[],
): { text: string; swapped: boolean } {
  const outside = maskBrackets(text);
  const [front = ''] = /^[^:=]*:|^.*=|^\s*\p{Lu}[^\s(,;]*(?=\s*\(_*\)\s*$)/u.exec(outside) ?? [];
  const namesWhole =
    !NUMBER.test(front) && !/=.*[,;]/.test(front) && !new RegExp(`^\\s*${y}\\s*=$`).test(front);
  const label = namesWhole ? text.slice(0, front.length) : '';
  const coordinate = new RegExp(`(?<=(?<!\\p{L})(?:${x}|${y}))${ORNAMENT}(?=\\s*=)`, 'giu');
  return {
    text: (blanks(label) + text.slice(label.length))
      .replace(coordinate, blanks)
      .replace(/,?\s+and\s/i, (and) => ';'.padEnd(and.length)),
    swapped: new RegExp(`(?<!\\p{L})${y}${ORNAMENT}\\s*[,;].*(?<!\\p{L})${x}`, 'iu').test(label),
  };
}
