// What a question tells the student is read from its own text, so that the marking cannot disagree with it.
import { namesIn, num, substitute } from '../../solver/expression/build.ts';
import { parseExpression } from '../../solver/expression/parse.ts';
import type { Scope } from '../../solver/expression/scope.ts';
import type { Expression } from '../../solver/expression/tree.ts';
import { treeFold, withOperands } from '../../solver/expression/walk.ts';
import type { Range } from '../../solver/numerics/geometry.ts';
import { InputError } from '../../shared/input-error.ts';
import { modelOf } from './draw.ts';
import type { Variant } from './exercise.ts';
import { evaluateExactly } from './formulas.ts';
import { MATH } from './markup.ts';
import { readShorthand } from './shorthand.ts';
import { fillText } from './text.ts';

/** The names that a question defines. A function has `inputs`. No value holds another defined name. */
export type Definitions = Map<string, { inputs?: string[]; value: Expression }>;

const TEX_NAME = /\\?[A-Za-z]+(?:_\{?\w+\}?)?/.source;
const DEFINITION = new RegExp(`^(${TEX_NAME})\\s*(?:\\(([^()]+)\\)\\s*)?=([^=]+)$`);
const RELATION = /([<>]|\\[lg]eq?(?![a-z]))/;
const SHARE = new RegExp(`(?:fraction|share|proportion|probability)\\s+\\$(${TEX_NAME})\\$`, 'g');

const nameOf = (tex: string): string => tex.replace(/^\\(var)?|[{}\s]|_(?=\{?\d)/g, '');

/** The formulas of the question, line by line, before the numbers are put in. */
function statementsOf({ exercise }: Variant): string[] {
  return exercise.question
    .split(MATH)
    .filter((_, index) => index % 2)
    .flatMap((tex) => tex.replace(/\\(begin|end)\{\w+\}|[$&]/g, '').split(/\\\\(?:\[\S+\])?|\\q?quad/))
    .map((line) => line.trim().replace(/[.,;]$/, ''));
}

/** One side of a statement, with the student's numbers. Undefined where it is no expression in this scope. */
function readSide(variant: Variant, tex: string, scope: Scope): Expression | undefined {
  if (!tex.trim()) return undefined;
  // A parameter e that has no stated value must not pass for Euler's number.
  const hidden = Object.hasOwn(variant.set, 'e') && !scope.names.includes('e') ? ['e'] : [];
  try {
    const text = fillText(`$${tex}$`, variant).slice(1, -1);
    const wider = { ...scope, names: [...scope.names, ...hidden] };
    const side = readShorthand(text, wider, false, (long) => parseExpression(long, wider));
    return hidden.some((name) => namesIn(side).has(name)) ? undefined : side;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
}

export function scopeOf(unknowns: readonly string[], definitions: Definitions): Scope {
  const entries = [...definitions];
  return {
    names: [...unknowns, ...entries.filter(([, { inputs }]) => !inputs).map(([name]) => name)],
    functions: new Map(entries.flatMap(([name, { inputs }]) => (inputs ? [[name, inputs.length]] : []))),
  };
}

/** Puts each defined name's meaning in its place. */
export function writeOut(expression: Expression, definitions: Definitions): Expression {
  return treeFold<Expression>((node, operands) => {
    const meaning = 'name' in node && definitions.get(node.name);
    if (!meaning) return withOperands(node, operands);
    const { inputs = [], value } = meaning;
    return substitute(value, Object.fromEntries(inputs.map((name, index) => [name, operands[index]])));
  })(expression);
}

/**
 * A Dulac function may use the model's parameters, unless the exercise hides them: it is judged by what it does. The
 * exception is e, which stays Euler's number unless the equations show it as a letter.
 */
function lettersOf({ exercise, set }: Variant): Definitions {
  if (exercise.kind !== 'dulac') return new Map();
  const lists = exercise.question.matchAll(/\{\{\s*equations\s*:([^}]*)/g);
  const letters = [...lists].flatMap(([, list]) => list.match(/[^\s,]+/g) ?? []);
  const names = Object.keys(set).filter(
    (name) => letters.includes(name) || (name !== 'e' && !exercise.hidesParameters),
  );
  return new Map(names.map((name) => [name, { value: num(set[name]) }]));
}

/** What the question defines by numbers and `unknowns`, as in $\beta = 2$ or $q(x) = 1 + x^2$. */
export function statedDefinitions(variant: Variant, unknowns: readonly string[]): Definitions {
  const { model } = variant.exercise;
  const varying = [...unknowns, ...(model ? modelOf(model).variables : [])];
  const found = statementsOf(variant).flatMap((statement) => {
    const [, name, inputs, tex] = DEFINITION.exec(statement) ?? [];
    return name ? [{ name: nameOf(name), inputs: inputs?.split(',').map(nameOf), tex: tex.trim() }] : [];
  });
  const candidates = found.filter(
    ({ name, inputs = [], tex }) =>
      !varying.includes(name) &&
      inputs.every((input) => /^[a-z]/i.test(input)) &&
      found.every((other) => other.name !== name || other.tex === tex),
  );
  const definitions = lettersOf(variant);
  // A definition may use one that stands after it.
  for (let known = -1; known < definitions.size;) {
    known = definitions.size;
    for (const { name, inputs, tex } of candidates.filter((each) => !definitions.has(each.name))) {
      const others = new Map([...definitions].filter(([other]) => !inputs?.includes(other)));
      const side = readSide(variant, tex, scopeOf([...new Set([...unknowns, ...(inputs ?? [])])], others));
      if (side) definitions.set(name, { inputs, value: writeOut(side, others) });
    }
  }
  return definitions;
}

/** The limits that the question sets on a name, by inequalities or by calling it a fraction. Others are infinite. */
export function statedRange(variant: Variant, name: string): Range {
  const isShare = [...variant.exercise.question.matchAll(SHARE)].some(([, tex]) => nameOf(tex) === name);
  const range: Range = isShare ? [0, 1] : [-Infinity, Infinity];
  for (const pieces of statementsOf(variant).map((statement) => statement.split(RELATION))) {
    const place = pieces.findIndex((piece) => nameOf(piece.trim()) === name);
    for (const way of place < 0 ? [] : [-1, 1]) {
      const limit = readSide(variant, pieces[place + 2 * way] ?? '', { names: [] });
      const isUpper = /<|\\l/.test(pieces[place + way]) === way > 0;
      if (limit) range[Number(isUpper)] = evaluateExactly(limit, {});
    }
  }
  return range;
}
