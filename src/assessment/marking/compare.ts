import type { Expression } from '../../solver/expression/tree.ts';
import { treeFold } from '../../solver/expression/walk.ts';
import { along } from '../../solver/numerics/geometry.ts';
import type { Formula, FormulaExercise, Variant } from '../exercise/exercise.ts';
import { evaluateExactly, substituteValues, evaluatePoint } from '../exercise/formulas.ts';
import { randomFrom, shuffled } from '../../shared/random.ts';
import { rounded } from '../exercise/tidy.ts';
import { tabulator, valuesAt } from './tabulate.ts';

export type Agreement = 'right' | 'coarse' | 'wrong';

const DEFAULT_TOLERANCE = 0.005;
/** A rounding that is further off than this says too little to be called right. */
const COARSEST = 0.101;
/** What floating point may leave of a zero, as in sin(pi). */
const ZERO = 1e-14;

const SAMPLES = 32;
const FEWEST_SAMPLES = 6;
const SAME = 1e-9;
const NEARLY_SAME = 0.02;
const PIECEWISE = /^(abs|min|max|sign|heav|flr|ceil|mod|if|not|\W+)$/;

/** `coarse` is the expected number, rounded or cut off too early. */
export function compareNumbers(value: number, expected: number, tolerance = DEFAULT_TOLERANCE): Agreement {
  if (!Number.isFinite(expected)) return 'wrong';
  if (expected === 0) return Math.abs(value) < ZERO ? 'right' : 'wrong';
  const error = Math.abs(value / expected - 1);
  if (error <= tolerance * (1 + SAME)) return 'right';
  const cutOff = (digits: number) =>
    Number(expected.toExponential(12).replace(/(?<=\.)\d+/, (all) => all.slice(0, digits - 1)));
  const isRounding = (digits: number) =>
    value === rounded(expected, digits) || (digits > 1 && value === cutOff(digits));
  return error < COARSEST && [1, 2, 3, 4, 5, 6, 7, 8].some(isRounding) ? 'coarse' : 'wrong';
}

/** Points that fill every range evenly (a Latin hypercube), off the round numbers at which formulas have poles. */
export function samplePoints({ exercise, values, seed }: Variant<FormulaExercise>): number[][] {
  const random = randomFrom(`${exercise.id}:${seed}:samples`);
  const ranges = Object.values(exercise.variables).map((range) => evaluatePoint(range, values));
  const columns = ranges.map((range) =>
    shuffled(SAMPLES, random).map((cell) => along(range, (cell + 0.05 + 0.9 * random()) / SAMPLES)),
  );
  return Array.from({ length: SAMPLES }, (_, index) => columns.map((column) => column[index]));
}

const hasRoundedDecimal = (expression: Expression): boolean =>
  treeFold<boolean>((node, inside) =>
    node.type === 'number'
      ? node.value % 1 !== 0 && node.value !== rounded(node.value, 1)
      : inside.includes(true),
  )(expression);

const isPiecewise = (expression: Expression): boolean =>
  treeFold<boolean>(
    (node, inside) => inside.includes(true) || (node.type === 'call' && PIECEWISE.test(node.name)),
  )(expression);

/**
 * Compares two formulas wherever the expected one is defined; undefined if that is hardly anywhere.
 * `coarse` is the expected formula with its coefficients rounded.
 */
function compareFormulas(
  formula: Expression,
  expected: Expression,
  names: string[],
  points: number[][],
): Agreement | undefined {
  const both = tabulator([formula, expected], names);
  const samples = points.flatMap((point) => {
    const [typed, right] = both(point);
    return Number.isFinite(right) ? [{ point, gap: Math.abs(typed - right), size: Math.abs(right) }] : [];
  });
  if (samples.length < FEWEST_SAMPLES) return undefined;
  // The median is a scale that neither a zero nor a pole can move.
  const typical = samples.map(({ size }) => size).sort((a, b) => a - b)[samples.length >> 1];

  function bothVanish(point: number[]): boolean {
    return [formula, expected].every((each) => evaluateExactly(each, valuesAt(names, point)) === 0);
  }
  if (samples.every(({ point, gap, size }) => gap <= SAME * (size + typical / 1000) || bothVanish(point)))
    return 'right';
  const isNear = samples.every(({ gap, size }) => gap <= NEARLY_SAME * Math.max(size, typical));
  const hasOwnPieces = isPiecewise(formula) && !isPiecewise(expected);
  return isNear && hasRoundedDecimal(formula) && !hasOwnPieces ? 'coarse' : 'wrong';
}

/** Makes a function that compares `formula` with one of the exercise's own. */
export function formulaComparer(
  variant: Variant<FormulaExercise>,
  formula: Expression,
): (expected: Formula) => Agreement | undefined {
  const names = Object.keys(variant.exercise.variables);
  const points = samplePoints(variant);
  return (expected) =>
    compareFormulas(formula, substituteValues(expected, variant.values, names), names, points);
}
