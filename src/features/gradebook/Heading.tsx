import type { VNode } from 'preact';
import type { Exercise } from '../../assessment/exercise/exercise.ts';
import { exerciseFor, titleOf, type Assignment } from '../../assessment/homework/assignment.ts';
import { describeSize, formatMoment } from '../homework/words.ts';

interface Props {
  assignment: Assignment;
  exercises: Exercise[];
  teachersFragment: string;
}

export function Heading({ assignment, exercises, teachersFragment }: Props): VNode {
  const { items, due } = assignment;
  const lost = items.flatMap((item, index) => (exerciseFor(item, exercises) ? [] : index + 1));
  return (
    <>
      <h2 class="assignment-title">{titleOf(assignment)}</h2>
      <p>
        {`${describeSize(assignment)}${due === undefined ? '' : `, due ${formatMoment(due)}`}. `}
        <a class="edit-link on-screen" href={`../#${teachersFragment}`}>
          Edit the assignment
        </a>
      </p>
      {lost.length > 0 && (
        <p class="note">{`Q${lost.join(', Q')} cannot be marked: this site does not have the version that you set.`}</p>
      )}
    </>
  );
}
