import { errorAt } from '../../shared/input-error.ts';
import { NAME } from '../expression/characters.ts';
import { LIMITS } from '../expression/limits.ts';
import { arityOf } from '../expression/operations.ts';
import { findName } from '../expression/scope.ts';
import { builtInSpelling, greekLetter, plainSpelling } from '../expression/symbols.ts';
import { UNSUPPORTED } from '../expression/tokens.ts';
import { formulasOf } from './printed.ts';
import type { Statements } from './statements.ts';

interface Word {
  text: string;
  offset: number;
  /** The first character after it that is not a space. */
  next: string;
  /** The arguments of the function that it helps to define. */
  args: string[];
}

/** Functions that people know and the reader lacks. As parameters they would make sec(x) a product. */
const FOREIGN_FUNCTION =
  /^(sech?|csch?|cosec|coth?|a(rc?)?(sin|cos|tan|cot)h?|lg|log2|sgn|cbrt|floor|round|pow)$/i;
/** With more letters than these beside its variables, a word such as `decay` is a name. */
const MAX_COEFFICIENTS = 2;
const BOTH_MEANINGS_OF_E =
  'Is this e a parameter, or Euler’s number as in the power? Write the power as exp(…).';

/**
 * The names that the formulas use and nothing declares. In bare equations, p beside the variable P is one. Once there is
 * a `par` line it is P, unless the formulas use P too; and in a whole file, unless the two are multiplied together.
 */
export function newNames(statements: Statements, hasParameters: boolean, isFile: boolean): string[] {
  const { source, clock } = statements;
  const namesOf = (...kinds: string[]) =>
    statements.definitions.filter(({ kind }) => kinds.includes(kind)).map(({ name }) => name);
  const variables = namesOf('flow', 'map');
  const declared = [...variables, ...namesOf('parameter', 'number', 'derived', 'formula')];
  const spellings = new Set([...declared, 't', clock].map(plainSpelling));
  const words = wordsOf(statements);
  const typedPieces = words.flatMap((word) => piecesOf(word, declared)).map(plainSpelling);
  const isVariable = (piece: string) =>
    variables.some((name) => plainSpelling(name) === plainSpelling(piece));
  const added: string[] = [];
  const compounds: [Word, string[]][] = [];
  const subscripted: [Word, string[]][] = [];

  function isKnown(piece: string): boolean {
    const builtIn = builtInSpelling(piece);
    if (
      spellings.has(plainSpelling(piece)) ||
      arityOf(builtIn) !== undefined ||
      /^(then|else)$/.test(builtIn)
    )
      return true;
    const twin = hasParameters && findName(piece, declared);
    if (!twin) return false;
    if (!isFile) return !typedPieces.includes(plainSpelling(twin));
    return !new RegExp(`${piece}[ *]*${twin}|${twin}[ *]*${piece}`).test(source);
  }

  /** `aT_hN` may be one name, as `k_max` is, or a product. Gives the factors, if it may be. */
  function doubtfulFactors(word: Word): string[] | undefined {
    const [, stem, letter, tail] = /^(\p{L}+)_(\p{L})(.*)$/u.exec(word.text) ?? [];
    if (!stem) return undefined;
    const [before, after] = [stem, tail].map((text) => piecesOf({ ...word, text }, declared));
    const isSymbols =
      before.length === 1 ||
      (before.length <= 3 && (before.some(isVariable) || /.[\p{Lu}α-ω]|^[α-ω]/u.test(stem)));
    const factors = [...before.slice(0, -1), `${before.at(-1)}_${letter}`, ...after];
    return isSymbols && factors.length > 1 && after.every(isVariable) ? factors : undefined;
  }

  function declare(piece: string, offset: number): void {
    if (isKnown(piece)) return;
    if (declared.length + added.length >= LIMITS.declarations)
      throw errorAt(source, offset, `A model may have at most ${LIMITS.declarations} names.`);
    spellings.add(plainSpelling(piece));
    added.push(piece);
  }

  const isEuler = words.some(({ text, next }) => text === 'e' && next === '^');
  for (const word of words) {
    const { text, next, offset } = word;
    if (text === 'e' && isEuler && next !== '^' && !isKnown(text))
      throw errorAt(source, offset, BOTH_MEANINGS_OF_E);
    if (isKnown(text) || (text === 'e' && isEuler)) continue;
    const doubtful = doubtfulFactors(word);
    if (doubtful) {
      subscripted.push([word, doubtful]);
      continue;
    }
    // The reader refuses these, with their place.
    if (next === '(' && (UNSUPPORTED.test(text) || FOREIGN_FUNCTION.test(text))) continue;
    const pieces = piecesOf(word, declared);
    if (pieces.length === 2 && arityOf(pieces[0]) && isVariable(pieces[1])) continue;

    const argument = /^ *\( *([^ ()]+) *\)/.exec(source.slice(offset + text.length))?.[1] ?? '';
    const last = pieces.at(-1)!;
    if (/^[1-9]$/.test(argument) && !isKnown(last) && source[offset + text.length] === '(')
      throw errorAt(
        source,
        offset,
        `Is ${text}(${argument}) an entry of a list? Give it a name, such as ${text}${argument}.`,
      );
    if (isVariable(argument) && !isKnown(last) && !pieces.some(isVariable))
      throw errorAt(
        source,
        offset,
        `Is ${text} a function? Then define it, as in ${text}(${argument}) = …. For a product, write ${text}*${argument}.`,
      );

    const factors = arityOf(pieces.at(-1)!) && next === '(' ? pieces.slice(0, -1) : [...pieces];
    if (factors.at(-1) === 'e' && next === '^') factors.pop();
    const coefficients = factors.filter((piece) => !isVariable(piece) && !word.args.includes(piece));
    const isProduct =
      new Set(pieces).size === pieces.length &&
      !coefficients.some((piece) => arityOf(piece)) &&
      coefficients.length <= MAX_COEFFICIENTS &&
      (coefficients.length < pieces.length || /[Α-ω]/.test(text));
    if (isProduct && isEuler && coefficients.includes('e') && !isKnown('e'))
      throw errorAt(source, offset, BOTH_MEANINGS_OF_E);
    if (isProduct) coefficients.forEach((piece) => declare(piece, offset));
    else if (pieces.length === 1) declare(text, offset);
    else compounds.push([word, pieces]);
  }
  for (const [{ text, offset }, factors] of subscripted) {
    if (!factors.some((piece) => piece.includes('_') && isKnown(piece)))
      throw errorAt(
        source,
        offset,
        `Is ${text} the product ${factors.join('*')}? Write the * signs, or declare it as one name with “par ${text}=1”.`,
      );
    factors.forEach((piece) => declare(piece, offset));
  }
  // `ab` is a product where a and b are names in their own right, and otherwise one name.
  for (const [{ text, offset }, pieces] of compounds) {
    const isProduct = pieces.every((piece) => piece !== 't' && isKnown(piece));
    if (!isProduct || new Set(pieces).size < pieces.length) declare(text, offset);
  }
  return added;
}

/** The words of every formula, but for a function's own arguments, and words too long to be names. */
function wordsOf(statements: Statements): Word[] {
  const { source } = statements;
  const numberOrWord = new RegExp(`[\\d.]+(?: *[eE][-+]?\\d+)?|(${NAME})(?=\\s*(\\*\\*|\\S?))`, 'gu');
  return formulasOf(statements).flatMap(({ start, end, args = [] }) =>
    [...source.slice(start, end).matchAll(numberOrWord)]
      .filter(([, text]) => text && text.length <= LIMITS.nameLength && !findName(text, args))
      .map(({ 1: text, 2: next, index }) => ({
        text,
        offset: start + index,
        args,
        next: next.replace(/\*\*|[⁻ⁿ]/, '^').replace(/[[{]/, '('),
      })),
  );
}

/** Cuts a word into declared names, functions, Greek letters and single letters, each with its subscript. */
function piecesOf({ text }: Word, declared: string[]): string[] {
  if (/_\D/.test(text)) return [text];
  const isWhole = (piece: string) => declared.includes(piece) || greekLetter(piece) || arityOf(piece);
  const pieces: string[] = [];
  for (let rest = text; rest; rest = rest.slice(pieces.at(-1)!.length)) {
    const letter = String.fromCodePoint(rest.codePointAt(0)!);
    let length = rest.length;
    while (length > letter.length && !isWhole(rest.slice(0, length))) length--;
    pieces.push(rest.slice(0, length) + /^[\d_₀-₉]*/.exec(rest.slice(length))![0]);
  }
  return pieces;
}
