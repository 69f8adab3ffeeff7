import { arityOf } from './operations.ts';
import { builtInSpelling, greekLetter, literalSpelling, plainSpelling } from './symbols.ts';

/** The names that an expression may use, beside the built-in ones. */
export interface Scope {
  names: readonly string[];
  /** A model's own functions, with the number of arguments that each takes. */
  functions?: ReadonlyMap<string, number>;
  /** Is told of each use of one of the `names`. */
  onUse?: (use: NameUse) => void;
}

/** A declared name, as it was typed at some place. */
export interface NameUse {
  name: string;
  typed: string;
  offset: number;
}

/** A declared name, or a function when it has an arity. Constants are functions of no arguments. */
export interface Meaning {
  name: string;
  typed: string;
  arity?: number;
}

/** The declared spelling of what was typed. Letter case counts only where it tells two names apart. */
export function findName(typed: string, names: readonly string[]): string | undefined {
  return names.includes(typed) ? typed : nameFinder(names)(typed);
}

/** Ways to compare two names, from the strictest to the loosest. */
const SPELLINGS = [
  literalSpelling,
  plainSpelling,
  (name: string) => literalSpelling(name).toLowerCase(),
  (name: string) => plainSpelling(name).toLowerCase(),
];

function nameFinder(names: readonly string[]): (typed: string) => string | undefined {
  const tables = SPELLINGS.map((spell, level) => {
    const table = new Map<string, string | undefined>();
    // Of two names with one spelling the first wins, as an argument does over a parameter. Case alone decides nothing.
    for (const name of names) {
      const key = spell(name);
      if (!table.has(key)) table.set(key, name);
      else if (level > 1) table.set(key, undefined);
    }
    return table;
  });
  return (typed) => {
    const found = tables.map((table, level) => table.get(SPELLINGS[level](typed)));
    // Only XPPAUT's names ignore case, and it has no Greek letters: λ is never Λ, nor π a parameter Π.
    return found.find((name, level) => name && (level < 2 || !/[Α-ω]/.test(name + typed)));
  };
}

/**
 * Makes a function that gives the best readings of a word as a run of known names: `rx` is r, x.
 * None means that the word is unknown, and several that it is ambiguous.
 */
export function wordReader({ names, functions }: Scope): (word: string, next: string) => Meaning[][] {
  const find = nameFinder([...names, ...(functions?.keys() ?? [])]);

  function meaningOf(piece: string): Meaning | undefined {
    const declared = find(piece);
    if (declared)
      return {
        name: declared,
        typed: piece,
        arity: names.includes(declared) ? undefined : functions?.get(declared),
      };
    const name = builtInSpelling(piece);
    const arity = name === 'e' ? 0 : arityOf(name);
    return arity === undefined ? undefined : { name, typed: piece, arity };
  }

  return (word, next) => {
    const whole = meaningOf(word);
    if (whole) return [[whole]];
    if (greekLetter(word)) return [];

    // best[start] holds up to two of the shortest readings of the word from there on.
    const best: Meaning[][][] = [];
    best[word.length] = [[]];
    for (let start = word.length - 1; start >= 0; start--) {
      const readings: Meaning[][] = [];
      for (let end = start + 1; end <= word.length; end++) {
        const meaning = best[end].length ? meaningOf(word.slice(start, end)) : undefined;
        if (!meaning) continue;
        const isLast = end === word.length;
        const isEuler = meaning.name === 'e' && meaning.arity === 0;
        if (isEuler ? !(isLast && next === '^') : meaning.arity && !isLast) continue;
        readings.push(...best[end].map((rest) => [meaning, ...rest]));
      }
      const fewest = Math.min(...readings.map(({ length }) => length));
      best[start] = readings.filter(({ length }) => length === fewest).slice(0, 2);
    }
    return best[0].filter(isLikelyProduct);
  };
}

/** `xx` is more likely a slip than a square, and `rate` a forgotten parameter than r·a·t·e. */
function isLikelyProduct(reading: Meaning[]): boolean {
  const names = new Set(reading.map(({ name }) => name));
  return names.size === reading.length && !(names.has('t') && names.size > 2);
}
