import { add, constantOf, div, mul, name, neg, num, pow, sub } from '../expression/build.ts';
import { valuesAtZero, type Assumptions } from '../expression/at-zero.ts';
import { evaluate } from '../expression/compile.ts';
import { evaluateWidely } from '../expression/rescue.ts';
import { slopesFromZero } from '../expression/slopes.ts';
import type { Expression } from '../expression/tree.ts';
import { treeFold } from '../expression/walk.ts';
import { span } from '../numerics/geometry.ts';
import type { Model } from './types.ts';

/** An expression as v^order · rest. Zero has an infinite order. */
type Factored = [order: number, rest: Expression];

/** Places along an axis, as fractions of the window, that no model is likely to single out. */
const PROBES = [0.0137, 0.371, 0.829];
const BESIDE_AXIS = 0.01;

/** The rate r in v′ = v·r, or null when the equation does not vanish on the axis v = 0, or r is undefined all along it. */
export function perCapitaRate(model: Model, axis: 0 | 1): Expression | null {
  const variable = model.variables[axis];
  const equation = model.equations[axis];
  const [across, along] = axis ? [model.bounds.y, model.bounds.x] : [model.bounds.x, model.bounds.y];
  const holdsSomewhere = (rate: Expression, size: number, test: (value: number) => boolean) =>
    PROBES.some((fraction) => {
      const other = along[0] + fraction * span(along);
      const values = {
        ...model.parameters,
        [variable]: size,
        [model.variables[1 - axis]]: other,
        t: fraction,
      };
      const value = evaluate(rate, values);
      return test(Number.isFinite(value) ? value : evaluateWidely(rate, values));
    });
  const isDefined = (rate: Expression) => holdsSomewhere(rate, 0, Number.isFinite);

  const factored = factorOut(equation, variable);
  const visible = factored[0] >= 1 && raise(factored, variable, 1);
  if (visible && isDefined(visible)) return visible;
  // The factor may be hidden, as in 1 − exp(−v) or min(v, 1).
  const atZero = valuesAtZero(variable, assumptionsOf(model));
  if (constantOf(atZero(equation)) !== 0) return null;
  const hidden = slopesFromZero(variable, atZero)(equation);
  // An equation that is zero all through a strip beside the axis does not single the axis out.
  return isDefined(hidden) && holdsSomewhere(hidden, BESIDE_AXIS * span(across), Boolean) ? hidden : null;
}

/** What may be taken for granted on an axis: the parameters' values, and that a window without negative values needs none. */
export function assumptionsOf({ parameters, variables, bounds }: Model): Assumptions {
  return { parameters, nonNegative: variables.filter((_, axis) => (axis ? bounds.y : bounds.x)[0] >= 0) };
}

/** What is left of a factored expression when only v^taken is taken out. */
function raise([order, rest]: Factored, variable: string, taken: number): Expression {
  return order === Infinity ? rest : mul(pow(name(variable), num(order - taken)), rest);
}

function factorOut(expression: Expression, variable: string): Factored {
  return treeFold<Factored>((node, operands) => {
    if (node.type === 'name' && node.name === variable) return [1, num(1)];
    if (constantOf(node) === 0) return [Infinity, num(0)];
    if (operands.every(([order]) => order === 0)) return [0, node];
    const [left, right] = operands;
    if (node.type === 'negate') return [left[0], neg(left[1])];
    if (node.type === 'call' && node.name === 'if') {
      const branches = operands.slice(1);
      const order = Math.min(...branches.map(([order]) => order));
      return [
        order,
        { ...node, args: [node.args[0], ...branches.map((branch) => raise(branch, variable, order))] },
      ];
    }
    if (node.type !== 'binary') return [0, node];
    switch (node.operator) {
      case '*':
        return [left[0] + right[0], mul(left[1], right[1])];
      case '/':
        return right[0] === Infinity ? [0, node] : [left[0] - right[0], div(left[1], right[1])];
      case '^': {
        // A fractional power of a product may not be split: (x²)^0.5 is |x|.
        const exponent = constantOf(node.right);
        const splits = Number.isInteger(exponent) || (node.left.type === 'name' && !Number.isNaN(exponent));
        return splits && Number.isFinite(left[0])
          ? [left[0] * exponent, pow(left[1], node.right)]
          : [0, node];
      }
      default: {
        const order = Math.min(left[0], right[0]);
        const join = node.operator === '+' ? add : sub;
        return [order, order ? join(raise(left, variable, order), raise(right, variable, order)) : node];
      }
    }
  })(expression);
}
