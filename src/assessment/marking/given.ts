import { constantOf, num } from '../../solver/expression/build.ts';
import type { Expression } from '../../solver/expression/tree.ts';
import { operandsOf, treeFold, withOperands } from '../../solver/expression/walk.ts';
import { fractionFor } from '../exercise/tidy.ts';

/** Writes 0.5 as 1/2, so that the spelling of a number hides nothing. Signs play no part here. */
function inWholeNumbers(expression: Expression): Expression {
  return treeFold<Expression>((node, operands) => {
    if (node.type !== 'number') return withOperands(node, operands);
    const size = Math.abs(node.value);
    return (size % 1 !== 0 && fractionFor(size)) || num(size);
  })(expression);
}

function isPlainNumber(node: Expression): boolean {
  if (node.type === 'negate') return isPlainNumber(node.operand);
  const parts = node.type === 'binary' && node.operator === '/' ? operandsOf(node) : [node];
  return parts.every((part) => !Number.isNaN(constantOf(part)));
}

function atomOf(node: Expression): string | undefined {
  return node.type === 'name' ? node.name : node.type === 'number' ? String(node.value) : undefined;
}

/** What no rearrangement changes. Ones and zeros come and go too easily to count. */
function atomsOf(node: Expression): string[] {
  const atom = atomOf(node);
  if (atom === undefined) return operandsOf(node).flatMap(atomsOf);
  return atom === '0' || atom === '1' ? [] : [atom];
}

function holdsAllOf(expression: Expression, other: Expression): boolean {
  const left = atomsOf(expression);
  return atomsOf(other).every((atom) => left.includes(atom) && left.splice(left.indexOf(atom), 1));
}

/** A text that is the same whatever the signs, the order of terms and factors, and the brackets among them. */
function shapeOf(node: Expression): string {
  if (node.type === 'negate') return shapeOf(node.operand);
  const atom = atomOf(node);
  if (atom !== undefined) return atom;
  const operator = node.type === 'binary' ? node.operator : node.type === 'call' ? node.name : '';
  const family = ['+-', '*/'].find((signs) => signs.includes(operator));
  if (!family) return `${operator}(${operandsOf(node).map(shapeOf)})`;
  const membersOf = (each: Expression): string[] =>
    each.type === 'negate' || (each.type === 'binary' && family.includes(each.operator))
      ? operandsOf(each).flatMap(membersOf)
      : [shapeOf(each)];
  const neutral = family === '+-' ? '0' : '1';
  const members = membersOf(node).filter((member) => member !== neutral);
  return members.length > 1 ? `${family}(${members.sort()})` : (members[0] ?? neutral);
}

/**
 * Whether an answer of the right value is still the question's own expression, rearranged or padded.
 * Each test applies only where it tells the question from the worked-out answer.
 */
export function restatesGiven(answer: Expression, question: Expression, worked: Expression): boolean {
  const [typed, given, workedOut] = [answer, question, worked].map(inWholeNumbers);
  if (isPlainNumber(answer) || shapeOf(typed) === shapeOf(workedOut)) return false;
  return shapeOf(typed) === shapeOf(given) || (holdsAllOf(typed, given) && !holdsAllOf(workedOut, given));
}
