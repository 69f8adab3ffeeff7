import { add, call, div, mul, num, sub } from './build.ts';
import type { Expression } from './tree.ts';
import { treeFold, operandsOf, withOperands } from './walk.ts';

const ROUNDING = 2 * Number.EPSILON;
const STEP = /^([<>=!&|]|heav|sign$|flr|ceil|not)/;

const abs = (expression: Expression): Expression => call('abs', expression);

/**
 * An expression for how far rounding, of the inputs and on the way, can move this one's value.
 * A value below it counts as zero. Unlike a fixed tolerance, that holds at every scale.
 */
export function roundingError(expression: Expression): Expression {
  return treeFold<Expression>((node, errors) => {
    if (node.type === 'negate') return errors[0];
    // A value beside a jump is as exact as any. Counting the jump as error would let it pass for a zero.
    if (node.type === 'call' && STEP.test(node.name)) return num(0);
    if (node.type === 'call' && node.name === 'if') return call('if', node.args[0], errors[1], errors[2]);
    if (node.type === 'call' && node.name === 'mod')
      return add(errors[0], mul(abs(div(node.args[0], node.args[1])), errors[1]));
    if (node.type === 'binary' && node.operator !== '^') {
      const { operator, left, right } = node;
      if (operator === '*') return add(mul(errors[0], abs(right)), mul(abs(left), errors[1]));
      if (operator === '/') return div(add(errors[0], mul(abs(node), errors[1])), abs(right));
      return add(errors[0], errors[1]);
    }
    const own = node.type === 'number' ? num(ROUNDING * Math.abs(node.value)) : mul(num(ROUNDING), abs(node));
    if (errors.length === 0) return own;
    // An exponent stays as it is: a negative base needs it whole.
    const moved = operandsOf(node).map((operand, index) =>
      node.type === 'binary' && index === 1 ? operand : add(operand, errors[index]),
    );
    return add(own, abs(sub(withOperands(node, moved), node)));
  })(expression);
}
