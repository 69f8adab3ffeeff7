import { errorAt } from '../../shared/input-error.ts';
import { maskBrackets } from '../expression/brackets.ts';
import { LIMITS } from '../expression/limits.ts';
import { EQUALS, isEquation, patternsFor, readHead } from './heads.ts';
import type { PlainText } from './plain-text.ts';
import { dropEquationNumbers, splitFactors, valuesAsParameters } from './printed.ts';
import { clockOf, withoutTimeMarks } from './time-marks.ts';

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
  /** What an equation calls the time, if it says. */
  clock?: string;
  /** What multiplies the derivative, as in `ε x' = …`. */
  factor?: Span;
}

/** A model's text sorted into statements, with no expression read yet. */
export interface Statements {
  /** The plain text, to which all offsets refer. */
  source: string;
  definitions: Definition[];
  events: { direction: -1 | 0 | 1; condition: Span; resets: Assignment[] }[];
  clock: string;
  notes: string[];
}

const UNSUPPORTED =
  /^(?:(?:table|tabular|wiener|markov|volt(?:erra)?|mksol|special|solve?|export|options?)(?=\s+[^\s=('])|#include)/i;

/** What may stand before a printed equation: its number, a brace or a word that joins it on. */
const LEAD_IN = /^(?:\(\d[\d.]*[a-z]?\) +|\{ *|(?:where|with|and) +(?=[^ =('])|[,;] *)+/;
/** Between two statements on one line, the clearest kind of break wins. */
const BREAKS = [/^.*(?:[,;]| and )/, /^.*\S {2}(?= *\S)/, /^ *[-+]?[\d./]+(?:e[-+]?\d+)? (?= *\S+ *$)/i];

export function splitStatements({ plain, isPasted }: PlainText): Statements {
  const source = plain.text;
  const statements: Statements = { source, definitions: [], events: [], clock: 't', notes: [] };
  const { definitions, events } = statements;
  const fail = (offset: number, message: string) => errorAt(source, offset, message);

  const pattern = patternsFor(source);
  const lists: [RegExp, Definition['kind']][] = [
    [pattern('^(?:p|par\\w*) +(?=NAME)'), 'parameter'],
    [pattern('^(?:n|num\\w*) +(?=NAME)'), 'number'],
    [pattern('^(?:i|init\\w*) +(?=NAME)'), 'init'],
    [pattern('^(?:a|aux\\w*) +(?=NAME)'), 'aux'],
    [/^@/, 'option'],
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

  /** Reads `x' = …` or `r = 2`, and any more such statements on the line. */
  function readDefinitions(typed: string, from: number): void {
    const skipped = LEAD_IN.exec(typed)?.[0].length ?? 0;
    const [line, start] = [typed.slice(skipped), from + skipped];
    const [equals, next] = maskBrackets(line).matchAll(new RegExp(EQUALS, 'g'));
    const head = equals && readHead(line.slice(0, equals.index));
    const pulse = /(?<![\p{L}\d])t *(?:[!=]?=|≠) *\(?[nk]|\(\w+ *(?:\^ *\{? *\+|⁺)/u.exec(line);
    if (pulse && (!head || head.name === 't' || /(,| {2}) *$/.test(maskBrackets(line).slice(0, pulse.index))))
      throw fail(
        start + pulse.index,
        'Write pulses as an event. One every T reads: global 1 sin(2*pi*t/T) {x=…; y=…}',
      );
    if (!head)
      throw fail(start, "This line is not understood. Expected an equation such as x'=…, or par, init or @.");

    if (line.includes('%'))
      throw fail(
        start + line.indexOf('%'),
        'Does “%” start a comment, or is it a remainder? Write # for the one and mod(a, b) for the other.',
      );

    const valueStart = equals.index + equals[0].length;
    const upToNext = next && maskBrackets(line).slice(valueStart, next.index);
    const value = upToNext && BREAKS.map((each) => each.exec(upToNext)?.[0]).find(Boolean);
    const { factorLength, ...named } = head;
    definitions.push({
      ...named,
      offset: start,
      start: start + valueStart,
      end: start + (value ? valueStart + value.replace(/( and)? *$/, '').length : line.length),
      ...(factorLength ? { factor: { start, end: start + factorLength } } : {}),
    });
    if (!value) return;
    isPasted = true;
    const rest = line.slice(valueStart + value.length).trimStart();
    readDefinitions(rest, start + line.length - rest.length);
  }

  function readStatement(line: string, start: number): void {
    const end = start + line.length;
    const unsupported = UNSUPPORTED.exec(line)?.[0];
    if (unsupported) throw fail(start, `XPPAUT’s “${unsupported}” statement is not supported.`);
    if (/^0 *=/.test(line)) throw fail(start, 'Algebraic equations (0=…) are not supported.');
    if (/^%|\[\d+ *\.\./.test(line)) throw fail(start, 'Arrays such as x[1..n] are not supported.');
    if (pattern("^NAME *''|^d *(\\^ *2|²) *NAME */").test(line))
      throw fail(start, 'Write a second-order equation as two of the first order.');
    if (/\bint(\[[^\]]*\])?\{/i.test(line)) throw fail(start, 'Integral equations are not supported.');
    // A factor before a derivative may be a letter that is also a keyword.
    if (/^\w /.test(line) && isEquation(line)) return readDefinitions(line, start);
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
    readDefinitions(line, start);
  }

  for (const { 0: line, index } of source.matchAll(/\S.*/g)) {
    readStatement(line.trimEnd(), index);
    if (definitions.length + events.length > LIMITS.declarations)
      throw fail(index, `A model may have at most ${LIMITS.declarations} declarations.`);
  }
  dropEquationNumbers(statements);
  splitFactors(statements);
  statements.clock = clockOf(statements);
  // Among two plain equations, `r = 2` on a line of its own is XPPAUT's named expression.
  const plainEquations = definitions.filter(({ kind, factor }) => /flow|map/.test(kind) && !factor);
  if (isPasted || plainEquations.length < 2 || statements.clock !== 't') valuesAsParameters(statements);
  return { ...statements, source: withoutTimeMarks(statements) };
}
