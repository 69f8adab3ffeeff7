import { closerOf } from './brackets.ts';
import { NAME } from './characters.ts';
import { withoutCases } from './latex-cases.ts';
import { LIMITS } from './limits.ts';
import { arityOf } from './operations.ts';
import { greekLetter } from './symbols.ts';
import type { Piece, Traced } from './traced.ts';

// While a text is rewritten, \r stands for the end of a row and \t for a wide gap.
const SYMBOLS = new Map(
  Object.entries({
    '*': 'cdot times ast',
    '/': 'div',
    '<': 'lt',
    '>': 'gt',
    '<=': 'le leq leqslant',
    '>=': 'ge geq geqslant',
    '!=': 'ne neq',
    '=': 'coloneqq eqqcolon equiv triangleq',
    "'": 'prime',
    '(': '{ lbrace lbrack',
    ')': '} rbrace rbrack',
    '|': 'vert',
    ' abs(': 'lvert',
    ') ': 'rvert',
    ' flr(': 'lfloor',
    ' )': 'rfloor',
    ' d ': 'partial dd ud',
    ' l': 'ell',
    ' asin': 'arcsin',
    ' acos': 'arccos',
    ' atan': 'arctan',
    _: '_',
    '\t': 'quad qquad hfill [ ] ( )',
    ' ': ', ; : ! displaystyle textstyle nonumber notag limits rm it bf medskip smallskip',
  }).flatMap(([plain, commands]) => commands.split(' ').map((command) => [command, plain])),
);
const FONT = 'math(?:rm|it|bf|sf|cal)|text(?:rm|it|bf|normal)?|operatorname|mbox|bm|boldsymbol';
const ENVIRONMENT =
  /\\(?:begin|end) *\{(?:equation|(?:fl)?align(?:ed)?(?:at)?|eqnarray|gather(?:ed)?|split|multline|subequations|displaymath|[dr]?cases|array|matrix)\*?\}(?:\{[lcr|@{} \d]*\})?/;
const WORDS = /^(where|with|and|if|then|else|for|when|otherwise)$/;
/** A longer run of letters is a word, even in LaTeX. */
const LONGEST_PRODUCT = 5;

/** Whether a text has commands or other marks that only LaTeX has. */
export const isLatex = (text: string): boolean => /\\[a-z\\[(,;!]|(?<!\w)\$|& *=|= *&/i.test(text);

/** Rewrites each use of a command that takes `count` arguments, from the inside out. `build` gets those, and the whole use. */
function expand(
  source: Traced,
  command: RegExp,
  count: number,
  build: (...parts: Traced[]) => Piece[],
): Traced {
  const { text } = source;
  const pieces: Piece[] = [];
  let at = 0;
  for (const { 0: found, index } of text.matchAll(new RegExp(`${command.source}(?![a-zA-Z])`, 'g'))) {
    if (index < at) continue;
    pieces.push(source.slice(at, index));
    at = index + found.length;
    const parts = Array.from({ length: count }, () => {
      while (/\s/.test(text[at] ?? '')) at++;
      const end = text[at] === '{' ? closerOf(text, at, ['{', '}']) : at;
      if (end < 0) throw source.fail('This “{” is never closed.', at);
      if (!/[{\p{L}\d]/u.test(text[at] ?? ''))
        throw source.fail(`Something is missing after “${found}”.`, index);
      const part = end > at ? source.slice(at + 1, end) : source.slice(at, at + 1);
      at = end + 1;
      return expand(part.replace(/\n/, ' '), command, count, build);
    });
    const whole = source.slice(index, at);
    pieces.push(whole.becomes(...build(...parts, whole)));
  }
  return pieces.length ? source.becomes(...pieces, source.slice(at)) : source;
}

/** `a_{11}` becomes `a_11`, and `N_{t+1}` becomes `N(t+1)`. A space keeps what follows out of the name. */
export function plainSubscripts(source: Traced): Traced {
  return source.replace(/ *_ *\{((?:[^{}]|\{[^{}]*\})*)\}/, (all, inner) => {
    const text = inner.text.replace(/[\s{}]/g, '');
    const [, label, step] = /^(?:(\w+),)?([a-z][-+]\w+|(?<=,)[tn])$/.exec(text) ?? [];
    if (step) return [label ? `_${label}` : '', `(${step})`];
    const name = text.replaceAll(',', '').replace(/^-(?=\d)/, 'm');
    if (/^[\p{L}\d]+$/u.test(name)) return [`_${name} `];
    throw all.fail('A subscript may hold only letters and digits.');
  });
}

/** In LaTeX each letter is a symbol: `mu` is m·u. Names that a `par` line declares stay whole. */
function lettersApart(source: Traced): Traced {
  const declared = new Set(
    source.text
      .match(/^ *(?:par|init)\w* .*/gm)
      ?.join(' ')
      .match(/\w+/g),
  );
  const kept = `^ *(?:@|(?:par\\w*|init|aux|global|number) )[^\\\\\\n]*$|\\\\(?:begin|end|${FONT}) *\\{[^{}]*\\}(?:\\{[lcr]+\\})?|\\{\\\\rm [^{}]*\\}|_ *\\{[^{}]*\\}|_(?:max|min)|\\\\[a-zA-Z]+`;
  return source.replace(
    new RegExp(`${kept}|(_[a-zA-Z])|([/^*] *)?([a-zA-Z]{2,})( *\\*)?`, 'm'),
    (all, subscript, before, word, after) => {
      if (subscript.text) return [all, ' '];
      const { text } = word;
      const isWord =
        WORDS.test(text) || declared.has(text) || arityOf(text) || (text.length > 2 && greekLetter(text));
      if (!text || isWord || text.length > LONGEST_PRODUCT || after.text || /\*/.test(before.text))
        return [all];
      if (before.text && text[0] !== 'd')
        throw word.fail(`Add brackets to show whether all of ${text} belongs to the sign before it.`);
      return [before, word.replace(/(?<=.)(?=.)/, ' ')];
    },
  );
}

function fraction(top: Traced, bottom: Traced): Piece[] {
  const [above, below] = [top, bottom].map((part) => part.replace(/[{}]/, ' ').trim());
  const isDerivative = above.text[0] === 'd' && /^d *\p{L}(\^ *\d)?$/u.test(below.text);
  return isDerivative ? [' ', above, '/', below, ' '] : ['((', top, ')/(', bottom, '))'];
}

/** Mathematics in LaTeX as plain text, with a line for each row. A command that has no plain form is refused. */
export function fromLatex(source: Traced): Traced {
  if (source.text.length > LIMITS.pastedLength)
    throw source.fail(`LaTeX may have at most ${LIMITS.pastedLength} characters.`);
  let text = source
    .replace(/ {2,}/, '\t')
    .replace(/\\\\\*?(?: *\[[-\d. ]+[a-z]{2}\])?|\\cr\b/, '\r')
    .replace(
      /\\(?:left|[bB]igg?l?) *(?:\\\{|\\lbrace)(?=\s*\\begin)|(?<=\\end\{\w+\}\s*)\\right *\\\}|\\(?:left|right) *\./,
      ' ',
    )
    .replace(/\\left *(?:\||\\vert)/, '\\lvert ')
    .replace(/\\right *(?:\||\\vert)/, '\\rvert ')
    .replace(/\\(?:left|right|[bB]igg?[lr]?)(?![a-z])|\\ |~/, ' ')
    .replace(new RegExp(`_ *(\\\\(?:${FONT}) *\\{[^{}]*\\})`), (_, words) => ['_{', words, '}'])
    .replace(/(?<=_ *\{? *)\\infty/, '{inf}')
    // A remark at the end of a row, such as \text{(prey)}.
    .replace(/\\(?:text|mbox) *\{ *\([^{}]*\) *\}(?=[ \t,.]*(?:[\r\n]|\\(?:end|label|tag)|$))/, ' ');
  text = lettersApart(expand(text, /\\(?:label|tag\*?|[hv]space\*?|[hv]?phantom)/, 1, () => [' ']));
  text = text.replace(/\\([a-zA-Z]+|[^a-zA-Z])/, (all, { text: command }) => {
    const letter = greekLetter(command.replace(/^(var|up(?!silon))/, ''));
    const plain = SYMBOLS.get(command) ?? (letter ? ` ${letter}` : arityOf(command) && ` ${command}`);
    return [plain || all];
  });
  text = text
    .replace(/\\mathrm *\{e\} *\^ *(?=\{)/, ' exp')
    .replace(/\^ *(?:\{ *('+) *\}|('))/, (_, many, one) => [many, one]);
  text = expand(text, new RegExp(`\\\\(?:${FONT})`), 1, (inner, whole) => {
    const words = inner.text.trim();
    if (/\s/.test(words) && /^\\(text|mbox)/.test(whole.text))
      throw whole.fail(
        'Words cannot be read as mathematics. Delete them, or put them after a # on a line of their own.',
      );
    return [' ', inner.trim()];
  });
  text = text
    .replace(/_ *(?=[\p{L}\d])/u, '_')
    .replace(/\{ *(\p{L}) *\}(?= *_)/u, (_, letter) => [' ', letter]);
  text = expand(
    plainSubscripts(text),
    /\\(?:bar|overline|hat|widehat|tilde|widetilde)/,
    1,
    (inner, whole) => [' ', inner.trim(), `_${/hat|tilde/.exec(whole.text)?.[0] ?? 'bar'}`],
  );
  // The dot belongs to the whole name, though it stands on the first letter.
  text = expand(text, /\\d?dot/, 1, (inner, whole) => [
    ' ',
    inner.trim(),
    whole.text[2] === 'd' ? "''" : "'",
  ]);
  text = text.replace(/' *(_[\p{L}\d]+)/u, (_, subscript) => [subscript, "'"]);
  text = expand(text, /\\(?:[dtc]|nice)?frac/, 2, fraction);
  text = expand(text, /\\(?:o?dv|diff)/, 2, (top, bottom) => [' d', top.trim(), '/d', bottom.trim(), ' ']);
  text = text.replace(/\{([^{}]*)\\over\b([^{}]*)\}/, (_, top, bottom) => fraction(top, bottom));
  text = expand(
    text.replace(/ sqrt *\[(\w+)\]/, (_, degree) => ['\\root{', degree, '}']),
    /\\root/,
    2,
    (degree, inner) => ['((', inner, ')^(1/', degree, '))'],
  );

  text = withoutCases(text)
    .replace(ENVIRONMENT, '\n')
    .replace(/[&$]/, '\t')
    .replace(/\\(?:land|wedge)\b/, '&')
    .replace(/\|([^|\r\n]+)\|/, (_, inner) => [' abs(', inner, ')'])
    .replace(/\{ *\}/, ' ')
    .replace(new RegExp(`(?<![\\w^] *)\\{ *(${NAME} *'?) *\\}`, 'u'), (_, name) => [' ', name, ' ']);
  const unknown = /\\(?:begin\{[^{}]*\}|[a-zA-Z]+|.?)/.exec(text.text);
  if (unknown) throw text.fail(`LaTeX’s “${unknown[0]}” cannot be read here.`, unknown.index);
  return text.replace(/[ \t]+/, ({ text: gap }) => [gap.includes('\t') ? '  ' : ' ']).replace(/\r/, '\n');
}
