import { NAME, plainCharacters } from './characters.ts';
import { errorAt } from '../../shared/input-error.ts';
import { LIMITS } from './limits.ts';
import { findName, type Meaning, type Scope, wordReader } from './scope.ts';

/** A number, a name or a sign. The last token has no text. */
export interface Token {
  text: string;
  offset: number;
  value?: number;
  meaning?: Meaning;
}

const FRACTION = /(\d*) *([¼-¾⅐-⅞])/y;
const NUMBER = /(\d+\.?\d*|\.\d+)(?:( *)e( *)([-+]?)( *)(\d+))?/iy;
const SUPERSCRIPT = /[⁺⁻]?[⁰¹²³⁴-⁹ⁿ]+/y;
const SIGN = /\*\*|[<>=!]=|&&|\|\||[-+*/^()[\]{},<>&|√≤≥≠]/y;
const SAME_SIGN: Record<string, string> = {
  '**': '^',
  '&&': '&',
  '||': '|',
  '≤': '<=',
  '≥': '>=',
  '≠': '!=',
};
/** Functions of XPPAUT's that are left out. None may pass for a product of declared letters. */
export const UNSUPPORTED = /^(delay|del_shft|i?shift|ran|normal|poisson|sum|int|erfc?|lgamma|bessel[ijy])$/i;

/** Cuts `source`, from `start` to `end`, into tokens. Errors give their place in the whole of `source`. */
export function tokenize(source: string, start: number, end: number, scope: Scope): Token[] {
  const raw = source.slice(start, end).trimEnd();
  const tokens: Token[] = [];
  let at = 0;
  const fail = (message: string) => errorAt(source, start + at, message);
  if (raw.length > LIMITS.expressionLength)
    throw fail(`An expression may have at most ${LIMITS.expressionLength} characters.`);

  const text = plainCharacters(raw);
  const word = new RegExp(`_*${NAME}`, 'uy');
  const readWord = wordReader(scope);
  const push = (text: string, rest?: Partial<Token>) => tokens.push({ text, offset: start + at, ...rest });
  const match = (pattern: RegExp) => {
    pattern.lastIndex = at;
    return pattern.exec(text);
  };

  function pushNumber([all, digits, beforeE, beforeSign, sign, afterSign, exponent]: string[]): string {
    if (beforeE || beforeSign || afterSign) {
      const hasE = findName('e', scope.names);
      if (hasE && beforeSign && afterSign) return pushNumber([digits, digits]);
      if (hasE || beforeSign || afterSign)
        throw fail(
          `Is this ${digits}e${sign}${exponent} or ${digits}*e${sign || '*'}${exponent}? Write one of the two.`,
        );
    }
    const compact = all.replaceAll(' ', '');
    push(compact, { value: Number(compact) });
    return all;
  }

  function pushWord(typed: string): void {
    if (/^(then|else)$/i.test(typed)) return void push(typed.toLowerCase());
    if (typed.length > LIMITS.nameLength)
      throw fail(`A name may have at most ${LIMITS.nameLength} characters.`);
    const readings = readWord(typed, text.slice(at + typed.length).trimStart()[0]);
    if (
      UNSUPPORTED.test(typed) &&
      readings[0]?.length !== 1 &&
      /^ *[([{]/.test(text.slice(at + typed.length))
    )
      throw fail(`The function “${typed}” is not supported.`);
    if (!readings.length) {
      const known = scope.names.length
        ? `The names here are ${scope.names.join(', ')}.`
        : 'A number is needed here.';
      throw fail(`Unknown name “${typed}”. ${known}`);
    }
    const products = readings.map((reading) => reading.map(({ name }) => name).join('*'));
    if (readings.length > 1) throw fail(`Is “${typed}” ${products.join(' or ')}? Write the * signs.`);
    if (readings[0].length > 1 && /^[/^√]$/.test(tokens.findLast(({ text }) => text !== '-')?.text ?? ''))
      throw fail(`Add brackets to show whether all of ${products[0]} belongs to the sign before it.`);
    let offset = start + at;
    for (const meaning of readings[0]) {
      push(meaning.name, { meaning });
      if (meaning.arity === undefined) scope.onUse?.({ name: meaning.name, typed: meaning.typed, offset });
      offset += meaning.typed.length;
    }
  }

  while (at < text.length) {
    let found;
    if ((found = match(/\s+/y))) {
      // Spaces only separate tokens.
    } else if ((found = match(FRACTION))) {
      const [top, bottom] = found[2].normalize('NFKC').split('⁄').map(Number);
      push(found[0], { value: Number(found[1]) + top / bottom });
    } else if ((found = match(NUMBER))) {
      found = [pushNumber(found)];
    } else if ((found = match(SUPERSCRIPT))) {
      const exponent = plainCharacters(found[0].normalize('NFKC'));
      push('^');
      push('(');
      const padded = source.slice(0, start + at) + exponent;
      tokens.push(...tokenize(padded, start + at, padded.length, scope).slice(0, -1));
      push(')');
    } else if ((found = match(word))) {
      pushWord(found[0]);
    } else if ((found = match(SIGN))) {
      push(SAME_SIGN[found[0]] ?? found[0]);
    } else {
      const code = text.codePointAt(at)!;
      const character = String.fromCodePoint(code);
      const shown = /\p{C}/u.test(character)
        ? `U+${code.toString(16).toUpperCase().padStart(4, '0')}`
        : `“${character}”`;
      throw fail(`The character ${shown} has no meaning in an expression.`);
    }
    at += found[0].length;
  }
  push('');
  return tokens;
}
