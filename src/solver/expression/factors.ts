import { call, constantOf, div, mul, num, sub } from './build.ts';
import type { Expression } from './tree.ts';
import { treeFold } from './walk.ts';

function distinct(expressions: Expression[]): Expression[] {
  return [...new Map(expressions.map((each) => [JSON.stringify(each), each])).values()];
}

/** The factors, as written and each once, that can make an expression zero: x²(y − 1)/z has x and y − 1. */
export function factorsOf(expression: Expression): Expression[] {
  if (expression.type === 'number') return expression.value === 0 ? [expression] : [];
  if (expression.type === 'negate') return factorsOf(expression.operand);
  if (expression.type === 'call') {
    if (expression.name === 'exp') return [];
    if (['abs', 'sqrt'].includes(expression.name)) return expression.args.flatMap(factorsOf);
  }
  if (expression.type === 'binary') {
    const { operator, left, right } = expression;
    if (operator === '*') return distinct([left, right].flatMap(factorsOf));
    if (operator === '/') return factorsOf(left);
    if (operator === '^') return constantOf(right) <= 0 ? [] : factorsOf(left);
  }
  return [expression];
}

/** Collects, from every part of a tree, the factors of what `pick` returns for it. */
function collect(expression: Expression, pick: (part: Expression) => Expression[]): Expression[] {
  return treeFold<Expression[]>((part, [first = [], second = [], third = []]) => {
    if (part.type === 'call' && part.name === 'if') {
      // What lies in one branch counts only where that branch is taken.
      second = second.map((each) => call('if', part.args[0], each, num(1)));
      third = third.map((each) => call('if', part.args[0], num(1), each));
    }
    return distinct([...pick(part).flatMap(factorsOf), ...first, ...second, ...third]);
  })(expression);
}

/** Expressions at whose zeros this one has no value, such as its denominators. */
export function polesOf(expression: Expression): Expression[] {
  return collect(expression, (part) => {
    if (part.type === 'call') {
      if (part.name === 'tan') return [call('cos', ...part.args)];
      return /^(ln|log)/.test(part.name) ? part.args : [];
    }
    if (part.type !== 'binary') return [];
    const { operator, left, right } = part;
    if (operator !== '^') return operator === '/' ? [right] : [];
    if (Number.isNaN(constantOf(right))) return [call('if', call('<', right, num(0)), left, num(1))];
    return constantOf(right) < 0 ? [left] : [];
  });
}

/** Expressions at whose zeros this one may jump. */
export function jumpsOf(expression: Expression): Expression[] {
  return collect(expression, (part) => {
    if (part.type !== 'call') return [];
    const [u, v] = part.args;
    if (/^[<>=!]/.test(part.name)) return [sub(u, v)];
    if (/^(flr|ceil|mod)$/.test(part.name)) return [call('sin', mul(call('pi'), v ? div(u, v) : u))];
    if (part.name === 'atan2') return [sub(call('pi'), call('abs', part))];
    return /^(sign|heav)$/.test(part.name) ? [u] : [];
  });
}
