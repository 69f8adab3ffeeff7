import { operationOf } from '../expression/operations.ts';
import type { Expression } from '../expression/tree.ts';
import { operandsOf, treeFold } from '../expression/walk.ts';
import { algebraOn } from './algebra.ts';
import { middleOf, valueAt } from './enclose.ts';
import { continuousFunctions } from './functions.ts';
import * as P from './polynomial.ts';
import type { Polynomial } from './polynomial.ts';
import * as Q from './rational.ts';
import { boxOf, type Region } from './term-signs.ts';
import { Undecided } from './undecided.ts';

export interface Reader {
  /** An expression in exact form. Throws `Undecided` unless it is proved defined and locally Lipschitz in the region. */
  read(expression: Expression): Polynomial;
  times(p: Polynomial, q: Polynomial): Polynomial;
  /** What has been read is smooth wherever none of these is zero. */
  corners: Polynomial[];
}

const COMPARISON = /^([<>]=?|[=!]=)$/;
const OF_SIGNS_ALONE = /^(sign|heav|not|&|\|)$/;

/** Reads a model's expressions over a region. `places` say what its variables are, by default the region's own. */
export function readerOn(
  region: Region,
  variables: readonly string[],
  parameters: Readonly<Record<string, number>>,
  places = P.VARIABLES.map(P.letter),
): Reader {
  const algebra = algebraOn(region);
  const corners: Polynomial[] = [];
  const rules = continuousFunctions(algebra, corners);
  const done = new Map<Expression, Polynomial>();
  const number = (value: number) => P.constant(Q.decimal(value));

  // What is constant along an edge may still jump across it, so this asks the expression, not its exact form.
  const varies = treeFold<boolean>((node, operands) =>
    node.type === 'name' ? variables.includes(node.name) : operands.includes(true),
  );
  const isSwitch = (node: Expression) =>
    node.type === 'call' && (COMPARISON.test(node.name) || OF_SIGNS_ALONE.test(node.name));
  const signOf = (p: Polynomial, mayBeZero: boolean) => (mayBeZero && !p.length ? 0 : algebra.strictSign(p));
  const signOfNode = (node: Expression) => signOf(read(node), !varies(node) || isSwitch(node));

  function floorOf(p: Polynomial, isFixed: boolean): Polynomial {
    const value = P.numberIn(p);
    if (value && isFixed) return P.constant(Q.ratio(Q.floor(value)));
    const floor = number(Math.floor(valueAt(p, middleOf(boxOf(region.bounds)))[0]));
    algebra.requirePositive(P.subtract(p, floor));
    algebra.requirePositive(P.subtract(P.add(floor, P.UNIT), p));
    return floor;
  }

  function convert(node: Expression): Polynomial {
    if (node.type === 'number') return number(node.value);
    if (node.type === 'name') return places[variables.indexOf(node.name)] ?? number(parameters[node.name]);
    const name = node.type === 'call' ? node.name : node.type === 'binary' ? node.operator : node.type;
    const operands = operandsOf(node);
    if (name === 'if') return read(operands[signOfNode(operands[0]) ? 1 : 2]);
    if (OF_SIGNS_ALONE.test(name)) return number(operationOf(node)(...operands.map(signOfNode)));

    const values = operands.map(read);
    const [u, v] = values;
    const isFixed = !varies(node);
    if (COMPARISON.test(name)) return number(operationOf(node)(signOf(P.subtract(u, v), isFixed), 0));
    if (name === 'flr') return floorOf(u, isFixed);
    if (name === 'ceil') return P.negate(floorOf(P.negate(u), isFixed));
    if (name === 'mod') return P.subtract(u, P.multiply(v, floorOf(rules['/'](u, v), isFixed)));
    const exponent = name === '^' && !varies(operands[1]) && P.numberIn(v);
    if (exponent) return algebra.power(u, exponent);
    if (!Object.hasOwn(rules, name)) throw new Undecided();
    return rules[name](...values);
  }

  function read(node: Expression): Polynomial {
    if (!done.has(node)) done.set(node, convert(node));
    return done.get(node)!;
  }

  return { read, times: algebra.times, corners };
}
