// What only the whole of a model can tell about one of its statements, as a paper prints it.
import { errorAt } from '../../shared/input-error.ts';
import { NAME } from '../expression/characters.ts';
import { arityOf } from '../expression/operations.ts';
import { findName } from '../expression/scope.ts';
import { greekLetter, plainSpelling } from '../expression/symbols.ts';
import { isNumber } from '../expression/values.ts';
import type { Definition, Span, Statements } from './statements.ts';

/** (2), (2.1), (2a) or (A.1) at the end of a formula. (0.5) is always a factor. */
const EQUATION_NUMBER =
  /([,.;…]|-{3,}|)( *)[([]((?:Eq\.? ?|[A-Z]\.?)?[1-9]\d*(?:[.-]\d+)*[a-d]?)[)\]][,.;]?$/;

export const isEquation = ({ kind }: Definition): boolean => kind === 'flow' || kind === 'map';

/** Every stretch of the text that may use the model's names. */
export function formulasOf({ definitions, events }: Statements): (Span & { args?: string[] })[] {
  return [
    ...definitions.filter(({ kind }) => ['flow', 'map', 'derived', 'formula', 'aux'].includes(kind)),
    ...definitions.flatMap(({ factor }) => factor ?? []),
    ...events.flatMap(({ condition, resets }) => [condition, ...resets]),
  ];
}

const allFormulas = (statements: Statements): string =>
  formulasOf(statements)
    .map(({ start, end }) => statements.source.slice(start, end))
    .join(' ; ');

/** Cuts off each equation's number and the punctuation after it, or asks where a number may be a factor. */
export function dropEquationNumbers({ source, definitions, notes }: Statements): void {
  const names = definitions.map(({ name }) => name);
  const functions = definitions.filter(({ args }) => args).map(({ name }) => name);
  function numberOf({ start, end }: Definition): RegExpExecArray | undefined {
    const found = EQUATION_NUMBER.exec(source.slice(start, end));
    if (!found || found[1]) return found ?? undefined;
    const before = source.slice(start, start + found.index);
    const word = new RegExp(`${NAME}$`, 'u').exec(before)?.[0] ?? '';
    const endings = [...word].map((_, at) => word.slice(at));
    const isCalled = endings.some(
      (each) => arityOf(each.toLowerCase()) || /^(then|else)$/i.test(each) || findName(each, functions),
    );
    // (x-2) and (K2) are no numbers.
    const isFormula =
      (/^\d+-/.test(found[3]) && !found[2]) ||
      findName(found[3], names) ||
      (findName(found[3].at(-1)!, names) && found[2].length < 2);
    return isCalled || isFormula || !/[\p{L}\p{N})\]}]$/u.test(before) ? undefined : found;
  }

  const equations = definitions.filter(isEquation);
  const numbered = equations.filter(numberOf);
  const areAllNumbered = numbered.length === equations.length;
  for (const definition of definitions.filter((each) => isEquation(each) || /formula|init/.test(each.kind))) {
    const found = numberOf(definition);
    const [, stop, gap, label] = found ?? [];
    if (stop || gap === '  ' || (gap && areAllNumbered && numbered.length > 1)) {
      if (!stop) notes.push(`(${label}) is taken as the number of an equation, and left out.`);
      definition.end = definition.start + found!.index;
    } else if (label && (gap || (areAllNumbered && isEquation(definition)))) {
      const question = `Is (${label}) the equation’s number, or a factor? Delete it, or write * before it.`;
      throw errorAt(source, definition.start + found!.index + gap.length, question);
    }
    definition.end -= /[ ,.;…]*$/.exec(source.slice(definition.start, definition.end))![0].length;
  }
}

/** `εx' = …` is an equation for x if the formulas speak of an x that nothing else explains. */
export function splitFactors(statements: Statements): void {
  const { source, definitions } = statements;
  const declared = definitions.filter(({ kind }) => !/init|option|aux/.test(kind)).map(({ name }) => name);
  for (const equation of definitions.filter(({ kind, factor }) => kind === 'flow' && !factor)) {
    const { name, offset } = equation;
    const [, factor, variable] = /^(.+?)(\p{L}[\d_₀-₉]*)$/u.exec(name) ?? [];
    if (!factor || !source.startsWith(name, offset) || findName(variable, declared)) continue;
    const words = allFormulas(statements).match(new RegExp(NAME, 'gu')) ?? [];
    const unknown = words.filter(
      (word) => !findName(word, declared) && arityOf(word.toLowerCase()) === undefined,
    );
    if (!unknown.some((word) => new RegExp(`(?<!_)${variable}(?![\\d_])`).test(word.replaceAll(name, ''))))
      continue;
    const isUsed = words.some((word) => word.includes(name));
    if (
      (findName(factor, declared) && !isUsed) ||
      (greekLetter(plainSpelling(factor).replace(/\d+$/, '')) && (!isUsed || factor.length === 1)) ||
      factor === 'eps'
    ) {
      equation.name = variable;
      equation.factor = { start: offset, end: offset + factor.length };
    } else if (factor.length === 1 && !isUsed) {
      const question = `Is ${name} one variable, or ${factor} times ${variable}? No formula uses ${name}. For the product, write ${factor}*${variable}'.`;
      throw errorAt(source, offset, question);
    }
  }
}

/** In a paper or a program, `r = 2` gives a parameter its value, and `x0 = 2` or `x = 2` a variable its start. */
export function valuesAsParameters(statements: Statements): void {
  const { source, definitions } = statements;
  const variables = definitions.filter(isEquation).map(({ name }) => name);
  const formulas = plainSpelling(allFormulas(statements)).replace(/ (?=\d)/g, '');
  for (const definition of definitions) {
    const { kind, name, args, start, end } = definition;
    if (kind !== 'formula' || args || !isNumber(source.slice(start, end))) continue;
    const plain = plainSpelling(name);
    const variable = variables.find(
      (each) => each === name || (`${plainSpelling(each)}0` === plain && !formulas.includes(plain)),
    );
    Object.assign(definition, variable ? { kind: 'init', name: variable } : { kind: 'parameter' });
  }
}
