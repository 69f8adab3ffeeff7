import type { Exercise, Verdict } from '../exercise/exercise.ts';
import { markAnswer } from '../marking/mark.ts';
import { readWork } from '../exercise/read-work.ts';
import { exerciseFor, sumPoints, type Assignment, type Item } from './assignment.ts';
import type { ItemAnswer } from './hand-in.ts';
import { variantFor } from './student.ts';

/** Why an item has no verdict. */
type Flag = 'changed' | 'gone' | 'unanswered';

/** It has either a verdict or a flag. */
export interface ItemScore {
  id: string;
  verdict?: Verdict;
  flag?: Flag;
  points: number;
  possible: number;
}

export interface Score {
  /** In the assignment's order. */
  items: ItemScore[];
  points: number;
  possible: number;
}

/** An answer that is right but rounded too far earns half. */
const SHARE: Record<Verdict, number> = { right: 1, coarse: 0.5, wrong: 0, unreadable: 0 };

/** Marks the last answer that the student checked or saved. */
export function scoreItem(
  assignment: Assignment,
  exercises: Exercise[],
  studentId: string,
  answers: ItemAnswer[],
  item: Item,
): ItemScore {
  const unmarked = { id: item.id, points: 0, possible: item.points };
  const exercise = exerciseFor(item, exercises);
  if (typeof exercise === 'string') return { ...unmarked, flag: exercise };
  const answer = answers.find(({ id }) => id === item.id);
  if (answer?.work.checked === undefined) return { ...unmarked, flag: 'unanswered' };
  if (answer.revision !== item.revision) return { ...unmarked, flag: 'changed' };
  const variant = variantFor(assignment, studentId, exercise);
  const { verdict } = markAnswer(variant, readWork(answer.work, variant).checked, { evidence: false });
  return { ...unmarked, verdict, points: SHARE[verdict] * item.points };
}

/** Marks every answer afresh. Answers to exercises that the assignment does not set are passed over. */
export function scoreWork(
  assignment: Assignment,
  exercises: Exercise[],
  studentId: string,
  answers: ItemAnswer[],
): Score {
  const items = assignment.items.map((item) => scoreItem(assignment, exercises, studentId, answers, item));
  return { items, points: sumPoints(items), possible: sumPoints(assignment.items) };
}
