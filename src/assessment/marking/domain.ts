// An author's ranges are only where the answer is well behaved. A formula must also be right beyond them.
import { evaluate } from '../../solver/expression/compile.ts';
import { polesOf } from '../../solver/expression/factors.ts';
import { roundingError } from '../../solver/expression/rounding.ts';
import type { Expression } from '../../solver/expression/tree.ts';
import { operandsOf } from '../../solver/expression/walk.ts';
import { along, span, type Range } from '../../solver/numerics/geometry.ts';
import { randomFrom } from '../../shared/random.ts';
import type { FormulaExercise, Variant } from '../exercise/exercise.ts';
import { evaluatePoint, substituteValues } from '../exercise/formulas.ts';
import { statedRange } from '../exercise/stated.ts';
import { rounded } from '../exercise/tidy.ts';
import { samplePoints } from './compare.ts';
import { tabulator, valuesAt } from './tabulate.ts';

/** Looser than within the ranges, as far away a coefficient's tenth digit can grow. */
const SAME_FAR_AWAY = 1e-6;
/** How many times its estimate the rounding error may be. */
const ROUNDING_MARGIN = 100;
/** Shares of the way to an end of the domain. Towards infinity, their odds count widths of the range. */
const STRIDES = [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 0.97, 0.99, 0.999, 0.9999];
const MIXED_POINTS = 200;
const PATH_STEPS = 400;

const partsOf = (node: Expression): Expression[] => [node, ...operandsOf(node).flatMap(partsOf)];

/** The limits that the question states. Where it states none, a variable keeps the sign that it has in its range. */
function domainOf(variant: Variant, name: string, [low, high]: Range): Range {
  const [least, most] = statedRange(variant, name);
  return [
    least <= low && Number.isFinite(least) ? least : low >= 0 ? 0 : -Infinity,
    most >= high && Number.isFinite(most) ? most : high <= 0 ? 0 : Infinity,
  ];
}

/** Values out to both ends of the domain, nearest first; then those at which the student's own numbers could set a kink. */
function probesOf(range: Range, domain: Range, numbers: number[]): number[] {
  const outward = STRIDES.flatMap((stride) =>
    domain.map((end, side) =>
      Number.isFinite(end)
        ? along([range[side], end], stride)
        : range[side] + (Math.sign(end) * span(range) * stride) / (1 - stride),
    ),
  );
  const nearNumbers = numbers.flatMap((number) => [1, -1, 0.5, 2, -2].map((factor) => factor * number));
  return [...outward.map((value) => rounded(value, 4)), ...nearNumbers].filter(
    (value) => value > domain[0] && value < domain[1],
  );
}

/** Whether a root or logarithm of a negative number is the cause of a missing value, and not overflow or 0/0. */
function isUnreal(formula: Expression, values: Record<string, number>): boolean {
  return partsOf(formula).some(
    (part) =>
      !(part.type === 'binary' && part.operator === '/') &&
      Number.isNaN(evaluate(part, values)) &&
      operandsOf(part).every((operand) => Number.isFinite(evaluate(operand, values))),
  );
}

/** Whether a straight path joins two points with no pole or gap of the expression on it. */
function areJoined(expression: Expression, names: string[], from: number[], to: number[]): boolean {
  const at = tabulator([expression, ...polesOf(expression)], names);
  const signs = at(from).map(Math.sign);
  return Array.from({ length: PATH_STEPS }, (_, step) => ((step + 1) / PATH_STEPS) ** 4).every((share) =>
    at(from.map((start, axis) => along([start, to[axis]], share))).every((value, index) =>
      index ? Math.sign(value) === signs[index] : Number.isFinite(value),
    ),
  );
}

/** A point of the answer's natural domain at which `formula` differs from it, if one is found. */
export function differenceOnDomain(
  variant: Variant<FormulaExercise>,
  formula: Expression,
): Record<string, number> | undefined {
  const { exercise, values } = variant;
  const names = Object.keys(exercise.variables);
  const expected = substituteValues(exercise.answer, values, names);
  const at = tabulator([formula, expected, roundingError(formula), roundingError(expected)], names);
  const sizeAt = (point: number[]): number => Math.abs(at(point)[1]);
  const inside = samplePoints(variant).filter((point) => Number.isFinite(sizeAt(point)));
  const home = inside.sort((a, b) => sizeAt(a) - sizeAt(b))[inside.length >> 1];

  const numbers = [
    ...new Set(partsOf(formula).flatMap((part) => (part.type === 'number' ? [part.value] : []))),
  ];
  const probes = names.map((name) => {
    const range = evaluatePoint(exercise.variables[name], values);
    return probesOf(range, domainOf(variant, name, range), numbers);
  });
  const random = randomFrom(`${exercise.id}:domain`);
  const points = [
    ...probes.flatMap((each, axis) => each.map((value) => home.with(axis, value))),
    ...Array.from({ length: names.length > 1 ? MIXED_POINTS : 0 }, () =>
      probes.map((each, axis) => each[Math.floor(random() * each.length)] ?? home[axis]),
    ),
  ];

  function differsAt(point: number[]): boolean {
    const [typed, right, ...errors] = at(point);
    if (!Number.isFinite(right)) return false;
    if (Number.isNaN(typed)) return isUnreal(formula, valuesAt(names, point));
    const slack =
      SAME_FAR_AWAY * (Math.abs(right) + sizeAt(home)) + ROUNDING_MARGIN * (errors[0] + errors[1]);
    return Math.abs(typed - right) > slack;
  }
  const found = points.find((point) => differsAt(point) && areJoined(expected, names, home, point));
  return found && valuesAt(names, found);
}
