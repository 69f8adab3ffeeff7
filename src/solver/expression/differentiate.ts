import { add, call, constantOf, div, mul, neg, num, pow, sub } from './build.ts';
import type { Expression } from './tree.ts';
import { treeFold, operandsOf } from './walk.ts';

/** The exact derivative. It shares branches with `expression`, so repeated derivatives stay small. */
export function differentiate(expression: Expression, name: string): Expression {
  return treeFold<Expression>((node, slopes) => {
    if (node.type === 'name') return num(node.name === name ? 1 : 0);
    if (node.type === 'number' || slopes.every((slope) => constantOf(slope) === 0)) return num(0);
    if (node.type === 'negate') return neg(slopes[0]);
    return chainRule(node.type === 'call' ? node.name : node.operator, node, slopes);
  })(expression);
}

function chainRule(operation: string, node: Expression, [du, dv, dw]: Expression[]): Expression {
  const [u, v] = operandsOf(node);
  const one = num(1);
  const square = (base: Expression) => pow(base, num(2));
  switch (operation) {
    case '+':
      return add(du, dv);
    case '-':
      return sub(du, dv);
    case '*':
      return add(mul(du, v), mul(u, dv));
    case '/':
      // No power of v appears, which could overflow where u/v does not.
      return div(sub(du, mul(node, dv)), v);
    case '^': {
      // As u → 0, u^v ln u → 0; the formula alone would give 0 × ∞ on an axis.
      const logarithm = constantOf(u) > 0 ? call('ln', u) : call('if', u, call('ln', u), num(0));
      return add(mul(mul(v, pow(u, sub(v, one))), du), mul(mul(node, logarithm), dv));
    }
    case 'sin':
      return mul(call('cos', u), du);
    case 'cos':
      return neg(mul(call('sin', u), du));
    case 'tan':
      return mul(add(one, square(node)), du);
    case 'asin':
      return div(du, call('sqrt', sub(one, square(u))));
    case 'acos':
      return neg(div(du, call('sqrt', sub(one, square(u)))));
    case 'atan':
      return div(du, add(one, square(u)));
    case 'atan2':
      return div(sub(mul(v, du), mul(u, dv)), add(square(u), square(v)));
    case 'sinh':
      return mul(call('cosh', u), du);
    case 'cosh':
      return mul(call('sinh', u), du);
    case 'tanh':
      return mul(sub(one, square(node)), du);
    case 'exp':
      return mul(du, node);
    case 'ln':
    case 'log':
      return div(du, u);
    case 'log10':
      return div(du, mul(u, call('ln', num(10))));
    case 'sqrt':
      return div(du, mul(num(2), node));
    case 'abs':
      return mul(call('sign', u), du);
    case 'min':
      return call('if', call('<=', u, v), du, dv);
    case 'max':
      return call('if', call('>=', u, v), du, dv);
    case 'mod':
      return sub(du, mul(call('flr', div(u, v)), dv));
    case 'if':
      return call('if', u, dv, dw);
    default:
      // Steps and comparisons are flat wherever they are continuous.
      return num(0);
  }
}
