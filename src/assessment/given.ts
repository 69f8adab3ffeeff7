import { constantOf } from '../solver/expression/build.ts';
import type { Expression } from '../solver/expression/tree.ts';
import { operandsOf } from '../solver/expression/walk.ts';
import { rounded } from './tidy.ts';

/** A name, a number or a plain fraction, without its sign. */
function atomOf(node: Expression): string | undefined {
  if (node.type === 'name') return node.name;
  const isQuotient = node.type === 'binary' && node.operator === '/';
  const value = isQuotient ? constantOf(node.left) / constantOf(node.right) : constantOf(node);
  return Number.isNaN(value) ? undefined : String(rounded(Math.abs(value), 9));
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
    each.type === 'negate' || (each.type === 'binary' && family.includes(each.operator) && !atomOf(each))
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
export function restatesGiven(typed: Expression, given: Expression, workedOut: Expression): boolean {
  if (atomOf(typed) !== undefined || shapeOf(typed) === shapeOf(workedOut)) return false;
  return shapeOf(typed) === shapeOf(given) || (holdsAllOf(typed, given) && !holdsAllOf(workedOut, given));
}
