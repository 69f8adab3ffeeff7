import type { Exercise } from '../../assessment/exercise/exercise.ts';
import { checkedExercise } from '../../assessment/own/check.ts';
import { ownSchema, type OwnExercise } from '../../assessment/own/schema.ts';
import { atKeys, checkData, DataError } from '../../shared/check-data.ts';

const answersOf = ({ model, ranges, ask, window, versions }: OwnExercise): string =>
  JSON.stringify([model, ranges, ask, window, versions]);

/**
 * The exercise that the editor's parts make, or what is wrong with it. New wording keeps the revision, so that work
 * which was handed in still counts; new numbers or answers raise it.
 */
export function compose(
  parts: Omit<OwnExercise, 'revision'>,
  before?: OwnExercise,
): { own?: OwnExercise; exercise?: Exercise; fault?: DataError } {
  try {
    const own = checkData(ownSchema, { ...parts, revision: before?.revision ?? 1 });
    if (before && answersOf(before) !== answersOf(own)) own.revision++;
    const exercise = atKeys([], () => checkedExercise(own));
    if (own.ranges.length && !own.question.includes('{{'))
      throw new DataError('Students must see their numbers. Put {{equations}} in the question.', [
        'question',
      ]);
    return { own, exercise };
  } catch (error) {
    return { fault: error as DataError };
  }
}
