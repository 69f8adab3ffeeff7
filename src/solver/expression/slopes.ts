import { UNDEFINED } from './at-zero.ts';
import { add, call, constantOf, div, mul, name, neg, num, pow, sub, substitute } from './build.ts';
import { differentiate } from './differentiate.ts';
import type { Expression } from './tree.ts';
import { isSame, labelOf, operandsOf, treeFold, withOperands } from './walk.ts';

/** Over a shorter run, a difference loses more digits to rounding than Gauss's rule of three points does. */
const SHORT_RUN = 0.02;
const GAUSS_OFFSET = /* @__PURE__ */ Math.sqrt(0.15);
const GAUSS_WEIGHT = 5 / 18;
/** No model can have this name. */
const ARGUMENT = '#argument';

/** The mean derivative of a node by its first operand, as that goes from `from` to `from + run`. */
function meanDerivative(node: Expression, from: Expression, run: Expression): Expression {
  const derivative = differentiate(
    withOperands(node, [name(ARGUMENT), ...operandsOf(node).slice(1)]),
    ARGUMENT,
  );
  const [before, middle, after] = [-GAUSS_OFFSET, 0, GAUSS_OFFSET].map((offset) =>
    substitute(derivative, { [ARGUMENT]: add(from, mul(num(0.5 + offset), run)) }),
  );
  return add(middle, mul(num(GAUSS_WEIGHT), add(sub(before, middle), sub(after, middle))));
}

/**
 * Makes a function that gives (f(v) − f(0))/v for an expression f, in a form that keeps its digits, and those of its
 * derivatives, as v goes to zero and at zero itself. The rules are those of derivatives, for a chord.
 */
export function slopesFromZero(
  variable: string,
  atZero: (expression: Expression) => Expression,
): (expression: Expression) => Expression {
  const slopeOf: (expression: Expression) => Expression = treeFold<Expression>((node, [du, dv]) => {
    const start = atZero(node);
    if (start === node) return num(0);
    if (node.type === 'name') return num(1);
    const [u, v, w] = operandsOf(node);
    const quotient = div(sub(node, start), name(variable));
    /** The slope where the node equals `piece`, which need not be the piece that it starts on. */
    const along = (piece: Expression) => {
      if (isSame(atZero(piece), start)) return slopeOf(piece);
      return atZero(piece) === UNDEFINED
        ? quotient
        : call('if', sub(atZero(piece), start), quotient, slopeOf(piece));
    };
    /** For a smooth function of u, which bends little while u changes by less than `scale`. */
    const smooth = (scale: Expression) => {
      const run = mul(name(variable), du);
      const isShort = call('<', call('abs', run), mul(num(SHORT_RUN), scale));
      return call('if', isShort, mul(meanDerivative(node, atZero(u), run), du), quotient);
    };
    const power = (exponent: Expression) =>
      constantOf(atZero(u)) === 0
        ? mul(du, pow(u, sub(exponent, num(1))))
        : smooth(div(call('abs', atZero(u)), call('max', num(1), call('abs', exponent))));

    const label = labelOf(node);
    if (/^(a?(sin|cos|tan)h?|exp)$/.test(label)) return smooth(num(1));
    if (/^(ln|log)/.test(label)) return smooth(call('abs', atZero(u)));
    switch (label) {
      case 'negate':
        return neg(du);
      case '+':
        return add(du, dv);
      case '-':
        return sub(du, dv);
      case '*':
        return constantOf(atZero(v)) === 0 ? mul(u, dv) : add(mul(du, v), mul(atZero(u), dv));
      case '/':
        return div(sub(du, mul(start, dv)), v);
      case '^':
        return atZero(v) === v ? power(v) : slopeOf(call('exp', mul(v, call('ln', u))));
      case 'sqrt':
        return power(num(0.5));
      case 'abs':
        return call('if', call('>=', u, num(0)), along(u), along(neg(u)));
      case 'min':
      case 'max':
        return call('if', call(label === 'min' ? '<=' : '>=', u, v), along(u), along(v));
      case 'if':
        return call('if', u, along(v), along(w));
      case 'mod':
      case 'atan2':
        return quotient;
      default:
        // Steps and comparisons are flat as far as their first jump.
        return call('if', sub(node, start), quotient, num(0));
    }
  });
  return slopeOf;
}
