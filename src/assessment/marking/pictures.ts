// Each picture is made from the student's own answer, window and all, so that the right one cannot be read off it.
import { name as named, sub } from '../../solver/expression/build.ts';
import type { Expression } from '../../solver/expression/tree.ts';
import { loadSystem } from '../../solver/model/system.ts';
import { along, type Point, type Range } from '../../solver/numerics/geometry.ts';
import type { FormulaExercise, Picture, PointExercise, Variant } from '../exercise/exercise.ts';
import { evaluateExactly, evaluatePoint, substituteValues } from '../exercise/formulas.ts';
import { rounded } from '../exercise/tidy.ts';
import { tabulator, valuesAt } from './tabulate.ts';

const CURVE_STEPS = 120;
/** So few that they do not show where the two curves cross. */
const STATIONS = [0.1, 0.3, 0.5, 0.7, 0.9];
const SAME_HEIGHT = 1e-9;
/** Axes have no readable numbers for sizes beyond this, or below its reciprocal. */
const LARGEST_DRAWN = 1e12;

const isDrawable = (value: number): boolean =>
  value === 0 || (Math.abs(value) < LARGEST_DRAWN && Math.abs(value) > 1 / LARGEST_DRAWN);

/** How the model moves the student's point, if the question asks for a point that does not move. */
export function arrowAt({ exercise, values, set }: Variant<PointExercise>, at: Point): Picture | undefined {
  if (!exercise.model) return undefined;
  const { model, autonomous } = loadSystem(exercise.model, set);
  if (!autonomous || model.events.length) return undefined;
  const { variables, equations } = model;
  const discrete = model.kind === 'map';
  const changeAt = (point: Point): Point =>
    equations.map((equation, axis) =>
      evaluateExactly(discrete ? sub(equation, named(variables[axis])) : equation, {
        ...set,
        ...valuesAt(variables, point),
      }),
    ) as Point;
  if (changeAt(evaluatePoint(exercise.answer, values)).some((rate) => rate !== 0)) return undefined;
  const change = changeAt(at);
  return [...at, ...change].every(isDrawable)
    ? { kind: 'arrow', at, change, variables, discrete }
    : undefined;
}

/** Room for a curve, but not for all of a pole. */
function windowFor(heights: number[]): Range {
  const sorted = heights.toSorted((a, b) => a - b);
  const trimmed = Math.floor(sorted.length / 25);
  const [low, high] = [sorted[trimmed], sorted.at(-1 - trimmed)!];
  const room = high - low > 1e-4 * Math.abs(high) ? 0.35 * (high - low) : Math.abs(high) / 2 || 1;
  return [low - room, high + room];
}

/** The student's formula along one of its variables, and on which side of it the right one lies. */
export function curveOf(
  { exercise, values }: Variant<FormulaExercise>,
  formula: Expression,
): Picture | undefined {
  const names = Object.keys(exercise.variables);
  const ranges = names.map((name) => evaluatePoint(exercise.variables[name], values));
  const middle = ranges.map((range) => rounded(along(range, 0.5), 2));
  const both = tabulator([formula, substituteValues(exercise.answer, values, names)], names);

  for (const [axis, range] of ranges.entries()) {
    function stationAt(share: number): { at: Point; side: number } {
      const place = along(range, share);
      const [height, right] = both(middle.with(axis, place));
      const isSame = Math.abs(right - height) <= SAME_HEIGHT * Math.abs(height);
      return { at: [place, height], side: isSame ? 0 : Math.sign(right - height) };
    }
    const stations = STATIONS.map(stationAt).filter(
      ({ at, side }) => isDrawable(at[1]) && !Number.isNaN(side),
    );
    if (!stations.some(({ side }) => side)) continue;
    const points = Array.from({ length: CURVE_STEPS + 1 }, (_, step) => stationAt(step / CURVE_STEPS).at);
    const y = windowFor(points.map(([, height]) => height).filter(isDrawable));
    const lines: Point[][] = [[]];
    for (const point of points) {
      if (point[1] >= y[0] && point[1] <= y[1]) lines.at(-1)!.push(point);
      else if (lines.at(-1)!.length) lines.push([]);
    }
    const fixed = valuesAt(names.toSpliced(axis, 1), middle.toSpliced(axis, 1));
    return { kind: 'curve', variable: names[axis], fixed, bounds: { x: range, y }, lines, stations };
  }
}
