import { InputError } from '../../shared/input-error.ts';
import { maskBrackets } from '../expression/brackets.ts';
import { plainCharacters } from '../expression/characters.ts';
import { fromLatex, isLatex, plainSubscripts } from '../expression/latex.ts';
import { LIMITS } from '../expression/limits.ts';
import { Traced } from '../expression/traced.ts';
import { plainCalls } from './code-calls.ts';
import { EQUALS, patternsFor } from './heads.ts';
import { fromScript } from './script.ts';

export interface PlainText {
  /** One statement a line, or several with commas between them. It has no comments, and a wide gap is two spaces. */
  plain: Traced;
  /** Where the model ends in what was typed: at its `done`, if it has one. */
  end: number;
  /** It came as LaTeX or as a program, in part at least. */
  isPasted: boolean;
}

const SUBSCRIPTS = { ₜ: 't', ₙ: 'n', ₖ: 'k' };
/** Searching a word takes the square of its length, so one such as this is refused at once. */
const ENDLESS_NAME = /\p{L}[\p{L}\d_]{200}/u;

function checkLength(statement: Traced): void {
  const most = 2 * LIMITS.expressionLength;
  if (statement.text.length > most) throw statement.fail(`A statement may have at most ${most} characters.`);
  const endless = statement.text.search(ENDLESS_NAME);
  if (endless >= 0) throw statement.fail(`A name may have at most ${LIMITS.nameLength} characters.`, endless);
}

/** `%` starts a comment in LaTeX, in MATLAB and on a line of its own. In Python and R it may be a remainder. */
function withoutPercentComments(source: Traced): Traced {
  const hasLatex = isLatex(source.text.replace(/%.*|^ *@.*/gm, ''));
  return source.replace(/^([^%\n]*)(%.*)/m, (all, before, { text: comment }) => {
    // XPPAUT's arrays, which are refused later.
    if (/^%\[/.test(comment)) return [all];
    if (hasLatex) return [before.text.endsWith('\\') ? all : before];
    if (/(^|[;,]) *$|^ *(function|end)\b/.test(before.text)) return [before];
    const [, word, more] = /^%+ *(\p{L}*)( +\p{L})?/u.exec(comment)!;
    const isProse = (word.length > 2 || more) && !new RegExp(`\\b${word} *(=|<-)`).test(source.text);
    return [
      before.text.endsWith(' ') && (isProse || /^ *(@|(par|init|num)\w* )/i.test(before.text)) ? before : all,
    ];
  });
}

/** A line with no equals sign carries on the one before it, if either of them is plainly only part of a formula. */
function joinBrokenLines(source: Traced, hasLatex: boolean): Traced {
  const lines = source.split(/\n/).filter(({ text }) => !/^\(\d[\d.]*[a-z]?\)$|^[,.;]$/.test(text));
  const isOpen = (text: string) => /[-+*/^=]$/.test(text) || maskBrackets(`${text} `).endsWith('_');
  let statement = '';
  const pieces = lines.flatMap((line) => {
    const { text } = line;
    const goesOn = /^[-+*/]/.test(text) || (hasLatex && text[0] === '(') || isOpen(statement);
    const joins =
      statement &&
      (text[0] === '=' || (goesOn && !EQUALS.test(text) && !/^(@|(set|b|bn?dry|only) )/.test(statement)));
    statement = joins ? `${statement} ${text}` : text;
    if (statement.length > 2 * LIMITS.expressionLength) checkLength(line.becomes(statement));
    return [joins ? ' ' : '\n', line];
  });
  return source.becomes(...pieces.slice(1), '\n');
}

/** Papers name a right-hand side in passing, as in `x' = f(x, y) = …` and `x' = … =: f(x, y)`. */
function withoutFunctionLabels(source: Traced): Traced {
  const pattern = patternsFor(source.text);
  const label = 'NAME *\\( *NAME(?: *, *NAME)* *\\)';
  return source
    .replace(pattern(`^([^=\\n]*=) *${label} *:?=(?!=)`, 'm'), (_, head) => [head])
    .replace(
      pattern(`^([^=\\n]*=[^=\\n]*?[^=<>!:\\n])(?::?=:?|≡|≜) *${label}(?=[ ,.;]*(?:\\(\\S+\\))?$)`, 'm'),
      (_, equation) => [equation.trim()],
    );
}

/** Rewrites a model as it was typed or pasted into the plain statements of an .ode file. */
export function plainText(typed: string): PlainText {
  if (typed.length > LIMITS.modelLength)
    throw new InputError(`A model may have at most ${LIMITS.modelLength} characters.`);
  const whole = new Traced(typed, plainCharacters(typed))
    .replace(/\r\n?/, '\n')
    .replace(/^ *"""[^]*?"""|^ *"(?!\w+" *:).*|#(?!include +\S+ *$).*/m, '')
    .replace(/ {3,}/, '  ')
    .replace(/(?<!\\)\\ *(\n|$)/, ' ');
  const done = /^ *(d|done) *$/im.exec(whole.text)?.index ?? whole.text.length;
  whole.slice(0, done).split(/\n/).forEach(checkLength);
  let text = withoutPercentComments(whole.slice(0, done))
    .replace(/\n( *\n)+/, '\n')
    // What a PDF leaves of a large brace, of a fraction and of subscripts.
    .replace(/[⎧-⎭]/, ' ')
    .replace(/^ *(d\S+) *\n *(?=d[tτ]\s*=)/m, (_, top) => [top, '/'])
    .replace(/([ₜₙₖ])([₊₋][₀-₉])?/, (_, { text: clock }, { text: step }) => [
      `_{${SUBSCRIPTS[clock as keyof typeof SUBSCRIPTS]}${plainCharacters(step.normalize('NFKC'))}}`,
    ]);

  const hasLatex = isLatex(text.text.replace(/^ *(@|set ).*/gm, ''));
  const hasSubscripts = text.text.includes('_{');
  text = hasLatex ? fromLatex(text) : plainCalls(plainSubscripts(text));
  const script = hasLatex ? undefined : fromScript(text);
  return {
    plain: withoutFunctionLabels(joinBrokenLines(script ?? text, hasLatex)),
    end: done < whole.text.length ? whole.originOf(done) : typed.length,
    isPasted: hasLatex || hasSubscripts || !!script,
  };
}
