import { maskBrackets } from '../expression/brackets.ts';
import { NAME } from '../expression/characters.ts';

/** What stands before an equals sign. */
export interface Head {
  kind: 'flow' | 'map' | 'init' | 'derived' | 'formula';
  name: string;
  /** A function's arguments. */
  args?: string[];
  /** What an equation calls the time, if it says. */
  clock?: string;
  /** The length of the factor before a derivative, as in `ε dx/dt`. */
  factorLength?: number;
}

/** An equals sign that is no part of a comparison. */
export const EQUALS = /(?<![<>=!]):?=(?!=)/;
const LONGEST_HEAD = 200;

/**
 * Makes patterns to search a `text` with, in which NAME stands for a name. All of Unicode's letters take a phone some
 * milliseconds to compile in each pattern, so a text in ASCII gets only its own.
 */
export function patternsFor(text: string): (source: string, flags?: string) => RegExp {
  const name = /[^\p{ASCII}]/u.test(text) ? NAME : '[a-z]\\w*';
  return (source, flags = '') => new RegExp(source.replaceAll('NAME', name), `iu${flags}`);
}

const form = (source: string): string =>
  `^${source}$`
    .replaceAll(' ', ' *')
    .replace('FACTOR', '(?<factor>.*?)')
    .replace('VARIABLE', '(?<name>NAME)')
    .replace('CLOCK', '(?<clock>\\p{L}|tau)')
    .replaceAll('OF_TIME', '(?:\\( *(?:\\p{L}|tau) *\\))')
    .replaceAll('DEE', '[d𝑑∂]');

const FORMS: [string, Head['kind']][] = [
  [form("FACTOR(?<![\\p{L}_])VARIABLE OF_TIME? '(?: \\( CLOCK \\))?"), 'flow'],
  [form('FACTOR\\(?DEE \\(?VARIABLE OF_TIME? \\)? / \\(?DEE CLOCK\\)?'), 'flow'],
  [form('FACTOR\\(?DEE / DEE CLOCK\\)? [([]? VARIABLE OF_TIME? [)\\]]?'), 'flow'],
  [form('VARIABLE [([] CLOCK \\+ 1 [)\\]]'), 'map'],
  [form('VARIABLE_CLOCK \\+ 1'), 'map'],
  [form('VARIABLE [([] 0 [)\\]]'), 'init'],
  [form('! VARIABLE'), 'derived'],
  [form('VARIABLE(?: \\( (?<args>NAME(?: , NAME)*) \\))?'), 'formula'],
];

/** ẋ₁ becomes x₁'. The dot may be part of its letter, or stand on either side of it. */
function dotAsPrime(head: string): string {
  return head
    .replace(/\p{L}/gu, (letter) =>
      letter.normalize('NFD').endsWith('\u0307') ? letter.normalize('NFD') : letter,
    )
    .replace(/(?<!\p{L} ?)˙ ?(\p{L})/u, '$1\u0307')
    .replace(/ ?[\u0307˙]([\p{L}\d_₀-₉]*)/u, "$1'");
}

export function readHead(typed: string): Head | undefined {
  if (typed.length > LONGEST_HEAD) return undefined;
  const text = dotAsPrime(typed.trim());
  const pattern = patternsFor(text);
  for (const [shape, kind] of FORMS) {
    const { name, args, clock, factor = '' } = pattern(shape).exec(text)?.groups ?? {};
    // In `x + a y' = …` there is more than a factor before the derivative.
    if (!name || /.[-+]|'/.test(maskBrackets(factor).replace(/\de-/gi, ''))) continue;
    const factorLength = factor.replace(/[ *]+$/, '').length;
    return {
      kind,
      name,
      args: args?.split(/ *, */),
      clock: clock?.normalize('NFKC').replace('T', 't'),
      factorLength,
    };
  }
}

/** Whether a line starts with a differential equation or a map, as mathematics writes one. */
export function isEquation(line: string): boolean {
  const equals = maskBrackets(line).search(EQUALS);
  return equals > 0 && /flow|map/.test(readHead(line.slice(0, equals))?.kind ?? '');
}
