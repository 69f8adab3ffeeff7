import { call, neg, num, pow } from './expression/build.ts';
import type { Expression } from './expression/tree.ts';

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
    if (operator === '^' && right.type === 'number') return right.value > 0 ? factorsOf(left) : [];
  }
  return [expression];
}

/** Collects, from every part of a tree, the factors of what `pick` returns for it. */
function collect(expression: Expression, pick: (part: Expression) => Expression[]): Expression[] {
  const parts =
    expression.type === 'binary'
      ? [expression.left, expression.right]
      : expression.type === 'call'
        ? expression.args
        : expression.type === 'negate'
          ? [expression.operand]
          : [];
  return distinct([...pick(expression).flatMap(factorsOf), ...parts.flatMap((part) => collect(part, pick))]);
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
    if (right.type === 'number') return right.value < 0 ? [left] : [];
    // The base where the exponent turns out negative, and otherwise 1.
    return [pow(left, call('max', num(0), call('sign', neg(right))))];
  });
}

/** Expressions at whose zeros this one may jump. */
export function jumpsOf(expression: Expression): Expression[] {
  return collect(expression, (part) =>
    part.type === 'call' && ['sign', 'heav'].includes(part.name) ? part.args : [],
  );
}
