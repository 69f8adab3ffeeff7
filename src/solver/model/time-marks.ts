import { errorAt } from '../../shared/input-error.ts';
import { NAME } from '../expression/characters.ts';
import { arityOf } from '../expression/operations.ts';
import { findName } from '../expression/scope.ts';
import { plainSpelling } from '../expression/symbols.ts';
import { formulasOf, isEquation } from './printed.ts';
import type { Statements } from './statements.ts';

/** What the equations call the time: the τ of du/dτ, or the n of x(n+1). */
export function clockOf({ source, definitions }: Statements): string {
  const [first, ...others] = definitions.filter(({ clock }) => clock);
  const clock = first?.clock ?? 't';
  const isSame = (name = '') => plainSpelling(name) === plainSpelling(clock);
  const other = others.find((each) => !isSame(each.clock));
  if (other)
    throw errorAt(
      source,
      other.offset,
      `Is the time ${clock} or ${other.clock}? Write both equations alike.`,
    );
  const twin = clock !== 't' && definitions.find(({ name, kind }) => kind !== 'option' && isSame(name));
  if (twin)
    throw errorAt(source, twin.offset, `“${clock}” is the time in these equations, and cannot be declared.`);
  return clock;
}

/**
 * The text with x(t) and xₙ written as x, each character in its place. None of them may pass for a product, and neither
 * may a delay, a derivative on the right, or an r(t) that is never defined.
 */
export function withoutTimeMarks(statements: Statements): string {
  const { source, definitions, clock } = statements;
  const namesOf = (list: typeof definitions) => list.map(({ name }) => name);
  const variables = namesOf(definitions.filter(isEquation));
  const declared = namesOf(definitions.filter(({ kind }) => !/init|option|aux/.test(kind)));
  const functions = namesOf(definitions.filter(({ args }) => args));
  const formulas = namesOf(definitions.filter(({ kind, args }) => kind === 'formula' && !args));
  const time = `(?:${[...new Set([clock, plainSpelling(clock), 't', ...(declared.includes('T') ? [] : ['T'])])].join('|')})`;
  const anyVariable = `(?:${variables.join('|')})`;
  const applied = new RegExp(`(${NAME}) *[([] *${time} *(?:[)\\]]|([-+]))`, 'gu');
  const derivative = new RegExp(`d *${anyVariable} */ *d *${time}(?!\\p{L})|${anyVariable} *'`, 'u');
  const subscripted = new RegExp(
    `(?<=${anyVariable})_${clock}(?:(?![\\p{Ll}\\d_])|(?=${anyVariable}|e *\\^|exp))`,
    'gu',
  );
  const isMap = definitions.some(({ kind }) => kind === 'map');

  function plain(formula: string, start: number): string {
    const rate = derivative.exec(formula);
    if (rate && !declared.includes(`d${clock}`))
      throw errorAt(
        source,
        start + rate.index,
        'A derivative may stand only on the left. Write its formula here.',
      );
    const unmarked =
      isMap && !declared.some((name) => name.search(subscripted) >= 0)
        ? formula.replace(subscripted, (mark) => ' '.repeat(mark.length))
        : formula;
    return unmarked.replace(applied, (all, word: string, shift: string | undefined, at: number) => {
      // The last factor of a word such as rx is the longest ending that means something.
      const endings = [...word].map((_, index) => word.slice(index));
      const isFunction = (name: string) =>
        arityOf(name.toLowerCase()) ||
        /^(then|else)$/i.test(name) ||
        functions.includes(findName(name, declared)!);
      const last =
        endings.find(
          (ending) =>
            isFunction(ending) || (ending === word ? findName(ending, declared) : declared.includes(ending)),
        ) ?? word;
      if (isFunction(last)) return all;
      const name = findName(last, declared) ?? '';
      if (!shift && [...variables, ...formulas].includes(name)) return word.padEnd(all.length);
      const fail = (message: string) => errorAt(source, start + at + word.length - last.length, message);
      if (!shift)
        throw fail(
          `Does ${last} change with time? Then define it, as in ${last}(${clock}) = …. For a product, write ${last}*${clock}.`,
        );
      if (!variables.includes(name)) return all;
      const what =
        shift === '-'
          ? `Delays such as ${last}(${clock}-1) are not supported`
          : `A later value of ${last} may stand only on the left`;
      throw fail(`${what}. For a product, write ${last}*(…).`);
    });
  }

  return formulasOf(statements).reduce(
    (text, { start, end }) => text.slice(0, start) + plain(source.slice(start, end), start) + text.slice(end),
    source,
  );
}
