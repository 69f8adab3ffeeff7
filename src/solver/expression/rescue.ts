import { spend } from '../numerics/work.ts';
import { operationOf } from './operations.ts';
import { flatten, type Program } from './program.ts';
import type { Expression } from './tree.ts';
import { labelOf } from './walk.ts';
import { narrow, WIDE_OPERATIONS, widen, type Wide } from './wide.ts';

/** A slower way through a program, for where an exponential or a power overflows on the way to an ordinary value. */
export interface Rescue {
  /** The slots whose sum is NaN, or past `NEARLY_OVERFLOWING`, when ordinary arithmetic cannot be trusted. */
  watched: number[];
  run(state: number[], parameters: ArrayLike<number>): number[];
}

/** A smaller numerator over a denominator that has overflowed is zero to within rounding. */
export const NEARLY_OVERFLOWING = 1e290;
/** The logarithms of two numbers that stand in for zero. Each is far below any modest power of the one before. */
const VANISHING = [-(2 ** 14), -(2 ** 20)];
/** Two approaches to a point have one limit if they agree to this share of it, or are both negligible. */
const SAME_LIMIT = 1e-6;
const NEGLIGIBLE = 1e-30;
/** Wide arithmetic costs about this many times as much. */
const WIDE_WORK = 3;

/** Runs a program on wide numbers. An input whose `isVanishing` is set stands in for zero. */
function widely({ steps, results, work }: Program): (inputs: Wide[], isVanishing?: boolean[]) => number[] {
  const operations = steps.map(({ node }): ((a: Wide, b: Wide, c: Wide) => Wide) => {
    if (node.type === 'number') return () => widen(node.value);
    const plain = operationOf(node);
    return WIDE_OPERATIONS[labelOf(node)] ?? ((a, b) => widen(plain(a && narrow(a), b && narrow(b))));
  });
  const mayCancel = steps.map(({ node }) => /^([-+]|ln|log|log10)$/.test(labelOf(node)));
  return (slots, isVanishing) => {
    spend(WIDE_WORK * work);
    steps.forEach(({ operands }, index) => {
      const first = slots[operands[0]];
      const value = operations[index](first, slots[operands[1]], slots[operands[2]]);
      const feelsIt = isVanishing && (isVanishing[slots.length] = operands.some((slot) => isVanishing[slot]));
      // In 1 − exp(v) rounding has lost the very part that a limit depends on.
      slots.push(feelsIt && mayCancel[index] && value[0] === 0 && first[0] !== 0 ? [NaN, 0] : value);
    });
    return results.map((slot) => narrow(slots[slot]));
  };
}

/** Null for a program without powers or exponentials, which needs no rescue and should not pay for one. */
export function prepareRescue(program: Program, stateCount: number, parameterCount: number): Rescue | null {
  const { steps, results } = program;
  if (
    !steps.some(({ node }) =>
      node.type === 'call'
        ? /^(sqrt|exp|sinh|cosh)$/.test(node.name)
        : node.type === 'binary' && node.operator === '^',
    )
  )
    return null;
  // A division may hide an overflow, and so may whatever follows a logarithm.
  const hidden = steps.flatMap(({ node, operands }, index) =>
    labelOf(node) === '/'
      ? operands[0]
      : /^(ln|log)/.test(labelOf(node))
        ? stateCount + parameterCount + index
        : [],
  );
  let runWidely: ReturnType<typeof widely> | undefined;
  return {
    watched: [...new Set([...results, ...unconditional(program, hidden, stateCount + parameterCount)])],
    run(state, parameters) {
      const run = (runWidely ??= widely(program));
      const inputs = state.map((value) => widen(value));
      for (let index = 0; index < parameterCount; index++) inputs.push(widen(parameters[index]));
      const values = run([...inputs]);
      if (!state.slice(0, 2).includes(0) || !values.some(Number.isNaN)) return values;

      // On an axis v·v^−½ is 0 × ∞. It takes its limit from the positive side, if two unlike approaches agree on one.
      const isVanishing = inputs.map((input, slot) => slot < Math.min(2, stateCount) && input[0] === 0);
      const [one, other] = [0, 1].map((turn) =>
        run(
          inputs.map((input, slot) => (isVanishing[slot] ? [1, VANISHING[(slot + turn) % 2]] : input)),
          [...isVanishing],
        ),
      );
      return values.map((value, index) =>
        Number.isNaN(value) ? commonLimit(one[index], other[index]) : value,
      );
    },
  };
}

/** Those of the `slots` that count whichever way the program's `if`s go. The branch not taken often has no value. */
function unconditional({ steps, results }: Program, slots: number[], firstStep: number): number[] {
  const needed = new Set(results);
  for (const slot of needed) {
    if (slot < firstStep) continue;
    const { node, operands } = steps[slot - firstStep];
    for (const operand of labelOf(node) === 'if' ? [operands[0]] : operands) needed.add(operand);
  }
  return slots.filter((slot) => needed.has(slot));
}

function commonLimit(one: number, other: number): number {
  const [lesser, greater] = Math.abs(one) < Math.abs(other) ? [one, other] : [other, one];
  const agree = one === other || Math.abs(greater - lesser) <= SAME_LIMIT * Math.abs(lesser) + NEGLIGIBLE;
  return agree ? lesser : NaN;
}

/** The value of an expression, though a part of it may overflow. */
export function evaluateWidely(expression: Expression, values: Readonly<Record<string, number>>): number {
  return widely(flatten([expression], Object.keys(values)))(
    Object.values(values).map((value) => widen(value)),
  )[0];
}
