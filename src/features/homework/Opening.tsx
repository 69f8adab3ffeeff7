import type { VNode } from 'preact';
import { isPastDue, type Assignment } from '../../assessment/homework/assignment.ts';
import { Title } from './Title.tsx';

function describeRules({ attempts, feedback, solutions, holdSolutions }: Assignment): string {
  const marking = feedback
    ? 'An answer counts when you check it, and is marked at once.'
    : 'An answer counts when you save it, and is marked after you hand in.';
  const moments = [feedback && 'your answer is right', attempts && 'you have no attempts left'].filter(
    Boolean,
  );
  const solution =
    solutions && !holdSolutions && moments.length ? ` A solution opens when ${moments.join(' or ')}.` : '';
  return `${marking} Your last attempt gives the score.${solution}`;
}

/** An assignment's title and terms. */
export function Opening({ assignment }: { assignment: Assignment }): VNode {
  return (
    <>
      <Title assignment={assignment} />
      {isPastDue(assignment, Date.now()) && (
        <p class="note caution">
          The due date has passed. You can still work and hand in, and your teacher will see that it is late.
        </p>
      )}
      <p>{describeRules(assignment)}</p>
    </>
  );
}
