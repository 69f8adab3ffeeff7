import { neg } from '../../solver/expression/build.ts';
import type { Expression } from '../../solver/expression/tree.ts';
import { operandsOf, withOperands } from '../../solver/expression/walk.ts';

/** Every tree that differs from this one at one node, which `change` replaces. */
function alterations(node: Expression, change: (node: Expression) => Expression[]): Expression[] {
  const operands = operandsOf(node);
  const deeper = operands.flatMap((operand, index) =>
    alterations(operand, change).map((altered) => withOperands(node, operands.with(index, altered))),
  );
  return [...change(node), ...deeper];
}

/** The two parts of a sum or a difference, each with its sign. Anything else has none. */
function summandsOf(node: Expression): Expression[] {
  if (node.type !== 'binary' || !'+-'.includes(node.operator)) return [];
  return [node.left, node.operator === '+' ? node.right : neg(node.right)];
}

/** The terms of a sum, each with its sign. */
export function termsOf(node: Expression): Expression[] {
  const summands = summandsOf(node);
  return summands.length ? summands.flatMap(termsOf) : [node];
}

/** The expression with one term left out, of any of its sums. */
export const withoutOneTerm = (expression: Expression): Expression[] => alterations(expression, summandsOf);

export const withOneSignTurned = (expression: Expression): Expression[] =>
  alterations(expression, (node) =>
    node.type === 'binary' && '+-'.includes(node.operator)
      ? [
          { ...node, operator: node.operator === '+' ? '-' : '+' },
          { ...node, left: neg(node.left) },
        ]
      : [],
  );

export const withoutOneFactor = (expression: Expression): Expression[] =>
  alterations(expression, (node) => {
    if (node.type !== 'binary') return [];
    return node.operator === '*' ? [node.left, node.right] : node.operator === '/' ? [node.left] : [];
  });
