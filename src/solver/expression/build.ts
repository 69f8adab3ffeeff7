import type { BinaryOperator, Expression } from './tree.ts';
import { treeFold, withOperands } from './walk.ts';

export function num(value: number): Expression {
  return { type: 'number', value };
}

export function name(name: string): Expression {
  return { type: 'name', name };
}

export function call(name: string, ...args: Expression[]): Expression {
  return { type: 'call', name, args };
}

/** A node just as it is given. The constructors below tidy up instead. */
export function binary(operator: BinaryOperator, left: Expression, right: Expression): Expression {
  return { type: 'binary', operator, left, right };
}

/** The value of a number, signed or not; NaN for anything else, so that arithmetic on it yields no constant. */
export function constantOf(node: Expression): number {
  if (node.type === 'negate') return -constantOf(node.operand);
  return node.type === 'number' ? node.value : NaN;
}

function folded(value: number): Expression | undefined {
  return Number.isFinite(value) ? num(value || 0) : undefined;
}

export function neg(operand: Expression): Expression {
  return (
    folded(-constantOf(operand)) ??
    (operand.type === 'negate' ? operand.operand : { type: 'negate', operand })
  );
}

export function add(left: Expression, right: Expression): Expression {
  const [a, b] = [constantOf(left), constantOf(right)];
  if (a === 0) return right;
  if (b === 0) return left;
  if (right.type === 'negate' || b < 0) return sub(left, neg(right));
  return folded(a + b) ?? binary('+', left, right);
}

export function sub(left: Expression, right: Expression): Expression {
  const [a, b] = [constantOf(left), constantOf(right)];
  if (b === 0) return left;
  if (a === 0) return neg(right);
  if (right.type === 'negate' || b < 0) return add(left, neg(right));
  return folded(a - b) ?? binary('-', left, right);
}

export function mul(left: Expression, right: Expression): Expression {
  const [a, b] = [constantOf(left), constantOf(right)];
  if (a === 0 || b === 0) return num(0);
  if (Math.abs(a) === 1) return a > 0 ? right : neg(right);
  if (Math.abs(b) === 1) return b > 0 ? left : neg(left);
  if (left.type === 'negate') return neg(mul(left.operand, right));
  if (right.type === 'negate') return neg(mul(left, right.operand));
  return folded(a * b) ?? (Number.isNaN(b) ? binary('*', left, right) : binary('*', right, left));
}

export function div(left: Expression, right: Expression): Expression {
  const [a, b] = [constantOf(left), constantOf(right)];
  if (b === 1 || (a === 0 && b !== 0)) return left;
  if (left.type === 'negate') return neg(div(left.operand, right));
  // A fraction such as 1/3 reads better than its decimals.
  return Number.isInteger(a / b) ? num(a / b) : binary('/', left, right);
}

export function pow(base: Expression, exponent: Expression): Expression {
  const [a, b] = [constantOf(base), constantOf(exponent)];
  if (b === 0 || a === 1) return num(1);
  if (b === 1) return base;
  return Number.isInteger(a ** b) && Number.isFinite(b) ? num(a ** b) : binary('^', base, exponent);
}

/** A node with other operands, tidied as the constructors above do it. */
export function rebuild(node: Expression, operands: Expression[]): Expression {
  const [u, v] = operands;
  if (node.type === 'binary')
    return { '+': add, '-': sub, '*': mul, '/': div, '^': pow }[node.operator](u, v);
  return node.type === 'negate' ? neg(u) : withOperands(node, operands);
}

/** Replaces names, all at once: what is put in is not searched again. */
export function substitute(expression: Expression, replacements: Record<string, Expression>): Expression {
  return treeFold<Expression>((node, operands) =>
    node.type === 'name' && Object.hasOwn(replacements, node.name)
      ? replacements[node.name]
      : withOperands(node, operands),
  )(expression);
}

export function namesIn(expression: Expression): Set<string> {
  const names = new Set<string>();
  treeFold((node) => node.type === 'name' && names.add(node.name))(expression);
  return names;
}
