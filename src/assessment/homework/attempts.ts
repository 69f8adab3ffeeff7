import type { Verdict } from '../exercise/exercise.ts';
import { isEmpty } from '../exercise/stages.ts';
import { isSameAnswer, type Work } from '../exercise/work.ts';
import { isPastDue, type Assignment } from './assignment.ts';

/**
 * Whether no new answer can score. Without feedback a right answer closes
 * nothing, as that would give the verdict away. A solution once seen closes it even if attempts are added later.
 */
export function isClosed({ attempts, feedback }: Assignment, work: Work, verdict?: Verdict): boolean {
  return work.solution || work.attempts >= (attempts ?? Infinity) || (feedback && verdict === 'right');
}

/** Held solutions go by the due date alone. Others open with their exercise, once that is `closed`. */
export function offersSolution(assignment: Assignment, closed: boolean, now: number): boolean {
  return assignment.solutions && (assignment.holdSolutions ? isPastDue(assignment, now) : closed);
}

/** Whether the fields hold an answer that does not count yet. */
export function hasDraft({ answer, checked }: Work): boolean {
  return ![answer].flat(2).every(isEmpty) && !isSameAnswer(answer, checked);
}
