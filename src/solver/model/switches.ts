import { call, constantOf, div, mul, name, neg, num, rebuild, sub, add } from '../expression/build.ts';
import { differentiate } from '../expression/differentiate.ts';
import { operationOf } from '../expression/operations.ts';
import type { Expression } from '../expression/tree.ts';
import { labelOf, somePart, treeFold, withOperands } from '../expression/walk.ts';
import type { Model } from './types.ts';

/** A condition that stays positive or zero for as long as one switch keeps its position. */
export interface Guard {
  /** Which switch. */
  index: number;
  condition: Expression;
  /** False if it depends on the time alone. */
  isOfState: boolean;
}

/** A model with every switch held in one position. It is smooth, and is the real model while its guards hold. */
export interface Piece {
  model: Model;
  guards: Guard[];
}

export interface Switches {
  /** Steps, comparisons and whole parts, inner ones first. The value of each is its position. */
  nodes: Expression[];
  pieceAt(positions: number[]): Piece;
  /** A whole part can take any number of positions, so a piece has it as a parameter. These are their values. */
  countsAt(positions: number[]): Record<string, number>;
}

const JUMP = /^([<>]=?|heav|sign|flr|ceil)$/;
const GENTLE_POWER = 8;
const isCount = (node: Expression) => /^(flr|ceil)$/.test(labelOf(node));
const countName = (index: number) => `#${index}`;

const mentions = (names: string[]) => (root: Expression) =>
  somePart(root, (node) => node.type === 'name' && names.includes(node.name));
const hasLimitedDomain = (node: Expression) =>
  node.type === 'call'
    ? /^(sqrt|ln|log|asin|acos)/.test(node.name)
    : node.type === 'binary' && node.operator === '^' && !Number.isInteger(constantOf(node.right));

/**
 * A function of time such as exp(−k(t − 5)²) or sin(t)^100 can be as brief as a season. A step that ends where its
 * argument turns or passes zero cannot miss it, so those times count as switches, though nothing jumps.
 */
const maySpike = (node: Expression) =>
  node.type === 'call'
    ? /^(exp|tanh|cosh)$/.test(node.name)
    : node.type === 'binary' && node.operator === '^' && !(Math.abs(constantOf(node.right)) <= GENTLE_POWER);

const switchesByModel = new WeakMap<Model, Switches | null>();

/** Where a flow's equations jump, and where they have a corner or may have a spike in time. Null if nowhere. */
export function switchesOf(model: Model): Switches | null {
  if (!switchesByModel.has(model)) switchesByModel.set(model, findSwitches(model));
  return switchesByModel.get(model) as Switches | null;
}

function findSwitches(model: Model): Switches | null {
  if (
    !model.equations.some((equation) => somePart(equation, (node) => node.type === 'call' || maySpike(node)))
  )
    return null;
  const isOfState = mentions(model.variables);
  const varies = mentions([...model.variables, 't']);
  const nodes: Expression[] = [];
  const known = new Map<string, Expression>();
  function enlist(node: Expression): Expression {
    const key = JSON.stringify(node);
    if (!known.has(key)) nodes.push(known.set(key, node).get(key)!);
    return known.get(key)!;
  }

  const spellOut = treeFold<Expression>((written, operands) => {
    const node = withOperands(written, operands);
    const [u, v] = operands;
    if (maySpike(node) && varies(u) && !isOfState(u))
      for (const mark of [u, differentiate(u, 't')].filter(varies)) enlist(call('>=', mark, num(0)));
    if (node.type !== 'call' || !varies(node)) return node;
    if (node.name === 'mod') return sub(u, mul(v, enlist(call('flr', div(u, v)))));
    if (JUMP.test(node.name)) return enlist(node);
    // The control of steps notices a corner in the state, but could step over a short bump in time.
    if (isOfState(node)) return node;
    if (node.name === 'abs') return call('if', enlist(call('>=', u, num(0))), u, neg(u));
    if (node.name === 'min' || node.name === 'max')
      return call('if', enlist(call(node.name === 'min' ? '<=' : '>=', u, v)), u, v);
    return node;
  });
  const equations = model.equations.map((equation) => spellOut(equation));
  if (nodes.length === 0) return null;

  const countsAt = (positions: number[]) =>
    Object.fromEntries(
      nodes.flatMap((node, index) => (isCount(node) ? [[countName(index), positions[index] || 0]] : [])),
    );

  function makePiece(positions: number[]): Piece {
    const guards: Guard[] = [];
    const hold = treeFold<Expression>((node, operands) => {
      const index = nodes.indexOf(node);
      if (index < 0) return tidy(node, operands);
      const position = isCount(node) ? name(countName(index)) : num(positions[index]);
      for (const condition of conditionsOf(labelOf(node), operands, position))
        if (varies(condition)) guards.push({ index, condition, isOfState: isOfState(condition) });
      return position;
    });
    const [f, g] = equations.map((equation) => hold(equation));
    for (const node of nodes) hold(node);
    const parameters = { ...model.parameters, ...countsAt(nodes.map(() => 1)) };
    return { model: { ...model, equations: [f, g], parameters }, guards };
  }

  const pieces = new Map<string, Piece>();
  return {
    nodes,
    countsAt,
    pieceAt(positions) {
      const key = positions.filter((_, index) => !isCount(nodes[index])).join();
      if (!pieces.has(key)) pieces.set(key, makePiece(positions));
      return pieces.get(key)!;
    },
  };
}

/** What must not turn negative if a switch is to keep its `position`. */
function conditionsOf(label: string, [u, v = num(0)]: Expression[], position: Expression): Expression[] {
  if (label === 'flr') return [sub(u, position), sub(add(position, num(1)), u)];
  if (label === 'ceil') return [sub(position, u), sub(u, sub(position, num(1)))];
  if (label === 'sign' && constantOf(position) === 0) return [u, neg(u)];
  const isAbove = constantOf(position) > 0 !== label.startsWith('<');
  return [isAbove ? sub(u, v) : sub(v, u)];
}

/** Drops what the held switches turn off, so that it hides no factor of an equation. */
function tidy(node: Expression, operands: Expression[]): Expression {
  if (withOperands(node, operands) === node) return node;
  const values = operands.map(constantOf);
  if (node.type !== 'call') return rebuild(node, operands);
  if (node.name === 'if' && !Number.isNaN(values[0])) {
    const [taken, other] = values[0] ? [operands[1], operands[2]] : [operands[2], operands[1]];
    // A step reaches past the switch before it is cut back, and a root such as √(x − 1) may have no value there.
    return somePart(taken, hasLimitedDomain) ? call('if', call('==', taken, taken), taken, other) : taken;
  }
  return values.some(Number.isNaN) ? withOperands(node, operands) : num(operationOf(node)(...values));
}
