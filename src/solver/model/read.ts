import { binary, namesIn } from '../expression/build.ts';
import { errorAt, InputError } from '../../shared/input-error.ts';
import { LIMITS } from '../expression/limits.ts';
import { arityOf } from '../expression/operations.ts';
import { findName, type NameUse } from '../expression/scope.ts';
import { literalSpelling, plainSpelling } from '../expression/symbols.ts';
import { parseNumber } from '../expression/values.ts';
import type { Point } from '../numerics/geometry.ts';
import { formulaReader } from './formulas.ts';
import { IDLE, idleEquation } from './one-variable.ts';
import { readOptions } from './options.ts';
import { plainText } from './plain-text.ts';
import { notesOnSpellings } from './spellings.ts';
import { type Assignment, type Definition, splitStatements, type Statements } from './statements.ts';
import type { Model } from './types.ts';

/**
 * Reads a model of one or two variables: an .ode file, equations as a paper prints them, LaTeX, or a program's lines.
 * Throws an `InputError` that says where and why it cannot.
 */
export function readModel(typed: string): Model {
  const text = plainText(typed);
  return text.plain.read(() => modelOf(splitStatements(text)));
}

function modelOf(statements: Statements): Model {
  const { source, definitions, events } = statements;
  const ofKind = (...kinds: Definition['kind'][]) => definitions.filter(({ kind }) => kinds.includes(kind));
  const valueOf = ({ start, end }: Assignment) => parseNumber(source, start, end);

  const declared = ofKind('flow', 'map', 'parameter', 'number', 'derived', 'formula');
  checkNames(source, declared);
  const equations = ofKind('flow', 'map');
  const variables = equations.map(({ name }) => name);
  if (equations.length < 1 || equations.length > 2) throw wrongCount(statements, declared, equations);
  const pulse = ofKind('formula').find(
    ({ name }) => variables.some((variable) => name === `Δ${variable}`) && source.split(name).length === 2,
  );
  if (pulse)
    throw errorAt(
      source,
      pulse.offset,
      `Is ${pulse.name} a pulse? Write it as an event: global 1 condition {x=…}`,
    );

  function axisOf({ name, offset }: Assignment): number {
    const axis = variables.indexOf(
      findName(
        name,
        declared.map(({ name }) => name),
      ) ?? '',
    );
    if (axis >= 0) return axis;
    throw errorAt(
      source,
      offset,
      `Only the variables ${variables.join(' and ')} can be set here, not “${name}”.`,
    );
  }

  const uses: NameUse[] = [];
  const read = formulaReader(statements, declared, variables, uses);
  const rateOf = (equation: Definition) =>
    equation.factor ? binary('/', read(equation), read(equation.factor)) : read(equation);
  const rates = equations.map(rateOf);

  const start: Point = [0, 0];
  for (const item of ofKind('init')) start[axisOf(item)] = valueOf(item);
  const { discrete, ...options } = readOptions(source, ofKind('option'), variables, start);
  if (!discrete && equations[0].kind !== equations.at(-1)!.kind)
    throw errorAt(
      source,
      equations[1].offset,
      'One equation is a flow and the other a map. Write both alike.',
    );

  const kind = discrete || equations[0].kind === 'map' ? 'map' : 'flow';
  const model: Model = {
    kind,
    ...(variables.length === 1 && { dimension: 1 }),
    variables: [variables[0], variables[1] ?? IDLE],
    equations: [rates[0], rates[1] ?? idleEquation(kind)],
    parameters: Object.fromEntries(ofKind('parameter').map((item) => [item.name, valueOf(item)])),
    start,
    ...options,
    auxiliaries: ofKind('aux').map((item) => ({ name: item.name, value: read(item) })),
    events: events.map(({ direction, condition, resets }) => ({
      direction,
      condition: read(condition),
      resets: resets.map((reset) => ({ name: variables[axisOf(reset)], value: read(reset) })),
    })),
  };
  const notes = [...statements.notes, ...notesOnSpellings(source, uses), ...(options.notes ?? [])];
  return notes.length ? { ...model, notes } : model;
}

/** Where there are too many equations, this points at those that no other depends on. */
function wrongCount(statements: Statements, declared: Definition[], equations: Definition[]): InputError {
  const { source, events } = statements;
  const message = `A model needs one or two equations, such as x'=… or x(t+1)=…; this has ${equations.length}.`;
  let kept = equations;
  try {
    const read = formulaReader(
      statements,
      declared,
      equations.map(({ name }) => name),
    );
    const pulses = events.flatMap(({ condition, resets }) => [condition, ...resets]);
    const needs = new Map([...equations, ...pulses].map((span) => [span, namesIn(read(span))]));
    const feedsBack = (own: Definition) =>
      [...kept, ...pulses].some((other) => other !== own && needs.get(other)!.has(own.name));
    for (let idle; kept.length > 2 && (idle = kept.findLast((each) => !feedsBack(each)));)
      kept = kept.toSpliced(kept.indexOf(idle), 1);
  } catch (error) {
    // The count is the greater fault.
    if (!(error instanceof InputError)) throw error;
  }
  const idle = equations.filter((each) => !kept.includes(each));
  if (kept.length !== 2) return errorAt(source, equations[2]?.offset ?? 0, message);
  const [names, others] = [idle, kept].map((list) => list.map(({ name }) => name).join(' and '));
  const advice =
    idle.length > 1
      ? 'feed back into nothing, so drop their equations'
      : 'feeds back into nothing, so drop its equation';
  return errorAt(
    source,
    idle[0].offset,
    `${message} ${names} ${advice} and any starting value: ${others} will not change.`,
  );
}

function checkNames(source: string, declared: Definition[]): void {
  const seen = new Set<string>();
  for (const { name, offset, args } of declared) {
    const plain = plainSpelling(name);
    const fail = (message: string) => errorAt(source, offset, message);
    if (name.length > LIMITS.nameLength)
      throw fail(`A name may have at most ${LIMITS.nameLength} characters.`);
    if (plain === 't') throw fail('“t” is time, and cannot be declared.');
    if (arityOf(plain.toLowerCase()) || /^(then|else)$/i.test(plain) || (args && plain === 'pi'))
      throw fail(`“${name}” is built in, and cannot be declared.`);
    if (seen.has(literalSpelling(name))) throw fail(`“${name}” is declared twice.`);
    seen.add(literalSpelling(name));
  }
}
