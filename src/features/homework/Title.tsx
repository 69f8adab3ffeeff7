import type { VNode } from 'preact';
import { titleOf, type Assignment } from '../../assessment/homework/assignment.ts';
import { countOf, describeSize, formatMoment } from './words.ts';

/** The head of a student's page, on the site or in a package. */
export function Title({ assignment }: { assignment: Assignment }): VNode {
  const { attempts, due } = assignment;
  const limit = attempts
    ? `${countOf(attempts, 'attempt')} at each exercise`
    : 'as many attempts as you need';
  return (
    <header class="opening">
      <p class="eyebrow">Homework</p>
      <h1>{titleOf(assignment)}</h1>
      {due !== undefined && <p>{`Due on ${formatMoment(due)}`}</p>}
      <p class="muted">{`${describeSize(assignment)}, ${limit}`}</p>
    </header>
  );
}
