import { prepareDulac } from '../../solver/criteria/dulac.ts';
import { significance } from '../../solver/criteria/signs.ts';
import { substitute } from '../../solver/expression/build.ts';
import { simplify } from '../../solver/expression/simplify.ts';
import { measure } from '../../solver/expression/walk.ts';
import { span, type Bounds, type Point, type Range } from '../../solver/numerics/geometry.ts';
import { regionWhere } from '../../solver/portrait/contour.ts';
import type { DulacExercise, Evidence, Picture, Variant } from '../exercise/exercise.ts';
import { readExpression } from '../exercise/read-answer.ts';
import { shortForm } from '../exercise/tidy.ts';
import { planeOf } from './plane.ts';

/** In nodes of its tree. A longer formula would fill a phone's screen and teach nothing. */
const LONGEST_SHOWN = 400;
/** In windows. To reach a point that lies further off, the map would have to shrink all else to nothing. */
const FARTHEST_SHOWN = 10;

function pointsAtFault(evidence?: Evidence): Point[] {
  if (evidence?.kind === 'signs') return [evidence.positive.point, evidence.negative.point];
  return evidence?.kind === 'points' ? evidence.points : [];
}

function windowShowing(window: Bounds, points: Point[]): Bounds {
  const grown = ([low, high]: Range, axis: number): Range => {
    const beyond = points.map((point) => point[axis]).filter((value) => value > high);
    const reach = beyond.map((value) => low + 1.2 * (value - low));
    return [
      low,
      Math.max(high, ...reach.filter((value) => value - low < FARTHEST_SHOWN * span([low, high]))),
    ];
  };
  return { x: grown(window.x, 0), y: grown(window.y, 1) };
}

/** The divergence that a student's function gives, and where it has each sign. */
export function divergenceOf(variant: Variant<DulacExercise>, typed: string, evidence?: Evidence): Picture {
  const { system, window } = planeOf(variant);
  const { variables } = system.model;
  const bounds = windowShowing(window, pointsAtFault(evidence));
  const { divergence } = prepareDulac(system, readExpression(variant, typed));
  const signAt = significance(system, divergence);
  const regionOf = (sign: number) => regionWhere((x, y) => sign * signAt(x, y) - 1, bounds);
  const numbers = Object.entries(system.parameters).map(([name, value]) => [name, shortForm(value)]);
  const formula = simplify(substitute(divergence, Object.fromEntries(numbers)), variables);
  return {
    kind: 'divergence',
    variables,
    bounds,
    formula: measure(formula).size <= LONGEST_SHOWN ? formula : undefined,
    regions: { positive: regionOf(1), negative: regionOf(-1) },
  };
}
