import type { VNode } from 'preact';
import { titleOf, type Assignment } from '../../assessment/homework/assignment.ts';
import { countOf, describeSize, formatMoment } from './words.ts';

/** The head of a student's page, on the site or in a package. */
export function Title({ assignment }: { assignment: Assignment }): VNode {
  const { attempts, due, instructions, solutions, holdSolutions } = assignment;
  const limit = attempts
    ? `${countOf(attempts, 'attempt')} at each exercise`
    : 'as many attempts as you need';
  return (
    <>
      <header class="opening">
        <p class="eyebrow">Homework</p>
        <h1>{titleOf(assignment)}</h1>
        {due !== undefined && <p>{`Due on ${formatMoment(due)}`}</p>}
        <p class="muted">{`${describeSize(assignment)}, ${limit}`}</p>
      </header>
      {instructions && (
        <p class="instructions" dir="auto">
          {instructions}
        </p>
      )}
      {solutions && holdSolutions && (
        <p>Solutions open after the due date. Once you open one, its exercise takes no more answers.</p>
      )}
    </>
  );
}
