import { NAME } from '../expression/characters.ts';
import { errorAt, InputError } from '../../shared/input-error.ts';
import { LIMITS } from '../expression/limits.ts';
import { arityOf } from '../expression/operations.ts';
import { findName } from '../expression/scope.ts';
import { greekLetter, plainSpelling } from '../expression/symbols.ts';
import { UNSUPPORTED } from '../expression/tokens.ts';
import { readModel } from './read.ts';
import { type Span, splitStatements, type Statements } from './statements.ts';

export interface Draft {
  /** What was typed, each character in its place, with a `par` line for each new name. */
  text: string;
  added: string[];
}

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

/** Makes a model of typed equations by declaring their unknown names as parameters. Throws a located `InputError`. */
export function completeModel(typed: string): Draft {
  const statements = splitStatements(typed);
  const hasParameters = statements.definitions.some(({ kind }) => kind === 'parameter');
  if (hasParameters && isModel(typed)) return { text: typed, added: [] };

  const added = newNames(statements, hasParameters);
  const end = /^ *(d|done) *$/im.exec(statements.source)?.index ?? typed.length;
  const head = typed.slice(0, end);
  // An `e` keeps the value that it would have undeclared, until its slider moves.
  const lines = added.map((name) => `par ${name}=${name === 'e' ? Math.E : 1}\n`);
  const gap = /\\\s*$/.test(head) ? '\n\n' : head.endsWith('\n') ? '' : '\n';
  const text = added.length ? head + gap + lines.join('') + typed.slice(end) : typed;
  try {
    readModel(text);
  } catch (error) {
    // The lines added here are not on the reader's screen.
    const isPastTyped = error instanceof InputError && error.line > errorAt(typed, end, '').line;
    throw isPastTyped ? errorAt(typed, end, error.message) : error;
  }
  return { text, added };
}

function isModel(text: string): boolean {
  try {
    readModel(text);
    return true;
  } catch {
    return false;
  }
}

/** `ignoreCase` suits a file, in which X is x. In bare equations, p beside the variable P is a parameter. */
function newNames(statements: Statements, ignoreCase: boolean): string[] {
  const namesOf = (...kinds: string[]) =>
    statements.definitions.filter(({ kind }) => kinds.includes(kind)).map(({ name }) => name);
  const variables = namesOf('flow', 'map');
  const declared = [...variables, ...namesOf('parameter', 'number', 'derived', 'formula')];
  const spellings = new Set([...declared, 't'].map(plainSpelling));
  const smallSpellings = new Set([...spellings].map((name) => name.toLowerCase()));
  const isVariable = (piece: string) =>
    variables.some((name) => plainSpelling(name) === plainSpelling(piece));
  const added: string[] = [];
  const compounds: [Word, string[]][] = [];

  function isKnown(piece: string): boolean {
    const plain = plainSpelling(piece);
    const small = plain.toLowerCase();
    if (spellings.has(plain) || arityOf(small) !== undefined || /^(then|else)$/.test(small)) return true;
    return ignoreCase && small !== 't' && smallSpellings.has(small);
  }

  function declare(piece: string, offset: number): void {
    if (isKnown(piece)) return;
    if (declared.length + added.length >= LIMITS.declarations)
      throw errorAt(statements.source, offset, `A model may have at most ${LIMITS.declarations} names.`);
    spellings.add(plainSpelling(piece));
    added.push(piece);
  }

  const words = wordsOf(statements);
  const isEuler = words.some(({ text, next }) => text === 'e' && next === '^');
  for (const word of words) {
    const { text, next, offset } = word;
    if (isKnown(text) || (text === 'e' && isEuler)) continue;
    // The reader refuses these, with their place.
    if (next === '(' && (UNSUPPORTED.test(text) || FOREIGN_FUNCTION.test(text))) continue;
    const pieces = piecesOf(word, declared);
    if (pieces.length === 2 && arityOf(pieces[0]) && isVariable(pieces[1])) continue;

    const factors = arityOf(pieces.at(-1)!) && next === '(' ? pieces.slice(0, -1) : [...pieces];
    if (factors.at(-1) === 'e' && next === '^') factors.pop();
    const coefficients = factors.filter((piece) => !isVariable(piece) && !word.args.includes(piece));
    const isProduct =
      new Set(pieces).size === pieces.length &&
      !coefficients.some((piece) => arityOf(piece)) &&
      coefficients.length <= MAX_COEFFICIENTS &&
      (coefficients.length < pieces.length || /[Α-ω]/.test(text));
    if (isProduct) coefficients.forEach((piece) => declare(piece, offset));
    else if (pieces.length === 1) declare(text, offset);
    else compounds.push([word, pieces]);
  }
  // `ab` is a product where a and b are names in their own right, and otherwise one name.
  for (const [{ text, offset }, pieces] of compounds) {
    const isProduct = pieces.every((piece) => piece !== 't' && isKnown(piece));
    if (!isProduct || new Set(pieces).size < pieces.length) declare(text, offset);
  }
  return added;
}

/** The words of every formula, but for a function's own arguments, and words too long to be names. */
function wordsOf({ source, definitions, events }: Statements): Word[] {
  const formulas: (Span & { args?: string[] })[] = [
    ...definitions.filter(({ kind }) => ['flow', 'map', 'derived', 'formula', 'aux'].includes(kind)),
    ...events.flatMap(({ condition, resets }) => [condition, ...resets]),
  ];
  const numberOrWord = new RegExp(`[\\d.]+(?: *[eE][-+]?\\d+)?|(${NAME})(?=\\s*(\\*\\*|\\S?))`, 'gu');
  return formulas.flatMap(({ start, end, args = [] }) =>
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
    let length = rest.length;
    while (length > 1 && !isWhole(rest.slice(0, length))) length--;
    pieces.push(rest.slice(0, length) + /^[\d_₀-₉]*/.exec(rest.slice(length))![0]);
  }
  return pieces;
}
