import { add, call, div, mul, num, sub } from './expression/build.ts';
import type { Expression } from './expression/tree.ts';

const ROUNDING = 2 * Number.EPSILON;

const abs = (expression: Expression): Expression => call('abs', expression);

/**
 * An expression for how far rounding, of the inputs and on the way, can move this one's value.
 * A value below it counts as zero. Unlike a fixed tolerance, that holds at every scale.
 */
export function roundingError(expression: Expression): Expression {
  const own = mul(num(ROUNDING), abs(expression));
  const shifted = (input: Expression) => add(input, roundingError(input));
  const effectOf = (changed: Expression) => add(own, abs(sub(changed, expression)));
  switch (expression.type) {
    case 'negate':
      return roundingError(expression.operand);
    case 'call':
      return effectOf({ ...expression, args: expression.args.map(shifted) });
    case 'binary': {
      const { operator, left, right } = expression;
      if (operator === '^') return effectOf({ ...expression, left: shifted(left) });
      const [ofLeft, ofRight] = [roundingError(left), roundingError(right)];
      if (operator === '*') return add(mul(ofLeft, abs(right)), mul(abs(left), ofRight));
      if (operator === '/') return div(add(ofLeft, mul(abs(expression), ofRight)), abs(right));
      return add(ofLeft, ofRight);
    }
    default:
      return own;
  }
}
