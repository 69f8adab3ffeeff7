import type { OpenExercise, Variant } from '../exercise/exercise.ts';
import { boundsOf } from '../exercise/formulas.ts';
import { coordinatesOf } from '../exercise/read-answer.ts';
import { statedRange } from '../exercise/stated.ts';

/** A question that names the rectangle of its `bounds` promises that a Dulac function is tested there, and no further. */
export function withPromisedDomain(variant: Variant<OpenExercise>): Variant<OpenExercise> {
  const { exercise, values } = variant;
  if (exercise.kind !== 'dulac') return variant;
  const { x, y } = boundsOf(exercise.bounds, values);
  const stated = coordinatesOf(exercise).flatMap((name) => statedRange(variant, name));
  const isNamed = [...x, ...y].every((end, index) => end === stated[index]);
  return isNamed ? { ...variant, exercise: { ...exercise, domain: 'bounds' } } : variant;
}
