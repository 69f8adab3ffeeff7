import type {
  Answers,
  OpenExercise,
  RegionExercise,
  Variant,
} from '../../../assessment/exercise/exercise.ts';
import { evaluatePoint } from '../../../assessment/exercise/formulas.ts';
import { counterexampleAnswer } from '../../../assessment/open/answers.ts';
import { planeOf } from '../../../assessment/open/plane.ts';
import { along, type Point } from '../../../solver/numerics/geometry.ts';
import { rectangleAbout } from './rectangle.ts';

function openingRegion(variant: Variant<RegionExercise>): Point[] {
  const { encloses } = variant.exercise;
  const { window } = planeOf(variant);
  const middle: Point = encloses
    ? evaluatePoint(encloses, variant.values)
    : [along(window.x, 0.4), along(window.y, 0.4)];
  return rectangleAbout(middle, window);
}

/** What a task shows before it is touched. Sliders and starts open on the counterexample, so that a nudge solves nothing. */
export function openingAnswer(variant: Variant<OpenExercise>): Answers[OpenExercise['kind']] {
  const { exercise } = variant;
  if (exercise.kind === 'dulac') return '';
  return exercise.kind === 'region' ? openingRegion({ ...variant, exercise }) : counterexampleAnswer(variant);
}
