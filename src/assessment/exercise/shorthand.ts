import { findName, type Scope } from '../../solver/expression/scope.ts';
import { errorAt, InputError } from '../../shared/input-error.ts';

type Rule = [pattern: RegExp, spelling: string];

const NUMBER = /(?:\d+(?:[.,]\d+)?|\.\d+)(?:e[-+]?\d+)?/.source;
const PERCENT = new RegExp(`(?<![\\w.])(${NUMBER})\\s*\\\\?%`, 'gi');
const TIMES_TEN = /(?<=[\d.])\s*x\s*(?=10\s*(?:\^|\*\*|[⁺⁻⁰¹²³⁴-⁹]))/gi;
/** Only where one thing alone can be meant: `ln 3/2` and `ln x^2` still need their brackets. */
const BARE_ARGUMENT = new RegExp(
  `(ln|log(?=\\s)|sqrt|exp|sin|cos|tan)\\s*(${NUMBER}|(?<=\\s)\\p{L})(?=\\s*(?:$|[-+)]|\\*(?!\\*)|/\\s*(?:ln|log)))`,
  'giu',
);

function rulesFor({ names }: Scope, inPercent: boolean): Rule[] {
  const rules: Rule[] = [
    [BARE_ARGUMENT, '$1($2)'],
    [PERCENT, inPercent ? '$1' : '($1/100)'],
  ];
  return findName('x', names) ? rules : [...rules, [TIMES_TEN, '*']];
}

/**
 * Gives `read` the text with `40%`, `0.4x10^1` and `ln 4` spelt out. Its errors keep their places in what was typed.
 * Where the answer is asked for `inPercent`, the sign is only its unit.
 */
export function readShorthand<Value>(
  typed: string,
  scope: Scope,
  inPercent: boolean,
  read: (text: string) => Value,
): Value {
  let text = typed;
  let origins = Array.from({ length: typed.length + 1 }, (_, offset) => offset);
  for (const [pattern, spelling] of rulesFor(scope, inPercent)) {
    for (const match of [...text.matchAll(pattern)].reverse()) {
      const { 0: short, index } = match;
      const long = spelling.replace(/\$(\d)/g, (_, group: string) => match[+group]);
      text = text.slice(0, index) + long + text.slice(index + short.length);
      origins = origins.toSpliced(index, short.length, ...Array<number>(long.length).fill(origins[index]));
    }
  }
  try {
    return read(text);
  } catch (error) {
    if (!(error instanceof InputError) || text === typed) throw error;
    const offset = [...text].slice(0, error.column - 1).join('').length;
    throw errorAt(typed, origins[offset], error.message);
  }
}
