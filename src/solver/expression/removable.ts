import { UNDEFINED, valuesAtZero, type Assumptions } from './at-zero.ts';
import { constantOf, div, mul, name, num, pow, rebuild, substitute } from './build.ts';
import { factorsOf } from './factors.ts';
import { slopesFromZero } from './slopes.ts';
import type { Expression } from './tree.ts';
import { isSame, labelOf, operandsOf, treeFold, withOperands } from './walk.ts';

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
  const [names, divisors] = [new Set<string>(), [] as Expression[]];
  const gatherNames = treeFold((node) => node.type === 'name' && names.add(node.name));
  treeFold((node) => {
    const [u, v] = operandsOf(node);
    const divisor = labelOf(node) === '/' ? v : labelOf(node) === '^' && constantOf(v) < 0 ? u : null;
    if (!divisor) return;
    gatherNames(divisor);
    if (divisor.type !== 'name') divisors.push(...factorsOf(divisor).filter(({ type }) => type === 'binary'));
  })(expression);

  let result = expression;
  // A sum such as x + y is treated as a variable of its own, if a function of it is divided by it.
  for (const divisor of divisors.filter((each) => isInsideCall(each, expression))) {
    const named = treeFold<Expression>((node, operands) =>
      isSame(node, divisor) ? name(DIVISOR) : withOperands(node, operands),
    )(result);
    const regular = removeAtZero(named, DIVISOR, assumptions);
    if (regular !== named) result = substitute(regular, { [DIVISOR]: divisor });
  }
  for (const each of names)
    if (!assumptions.parameters[each]) result = removeAtZero(result, each, assumptions);
  return result;
}

function isInsideCall(part: Expression, expression: Expression): boolean {
  const holdsPart = treeFold<boolean>((node, operands) => operands.includes(true) || isSame(node, part));
  return treeFold<boolean>(
    (node, operands) => operands.includes(true) || (node.type === 'call' && holdsPart(node)),
  )(expression);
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
