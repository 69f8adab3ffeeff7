import type { Expression } from './tree.ts';

export function operandsOf(node: Expression): Expression[] {
  if (node.type === 'binary') return [node.left, node.right];
  if (node.type === 'negate') return [node.operand];
  return node.type === 'call' ? node.args : [];
}

export function withOperands(node: Expression, operands: Expression[]): Expression {
  if (operandsOf(node).every((operand, index) => operand === operands[index])) return node;
  if (node.type === 'binary') return { ...node, left: operands[0], right: operands[1] };
  if (node.type === 'negate') return { ...node, operand: operands[0] };
  return node.type === 'call' ? { ...node, args: operands } : node;
}

/** Makes a function that folds trees from the leaves up. It visits a shared branch once. */
export function treeFold<T>(combine: (node: Expression, operands: T[]) => T): (root: Expression) => T {
  const done = new Map<Expression, T>();
  return function fold(node) {
    if (!done.has(node)) done.set(node, combine(node, operandsOf(node).map(fold)));
    return done.get(node)!;
  };
}

/** The depth of a tree, and how many nodes it has when it is written out in full. */
export function measure(expression: Expression): { depth: number; size: number } {
  return treeFold<{ depth: number; size: number }>((_, operands) => ({
    depth: 1 + Math.max(0, ...operands.map(({ depth }) => depth)),
    size: operands.reduce((total, { size }) => total + size, 1),
  }))(expression);
}
