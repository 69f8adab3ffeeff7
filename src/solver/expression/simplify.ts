import { call, namesIn, num } from './build.ts';
import {
  collect,
  constant,
  degree,
  EULER,
  type Factor,
  factorsKey,
  joinSigned,
  multiplyTerms,
  scale,
  type Sum,
  sumKey,
  type Term,
  valueOf,
  writeSum,
  writeTerm,
} from './terms.ts';
import { toText } from './text.ts';
import type { Expression } from './tree.ts';
import { treeFold, measure } from './walk.ts';

const LARGEST_INPUT = 20_000;
const MOST_PRODUCTS = 5000;
const MOST_TERMS = 60;

/** Thrown to give up: the expansion is too long to be worth reading, or it divides by zero. */
class Untidy extends Error {}

/**
 * Tidies an expression for a reader: multiplies out, cancels powers, and collects the terms that are alike in
 * `variables`. The value stays the same wherever the input has one. What would grow too long comes back unchanged.
 */
export function simplify(expression: Expression, variables: readonly string[] = []): Expression {
  if (measure(expression).size > LARGEST_INPUT) return expression;
  try {
    return writeGrouped(expandFully(expression), variables);
  } catch (error) {
    if (error instanceof Untidy) return expression;
    throw error;
  }
}

function expandFully(expression: Expression): Sum {
  let products = 0;

  function multiply(left: Sum, right: Sum): Sum {
    if ((products += left.length * right.length) > MOST_PRODUCTS) throw new Untidy();
    return collect(left.flatMap((a) => right.map((b) => multiplyTerms(a, b))));
  }

  /** Opens the brackets that hold fractions first, so that (1 + x) can still cancel a 1/(1 + x) inside them. */
  function open(term: Term): Sum {
    const brackets = term.factors.filter(
      ({ terms, exponent }) => terms && isWhole(exponent) && valueOf(exponent) > 0,
    );
    const next = brackets.find(holdsFraction) ?? brackets[0];
    if (!next) return [term];
    const rest = multiplyTerms(term, { coefficient: 1, factors: [{ ...next, exponent: constant(-1) }] });
    if (valueOf(next.exponent) > MOST_TERMS) throw new Untidy();
    return multiply([rest], next.terms!).flatMap(open);
  }

  function expand(sum: Sum): Sum {
    const expanded = collect(sum.flatMap(open));
    const isUsable =
      expanded.length <= MOST_TERMS && expanded.every(({ coefficient }) => Number.isFinite(coefficient));
    if (!isUsable) throw new Untidy();
    return expanded;
  }

  /** A sum as at most one term, in brackets if need be. */
  function bracket(sum: Sum): Sum {
    if (sum.length <= 1) return sum;
    const expanded = expand(sum);
    return expanded.length <= 1
      ? expanded
      : single({ key: sumKey(expanded), base: writeSum(expanded), terms: sum });
  }

  function power(base: Sum, exponent: Sum): Sum {
    const value = valueOf(exponent);
    if (value === 0) return constant(1);
    const [term] = bracket(base);
    if (!term && value > 0) return [];
    if (!term) throw new Untidy();
    const { coefficient, factors } = term;
    // Only a whole power may be shared out among factors of unknown sign.
    const isPlain = coefficient === 1 && factors.length === 1 && valueOf(factors[0].exponent) === 1;
    if (isWhole(exponent) || isPlain) {
      const raised = factors.map((factor) => ({ ...factor, exponent: multiply(factor.exponent, exponent) }));
      return [{ coefficient: isPlain ? 1 : coefficient ** value, factors: raised }];
    }
    const expanded = expand([term]);
    return single({ key: sumKey(expanded), base: writeSum(expanded) }, exponent);
  }

  /** Joins terms whose numerators add up to their denominator: x/(a + x) + a/(a + x) is 1. */
  function cancelDenominators(sum: Sum): Sum {
    for (const term of sum) {
      for (const factor of term.factors) {
        if (!factor.terms || !(valueOf(factor.exponent) <= -1)) continue;
        // Any term of the denominator may be the one that this numerator is a multiple of.
        const parts = expand(factor.terms);
        const zero = [...single(factor), ...scale(parts, -1)];
        for (const part of parts) {
          const quotient = multiply([term], power([part], constant(-1)));
          const joined = collect([...sum, ...multiply(quotient, zero).flatMap(open)]);
          if (joined.length < sum.length) return cancelDenominators(joined);
        }
      }
    }
    return sum;
  }

  const toSum = treeFold<Sum>((node, operands) => {
    const [left, right] = operands;
    if (node.type === 'number') return constant(node.value);
    if (node.type === 'name') return single({ key: node.name, base: node });
    if (node.type === 'negate') return scale(left, -1);
    if (node.type === 'call') {
      if (node.name === 'sqrt') return power(left, constant(0.5));
      if (node.name === 'exp') return single({ key: EULER, base: call('exp', num(1)) }, expand(left));
      const base = call(node.name, ...operands.map((operand) => writeSum(expand(operand))));
      return single({ key: `[${toText(base)}]`, base });
    }
    if (node.operator === '+') return collect([...left, ...right]);
    if (node.operator === '-') return collect([...left, ...scale(right, -1)]);
    if (node.operator === '^') return power(left, expand(right));
    return multiply(bracket(left), node.operator === '*' ? bracket(right) : power(right, constant(-1)));
  });
  return cancelDenominators(expand(toSum(expression)));
}

function single(factor: Omit<Factor, 'exponent'>, exponent = constant(1)): Sum {
  return [{ coefficient: 1, factors: exponent.length ? [{ ...factor, exponent }] : [] }];
}

function isWhole(exponent: Sum): boolean {
  return Number.isInteger(valueOf(exponent));
}

function holdsFraction({ terms }: Factor): boolean {
  return !!terms?.some(({ factors }) =>
    factors.some((inner) => inner.terms && (valueOf(inner.exponent) < 0 || holdsFraction(inner))),
  );
}

/** One term for each product of powers of the variables, with its coefficient in the other names in front. */
function writeGrouped(sum: Sum, variables: readonly string[]): Expression {
  const varies = (factor: Factor) => {
    const names = namesIn(writeTerm(1, [factor]));
    return !variables.length || variables.some((variable) => names.has(variable));
  };
  const groups = new Map<string, { varying: Factor[]; coefficients: Sum }>();
  for (const { coefficient, factors } of sum) {
    const varying = factors.filter(varies);
    const key = factorsKey(varying);
    if (!groups.has(key)) groups.set(key, { varying, coefficients: [] });
    groups
      .get(key)!
      .coefficients.push({ coefficient, factors: factors.filter((factor) => !varying.includes(factor)) });
  }
  const sorted = [...groups.values()].sort((a, b) => degree(b.varying) - degree(a.varying));
  return joinSigned(
    sorted.flatMap(({ varying, coefficients }): [boolean, Expression][] => {
      if (coefficients.length === 1 || !varying.length)
        return coefficients.map(({ coefficient, factors }) => [
          coefficient < 0,
          writeTerm(Math.abs(coefficient), [...factors, ...varying]),
        ]);
      const isNegative = coefficients.every(({ coefficient }) => coefficient < 0);
      return [[isNegative, writeTerm(1, varying, writeSum(scale(coefficients, isNegative ? -1 : 1)))]];
    }),
  );
}
