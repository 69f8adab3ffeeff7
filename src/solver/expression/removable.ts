import { UNDEFINED, valuesAtZero, type Assumptions } from './at-zero.ts';
import { constantOf, div, mul, name, namesIn, num, pow, rebuild, substitute } from './build.ts';
import { factorsOf } from './factors.ts';
import { slopesFromZero } from './slopes.ts';
import type { Expression } from './tree.ts';
import { isSame, labelOf, operandsOf, somePart, treeFold, withOperands } from './walk.ts';

/** A part of an expression, and the same as a fraction. The bottom is 1 unless it vanishes with the variable. */
interface Fraction {
  whole: Expression;
  top: Expression;
  bottom: Expression;
}

/** Each order multiplies the size of the expression. */
const HIGHEST_ORDER = 3;
/** An author who tests a variable against so small a number is guarding against 0/0, and means no threshold. */
const GUARD = 1e-6;
/** No model can have this name. */
const DIVISOR = '#divisor';
const ONE = /* @__PURE__ */ num(1);

/**
 * The same function, written so that it has its value and derivatives, to full accuracy, at and near a removable
 * singularity such as that of (1 − exp(−y))/y. An expression without one comes back as it is.
 */
export function removeSingularities(expression: Expression, assumptions: Assumptions): Expression {
  const divisors = divisorsIn(expression);
  let result = expression;
  // A sum such as x + y is treated as a variable of its own, if a function of it is divided by it.
  for (const sum of divisors.flatMap(factorsOf)) {
    const isFunctionOfIt = (node: Expression) =>
      node.type === 'call' && somePart(node, (part) => isSame(part, sum));
    if (sum.type !== 'binary' || !somePart(expression, isFunctionOfIt)) continue;
    const named = treeFold<Expression>((node, operands) =>
      isSame(node, sum) ? name(DIVISOR) : withOperands(node, operands),
    )(result);
    const regular = removeAtZero(named, DIVISOR, assumptions);
    if (regular !== named) result = substitute(regular, { [DIVISOR]: sum });
  }
  for (const variable of new Set(divisors.flatMap((divisor) => [...namesIn(divisor)]))) {
    if (assumptions.parameters[variable]) continue;
    const atZero = valuesAtZero(variable, assumptions);
    if (divisors.some((divisor) => constantOf(atZero(divisor)) === 0))
      result = removeAtZero(result, variable, assumptions);
  }
  return result;
}

function divisorsIn(node: Expression, found: Expression[] = []): Expression[] {
  if (node.type === 'binary' && node.operator === '/') found.push(node.right);
  if (node.type === 'binary' && node.operator === '^' && constantOf(node.right) < 0) found.push(node.left);
  for (const operand of operandsOf(node)) divisorsIn(operand, found);
  return found;
}

/** Clears fractions from the leaves up, and divides the variable out of any whose top and bottom both vanish. */
function removeAtZero(expression: Expression, variable: string, assumptions: Assumptions): Expression {
  const atZero = valuesAtZero(variable, assumptions);
  const slopeOf = slopesFromZero(variable, atZero);
  const vanishes = (part: Expression) => constantOf(atZero(part)) === 0;
  const regular = (whole: Expression): Fraction => ({ whole, top: whole, bottom: ONE });

  /** In if(y > 0) then (f(y)/y) else (f′(0)) the test has no more to do, and would spoil the derivative at zero. */
  function withoutGuard([test, ...branches]: Expression[], written: Expression[]): Expression | undefined {
    const sides = /^[<>=!]/.test(labelOf(test)) ? operandsOf(test) : [test];
    const isGuard = sides.every((side) => Math.abs(constantOf(atZero(side))) <= GUARD);
    const mended = branches.find((branch, index) => branch !== written[index + 1]);
    const isOnVariable = sides.some((side) => labelOf(side) === variable);
    return isGuard && isOnVariable && isSame(atZero(branches[0]), atZero(branches[1])) ? mended : undefined;
  }

  return treeFold<Fraction>((node, operands) => {
    const parts = operands.map(({ whole }) => whole);
    const whole = withOperands(node, parts);
    if (node.type === 'call' && node.name === 'if')
      return regular(withoutGuard(parts, operandsOf(node)) ?? whole);
    const divides = labelOf(node) === '/' || labelOf(node) === '^';
    const isPlain =
      operands.every(({ bottom }) => bottom === ONE) && !(divides && atZero(whole) === UNDEFINED);
    if (isPlain || node.type === 'call') return regular(whole);

    let [top, bottom] = asFraction(node, operands);
    for (let order = 0; order < HIGHEST_ORDER && vanishes(bottom) && vanishes(top); order++)
      [top, bottom] = [slopeOf(top), slopeOf(bottom)];
    if (atZero(top) === UNDEFINED || atZero(bottom) === UNDEFINED) return regular(whole);
    return vanishes(bottom) ? { whole, top, bottom } : regular(div(top, bottom));
  })(expression).whole;
}

function asFraction(node: Expression, [u, v]: Fraction[]): [top: Expression, bottom: Expression] {
  switch (labelOf(node)) {
    case 'negate':
      return [rebuild(node, [u.top]), u.bottom];
    case '*':
      return [mul(u.top, v.top), mul(u.bottom, v.bottom)];
    case '/':
      return isSame(u.bottom, v.bottom) ? [u.top, v.top] : [mul(u.top, v.bottom), mul(u.bottom, v.top)];
    case '^': {
      const size = num(-constantOf(v.whole));
      return constantOf(size) > 0
        ? [pow(u.bottom, size), pow(u.top, size)]
        : [pow(u.top, v.whole), pow(u.bottom, v.whole)];
    }
    default:
      return isSame(u.bottom, v.bottom)
        ? [rebuild(node, [u.top, v.top]), u.bottom]
        : [rebuild(node, [mul(u.top, v.bottom), mul(v.top, u.bottom)]), mul(u.bottom, v.bottom)];
  }
}
