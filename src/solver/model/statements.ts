import { NAME, plainCharacters } from '../expression/characters.ts';
import { errorAt } from '../../shared/input-error.ts';
import { LIMITS } from '../expression/limits.ts';
import { maskBrackets } from '../expression/values.ts';

/** A stretch of the model's text. */
export interface Span {
  start: number;
  end: number;
}

/** `name = value`: the name stands at `offset`, and the span is the value. */
export interface Assignment extends Span {
  name: string;
  offset: number;
}

export interface Definition extends Assignment {
  kind: 'flow' | 'map' | 'parameter' | 'number' | 'derived' | 'formula' | 'aux' | 'init' | 'option';
  /** A function's arguments. */
  args?: string[];
}

/** A model's text sorted into statements, with no expression read yet. */
export interface Statements {
  /** The text with its comments blanked out. Every character is where it was. */
  source: string;
  definitions: Definition[];
  events: { direction: -1 | 0 | 1; condition: Span; resets: Assignment[] }[];
}

const UNSUPPORTED =
  /^(?:(?:table|tabular|wiener|markov|volt(?:erra)?|mksol|special|solve?|export|options?)(?=\s+[^\s=('])|#include)/i;

const pattern = (source: string, flags = '') => new RegExp(source.replaceAll('NAME', NAME), `iu${flags}`);

const withoutDot = (name: string) =>
  name
    .normalize('NFD')
    .replace(/\u0307$/, '')
    .normalize();

export function splitStatements(text: string): Statements {
  if (text.length > LIMITS.modelLength)
    throw errorAt(text, 0, `A model may have at most ${LIMITS.modelLength} characters.`);
  const blank = (part: string) => ' '.repeat(part.length);
  const commentless = plainCharacters(text).replace(/^ *".*|#(?!include +\S+ *$).*/gm, blank);
  const source = commentless.replace(/\\(?= *$)/gm, ' ');
  const statements: Statements = { source, definitions: [], events: [] };
  const { definitions, events } = statements;
  const fail = (offset: number, message: string) => errorAt(source, offset, message);

  const lists: [RegExp, Definition['kind']][] = [
    [pattern('^(?:p|par\\w*) +(?=NAME)'), 'parameter'],
    [pattern('^(?:n|num\\w*) +(?=NAME)'), 'number'],
    [pattern('^(?:i|init\\w*) +(?=NAME)'), 'init'],
    [pattern('^(?:a|aux\\w*) +(?=NAME)'), 'aux'],
    [/^@/, 'option'],
  ];
  const singles: [RegExp, Definition['kind']][] = [
    [pattern("^(NAME) *'(?: *\\( *t *\\))? *="), 'flow'],
    [pattern('^(NAME\\u0307|[ḣṁṅṗṙṡẇẋẏż]) *='), 'flow'],
    [pattern('^d(NAME) */ *dt *='), 'flow'],
    [pattern('^(NAME) *\\( *t *\\+ *1 *\\) *='), 'map'],
    [pattern('^(NAME) *\\( *0 *\\) *='), 'init'],
    [pattern('^! *(NAME) *='), 'derived'],
    [pattern('^(NAME) *(?:\\( *(NAME(?: *, *NAME)*) *\\) *)?='), 'formula'],
  ];
  const assignment = pattern('(?<![^\\s,;])(NAME) *=(?!=)', 'g');

  /** Reads `a=1, b = 1/2 c=3`: a value runs up to the next `name=`. */
  function assignments(start: number, end: number): Assignment[] {
    const part = source.slice(start, end);
    const found = [...maskBrackets(part).matchAll(assignment)];
    const stray = part.slice(0, found[0]?.index).search(/\S/);
    if (stray >= 0 || !found.length) throw fail(start + Math.max(stray, 0), 'Expected name=value.');
    return found.map((match, index) => {
      const from = match.index + match[0].length;
      let to = found[index + 1]?.index ?? part.length;
      while (to > from && /[\s,;]/.test(part[to - 1])) to--;
      return { name: match[1], offset: start + match.index, start: start + from, end: start + to };
    });
  }

  function readEvent(line: string, start: number): void {
    const head = /^\w+ +([-+]?1|0)(?= |\{)/.exec(line);
    const open = line.lastIndexOf('{');
    if (!head || open < 0 || !line.endsWith('}'))
      throw fail(start, 'An event reads: global 1 condition {x=…; y=…}, with 1, -1 or 0 for its direction.');
    events.push({
      direction: Number(head[1]) as -1 | 0 | 1,
      condition: { start: start + head[0].length, end: start + open },
      resets: assignments(start + open + 1, start + line.length - 1),
    });
  }

  function readStatement(line: string, start: number): void {
    const end = start + line.length;
    const unsupported = UNSUPPORTED.exec(line)?.[0];
    if (unsupported) throw fail(start, `XPPAUT’s “${unsupported}” statement is not supported.`);
    if (/^0 *=/.test(line)) throw fail(start, 'Algebraic equations (0=…) are not supported.');
    if (/^%|\[\d+ *\.\./.test(line)) throw fail(start, 'Arrays such as x[1..n] are not supported.');
    if (pattern("^NAME *''").test(line))
      throw fail(start, 'Write a second-order equation as two of the first order.');
    if (/\bint(\[[^\]]*\])?\{/i.test(line)) throw fail(start, 'Integral equations are not supported.');
    // Named sets, output columns and boundary conditions apply only when they are chosen in XPPAUT's menus.
    if (/^(set|only|b|bn?dry) +[^ =(']/i.test(line)) return;
    if (/^g(lobal)? +[^ =(']/i.test(line)) return readEvent(line, start);
    // The label of a quantity to show need not be a name: P.E. is one.
    const label = /^a(?:ux)? +([^\s=]*\.[^\s=]*) *=/i.exec(line);
    if (label)
      return void definitions.push({
        kind: 'aux',
        name: label[1],
        offset: start,
        start: start + label[0].length,
        end,
      });
    for (const [keyword, kind] of lists) {
      const head = keyword.exec(line);
      if (!head) continue;
      // A last variable without a value starts at 0, as it would if it were left out.
      const bare = (kind === 'init' && pattern(', *NAME$').exec(line)?.[0].length) || 0;
      for (const item of assignments(start + head[0].length, end - bare)) definitions.push({ ...item, kind });
      return;
    }
    for (const [form, kind] of singles) {
      const head = form.exec(line);
      if (!head) continue;
      const args = head[2]?.split(/ *, */);
      const last = line.endsWith(';') ? end - 1 : end;
      return void definitions.push({
        kind,
        name: kind === 'flow' ? withoutDot(head[1]) : head[1],
        offset: start,
        args,
        start: start + head[0].length,
        end: last,
      });
    }
    throw fail(start, "This line is not understood. Expected an equation such as x'=…, or par, init or @.");
  }

  // A backslash at the end of a line carries the statement on to the next.
  const joined = commentless.replace(/\\ *(\r\n?|\n|$)/g, blank);
  for (const { 0: statement, index } of joined.matchAll(/\S.*/g)) {
    const line = statement.trimEnd();
    if (/^(d|done)$/i.test(line)) break;
    if (line.length > 2 * LIMITS.expressionLength)
      throw fail(index, `A statement may have at most ${2 * LIMITS.expressionLength} characters.`);
    readStatement(line, index);
    if (definitions.length + events.length > LIMITS.declarations)
      throw fail(index, `A model may have at most ${LIMITS.declarations} declarations.`);
  }
  return statements;
}
