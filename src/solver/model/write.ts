import { call, neg, num, sub } from '../expression/build.ts';
import { arityOf } from '../expression/operations.ts';
import { plainSpelling } from '../expression/symbols.ts';
import type { Expression } from '../expression/tree.ts';
import { treeFold } from '../expression/walk.ts';
import type { Bounds, Point } from '../numerics/geometry.ts';
import { variablesOf } from './one-variable.ts';
import type { Model, System } from './types.ts';

interface WriteOptions {
  start?: Point;
  bounds?: Bounds;
  /** In time, or in steps of a map. */
  duration?: number;
}

const LONGEST_NAME = 9;
/** XPPAUT cuts a line at about 1,000 characters; no operation joins more than three parts. */
const LONGEST_PART = 200;
const RESERVED =
  /^(t|then|else|of|sum|int|set|ran|normal|poisson|delay|del_shft|i?shift|erfc?|lgamma|bessel[ijy]|hom_bcs|nxxqq|arg\d+|start|end|mouse_v?[xy])$/;
const DEFAULT_DURATION = 100;
const SAVED_POINTS = 5000;
const FIXED_STEPS_PER_POINT = 60;
/** XPPAUT stops a run at this size, and its own default is far too small. */
const XPPAUT_BOUND = '1e30';
const XPPAUT_TOLERANCE = 1e-10;

/** An .ode file of the system, with its present parameters, that means the same to XPPAUT as to `readModel`. */
export function writeModel({ model, parameters }: System, options: WriteOptions = {}): string {
  const { start = model.start, bounds = model.bounds } = options;
  const duration = Math.abs(options.duration ?? model.duration ?? 0) || DEFAULT_DURATION;
  const claim = nameKeeper();
  const names = new Map(
    [...variablesOf(model), ...Object.keys(parameters)].map((name) => [name, claim(name)]),
  );
  const variables = variablesOf(model).map((name) => names.get(name)!);
  const [across, up] = model.dimension === 1 ? [[0, duration], bounds.x] : [bounds.x, bounds.y];
  const parts: string[] = [];
  const print = printer(names, (text) => {
    const name = claim('part');
    parts.push(`${name}=${text}`);
    return name;
  });

  const isMap = model.kind === 'map';
  const formulas = [
    ...variables.map((name, axis) => `${name}${isMap ? '(t+1)' : "'"}=${print(model.equations[axis])}`),
    ...model.auxiliaries.map(({ name, value }) => `aux ${claim(name)}=${print(value)}`),
    ...model.events.flatMap(({ direction, condition, resets }) => {
      const changes = resets.map(({ name, value }) => `${names.get(name)}=${print(value)}`);
      // To XPPAUT the direction 0 means a condition that is exactly zero, not one that crosses either way.
      const directions = direction ? [direction] : [1, -1];
      return directions.map(
        (each) => `global ${each} ${print(bent(condition, each))} {${changes.join(';')}}`,
      );
    }),
  ];
  return [
    ...[...names]
      .filter(([name, written]) => plainSpelling(name) !== written)
      .map(([name, written]) => `# ${written} stands for ${name}`),
    ...parts,
    ...formulas,
    ...Object.entries(parameters).map(([name, value]) => `par ${names.get(name)}=${value}`),
    `init ${variables.map((name, axis) => `${name}=${start[axis]}`).join(', ')}`,
    `@ xp=${variables.at(-2) ?? 't'}, yp=${variables.at(-1)}, xlo=${across[0]}, xhi=${across[1]}, ylo=${up[0]}, yhi=${up[1]}`,
    `@ total=${duration}, ${steppingFor(model, duration)}, bound=${XPPAUT_BOUND}`,
    'done\n',
  ].join('\n');
}

/**
 * XPPAUT finds an event on the chord of a step, and fires it again if that falls short of the zero, as it may for a
 * sine. This condition has the same zeros and signs, and is bent so that the chord always crosses a little late.
 */
function bent(condition: Expression, direction: number): Expression {
  if (condition.type !== 'call' || !/^(sin|cos)$/.test(condition.name)) return condition;
  return direction > 0 ? sub(num(1), call('exp', neg(condition))) : sub(call('exp', condition), num(1));
}

function steppingFor({ kind, events }: Model, duration: number): string {
  if (kind === 'map') return `meth=discrete, maxstor=${Math.ceil(duration) + 2}`;
  const storage = `maxstor=${2 * SAVED_POINTS}`;
  const interval = Number((duration / SAVED_POINTS).toPrecision(12));
  if (!events.length) return `meth=qualrk, toler=${XPPAUT_TOLERANCE}, dt=${interval}, ${storage}`;
  // XPPAUT's adaptive methods mishandle events. Its fixed ones lose a pulse that falls on the end of a step, so the
  // step is no round number.
  const step = Number(((interval / FIXED_STEPS_PER_POINT) * Math.LOG2E).toPrecision(12));
  return `meth=rungekutta, dt=${step}, njmp=${FIXED_STEPS_PER_POINT}, ${storage}`;
}

/** Hands out names that XPPAUT accepts: short, in ASCII, not its own, and distinct whatever their case. */
function nameKeeper(): (wanted: string) => string {
  const taken = new Set<string>();
  const keyOf = (name: string) => plainSpelling(name).toLowerCase();
  const isFree = (key: string) => !taken.has(key) && !RESERVED.test(key) && arityOf(key) === undefined;
  return (wanted) => {
    const ascii = /^\w+$/.test(wanted) ? wanted : plainSpelling(wanted).normalize('NFD').replace(/\W/g, '');
    const stem = /^[a-z]/i.test(ascii) ? ascii : `q${ascii}`;
    let name = stem.slice(0, LONGEST_NAME);
    for (let count = 2; !isFree(keyOf(name)); count++)
      name = `${stem.slice(0, LONGEST_NAME - `_v${count}`.length)}_v${count}`;
    taken.add(keyOf(name));
    return name;
  };
}

const [TEST, SUM, PRODUCT, POWER, ATOM] = [0, 1, 2, 3, 4];

type Piece = [text: string, rank: number];

/**
 * XPPAUT ranks minus signs, powers and comparisons in its own way, so they get more brackets than `toText` gives.
 * `nameFor` turns a long part into a named expression.
 */
function printer(
  names: Map<string, string>,
  nameFor: (text: string) => string,
): (root: Expression) => string {
  const atLeast = (least: number, [text, rank]: Piece) => (rank < least ? `(${text})` : text);

  function print(node: Expression, operands: Piece[]): Piece {
    const [left, right] = operands;
    if (node.type === 'number') return [String(node.value), node.value < 0 ? SUM : ATOM];
    if (node.type === 'name') return [names.get(node.name) ?? node.name, ATOM];
    if (node.type === 'negate') return [`-${atLeast(ATOM, left)}`, SUM];
    if (node.type === 'binary') {
      if (node.operator === '^') return [`${atLeast(ATOM, left)}^${atLeast(ATOM, right)}`, POWER];
      const rank = '+-'.includes(node.operator) ? SUM : PRODUCT;
      return [atLeast(rank, left) + node.operator + atLeast(rank + 1, right), rank];
    }
    const args = operands.map(([text]) => text);
    if (node.name === 'if') return [`if(${args[0]})then(${args[1]})else(${args[2]})`, TEST];
    if (node.name === 'ceil') return [`-flr(-${atLeast(ATOM, left)})`, SUM];
    if (node.name === 'not') return [`${atLeast(ATOM, left)}==0`, TEST];
    if (node.name === '!=') return [`(${atLeast(ATOM, left)}==${atLeast(ATOM, right)})==0`, TEST];
    // XPPAUT's own mod differs from ours when the divisor is negative.
    if (node.name === 'mod')
      return [
        `${atLeast(SUM, left)}-${atLeast(ATOM, right)}*flr(${atLeast(ATOM, left)}/${atLeast(ATOM, right)})`,
        SUM,
      ];
    if (/^\W/.test(node.name)) return [atLeast(ATOM, left) + node.name + atLeast(ATOM, right), TEST];
    return [args.length ? `${node.name}(${args})` : node.name, ATOM];
  }

  const fold = treeFold<Piece>((node, operands) => {
    const piece = print(node, operands);
    return piece[0].length > LONGEST_PART ? [nameFor(piece[0]), ATOM] : piece;
  });
  return (root) => fold(root)[0];
}
