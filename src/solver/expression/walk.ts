import type { Expression } from './tree.ts';

export function operandsOf(node: Expression): Expression[] {
  if (node.type === 'binary') return [node.left, node.right];
  if (node.type === 'negate') return [node.operand];
  return node.type === 'call' ? node.args : [];
}

/** What a node is, apart from its operands: its value, name, function or sign, or "negate". */
export function labelOf(node: Expression): string {
  if (node.type === 'number') return String(node.value);
  if (node.type === 'binary') return node.operator;
  return node.type === 'negate' ? node.type : node.name;
}

/** Whether two trees are written alike. */
export function isSame(one: Expression, other: Expression): boolean {
  if (one === other) return true;
  if (one.type !== other.type || labelOf(one) !== labelOf(other)) return false;
  const operands = operandsOf(other);
  return operandsOf(one).every((operand, index) => isSame(operand, operands[index]));
}

/** Whether any part of a tree passes a test. It remembers nothing, which is quicker than a fold on a tree as typed. */
export function somePart(node: Expression, test: (part: Expression) => boolean): boolean {
  return test(node) || operandsOf(node).some((operand) => somePart(operand, test));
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
