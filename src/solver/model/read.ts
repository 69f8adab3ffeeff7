import { errorAt } from '../../shared/input-error.ts';
import { LIMITS } from '../expression/limits.ts';
import { arityOf } from '../expression/operations.ts';
import { findName } from '../expression/scope.ts';
import { plainSpelling } from '../expression/symbols.ts';
import { parseNumber } from '../expression/values.ts';
import type { Point } from '../numerics/geometry.ts';
import { formulaReader } from './formulas.ts';
import { IDLE, idleEquation } from './one-variable.ts';
import { readOptions } from './options.ts';
import { type Assignment, type Definition, splitStatements } from './statements.ts';
import type { Model } from './types.ts';

/** Reads a planar model in XPPAUT's .ode format, or throws an `InputError` that says where and why it cannot. */
export function readModel(text: string): Model {
  const { source, definitions, events } = splitStatements(text);
  const ofKind = (...kinds: Definition['kind'][]) => definitions.filter(({ kind }) => kinds.includes(kind));
  const valueOf = ({ start, end }: Assignment) => parseNumber(source, start, end);

  const declared = ofKind('flow', 'map', 'parameter', 'number', 'derived', 'formula');
  checkNames(source, declared);
  const equations = ofKind('flow', 'map');
  if (equations.length < 1 || equations.length > 2) {
    const message = `A model needs one or two equations, such as x'=… and y'=…; this has ${equations.length}.`;
    throw errorAt(source, equations.at(-1) ? (equations[2] ?? equations[0]).offset : 0, message);
  }
  const variables = equations.map(({ name }) => name);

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

  const start: Point = [0, 0];
  for (const item of ofKind('init')) start[axisOf(item)] = valueOf(item);
  const { discrete, ...options } = readOptions(source, ofKind('option'), variables, start);
  if (!discrete && equations[0].kind !== equations.at(-1)!.kind)
    throw errorAt(
      source,
      equations[1].offset,
      'One equation is a flow and the other a map. Write both alike.',
    );

  const read = formulaReader(source, declared, variables);
  const kind = discrete || equations[0].kind === 'map' ? 'map' : 'flow';
  return {
    kind,
    ...(variables.length === 1 && { dimension: 1 }),
    variables: [variables[0], variables[1] ?? IDLE],
    equations: [read(equations[0]), equations[1] ? read(equations[1]) : idleEquation(kind)],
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
    if (seen.has(plain)) throw fail(`“${name}” is declared twice.`);
    seen.add(plain);
  }
}
