import { substitute } from '../../solver/expression/build.ts';
import { simplify } from '../../solver/expression/simplify.ts';
import { nameTex } from '../../solver/expression/tex.ts';
import type { Expression } from '../../solver/expression/tree.ts';
import type { Point } from '../../solver/numerics/geometry.ts';
import type {
  Formula,
  FormulaExercise,
  NumberExercise,
  PointExercise,
  Variant,
} from '../exercise/exercise.ts';
import {
  evaluateExactly,
  evaluatePoint,
  readFormula,
  substituteValues,
  valueOf,
} from '../exercise/formulas.ts';
import { coordinatesOf } from '../exercise/read-answer.ts';
import { shownFormulas } from '../exercise/text.ts';
import { termsOf, withOneSignTurned, withoutOneFactor, withoutOneTerm } from './alterations.ts';
import { compareNumbers, samplePoints } from './compare.ts';
import { tabulator } from './tabulate.ts';

/** What is right, and what to look at. None names the factor or the term, which would be the answer in other words. */
export const SLIPS = {
  sign: 'The size is right. Follow the signs through your working.',
  reciprocal: 'The parts are right, but they make a reciprocal. Look at what is divided by what.',
  factor:
    'It is off by a constant factor. Look for a number that was lost, or used twice, in a product or a division.',
  lostFactor: 'The rest is right, but a factor is missing. Look at each product and each division.',
  missingTerm: 'What you have is right, but a term is missing. Go through each sum and each bracket.',
  extraTerm: 'All that is needed is there, with a term too many. Look at where each one comes from.',
  signOfTerm:
    'The terms are right, but for the sign of one. Look at the minus signs, above all before brackets.',
  coefficient: 'All the terms but one are right. Look at the coefficients.',
  constant:
    'It varies in the right way, but is off by an added constant. Look at the terms without a variable.',
  swapped: 'Both numbers are right. Check the order of the coordinates.',
  ratio:
    'The ratio of the coordinates is right, but both are off by the same factor. Look at what fixes their size.',
  bothSigns: 'Both sizes are right. Follow the signs through your working.',
};

type Slip = keyof typeof SLIPS;

/** Every wrong number is some multiple of the right one, so only these and the question's own numbers count. */
const PLAIN_FACTORS = [2, 3, 4, 5, 10, 100, 1000, Math.PI];
const SAME_RATIO = 1e-7;

/** An author's formula in the numbers that the student sees, with the draw's other names written out. */
function inShownNames(formula: Formula, variant: Variant): Expression {
  const { exercise, values, set } = variant;
  const shown = [...shownFormulas(exercise.question), ...Object.keys(set)];
  const meanings: Record<string, Expression> = {};
  const writtenOut = (each: Formula): Expression =>
    substitute(readFormula(each, Object.keys(values)), meanings);
  for (const [name, draw] of Object.entries(exercise.draw ?? {}))
    if (typeof draw === 'string' && !shown.includes(name)) meanings[name] = writtenOut(draw);
  return writtenOut(formula);
}

function slipInValue(
  variant: Variant<NumberExercise | PointExercise>,
  value: number,
  answer: Formula,
): Slip | undefined {
  if (value === 0) return undefined;
  const { exercise, values } = variant;
  const expected = valueOf(answer, values);
  const is = (other: number): boolean => compareNumbers(value, other, exercise.tolerance) === 'right';
  const isOneOf = (trees: Expression[]): boolean => trees.some((tree) => is(evaluateExactly(tree, values)));
  if (is(-expected)) return 'sign';
  if (is(1 / expected)) return 'reciprocal';
  const worked = inShownNames(answer, variant);
  if (isOneOf(withoutOneTerm(worked))) return 'missingTerm';
  if (isOneOf(withOneSignTurned(worked))) return 'signOfTerm';
  const shown = shownFormulas(exercise.question).filter((name) => Object.hasOwn(values, name));
  const factors = [...PLAIN_FACTORS, ...shown.map((name) => Math.abs(values[name]))];
  if (factors.some((factor) => is(expected * factor) || is(expected / factor))) return 'factor';
}

export function diagnoseNumber(variant: Variant<NumberExercise>, value: number): string {
  const slip = slipInValue(variant, value, variant.exercise.answer);
  return slip ? SLIPS[slip] : 'That is not the value.';
}

export function diagnosePoint(variant: Variant<PointExercise>, point: Point): string {
  const { exercise, values } = variant;
  const [x, y] = evaluatePoint(exercise.answer, values);
  const matches = (place: Point): boolean[] =>
    place.map((value, axis) => compareNumbers(point[axis], value, exercise.tolerance) !== 'wrong');
  const is = (place: Point): boolean => matches(place).every(Boolean);
  if (is([y, x])) return SLIPS.swapped;

  const sound = matches([x, y]).indexOf(true);
  if (sound >= 0) {
    const other = 1 - sound;
    const names = coordinatesOf(exercise).map((name) => `$${nameTex(name)}$`);
    const slip = slipInValue(variant, point[other], exercise.answer[other]);
    return `Your ${names[sound]} is right. Look again at ${names[other]}. ${slip ? SLIPS[slip] : ''}`.trim();
  }
  if (is([-x, -y])) return SLIPS.bothSigns;
  if (is([1 / x, 1 / y])) return SLIPS.reciprocal;
  return point[0] * x > 0 && is([point[0], (y * point[0]) / x]) ? SLIPS.ratio : 'The point lies elsewhere.';
}

/** The one value that a list holds; NaN if it holds several. */
function constantIn(list: number[]): number {
  const middle = list.toSorted((a, b) => a - b)[list.length >> 1];
  return list.every((value) => Math.abs(value - middle) <= SAME_RATIO * Math.abs(middle)) ? middle : NaN;
}

function slipInFormula(variant: Variant<FormulaExercise>, formula: Expression): Slip | undefined {
  const names = Object.keys(variant.exercise.variables);
  const expected = substituteValues(variant.exercise.answer, variant.values, names);
  const both = tabulator([formula, expected], names);
  const points = samplePoints(variant).filter((point) => Number.isFinite(both(point)[1]));
  function columnsOf(trees: Expression[]): number[][] {
    const rows = points.map(tabulator(trees, names));
    return trees.map((_, index) => rows.map((row) => row[index]));
  }
  const [typed, right] = columnsOf([formula, expected]);
  const ratio = (tops: number[], bottoms: number[]): number =>
    constantIn(tops.map((top, index) => top / bottoms[index]));
  const isAbout = (value: number, target: number): boolean => Math.abs(value - target) <= SAME_RATIO;
  const isAmong = (column: number[], trees: Expression[]): boolean =>
    columnsOf(trees).some((other) => isAbout(ratio(column, other), 1));

  const factor = ratio(typed, right);
  if (factor === 0) return undefined;
  if (isAbout(factor, -1)) return 'sign';
  if (isAbout(constantIn(typed.map((value, index) => value * right[index])), 1)) return 'reciprocal';
  if (factor) return 'factor';
  // The student may have worked with brackets, as the author did, or with all multiplied out.
  const forms = [expected, simplify(expected)];
  if (isAmong(typed, forms.flatMap(withoutOneTerm))) return 'missingTerm';
  if (isAmong(typed, forms.flatMap(withOneSignTurned))) return 'signOfTerm';
  if (isAmong(right, withoutOneTerm(formula))) return 'extraTerm';
  const gaps = typed.map((value, index) => value - right[index]);
  if (constantIn(gaps)) return 'constant';
  if (columnsOf(forms.flatMap(termsOf)).some((term) => ratio(gaps, term))) return 'coefficient';
  if (isAmong(typed, withoutOneFactor(expected))) return 'lostFactor';
}

export function diagnoseFormula(variant: Variant<FormulaExercise>, formula: Expression): string {
  const slip = slipInFormula(variant, formula);
  return slip ? SLIPS[slip] : 'That formula takes other values than the right one.';
}
