import type { Exercise, Mark, Verdict } from '../exercise/exercise.ts';
import { markAnswer } from '../marking/mark.ts';
import { shareOf } from '../marking/mark-stages.ts';
import { sharesOf } from '../exercise/stages.ts';
import { readWork } from '../exercise/read-work.ts';
import { exerciseFor, sumPoints, type Assignment, type Item } from './assignment.ts';
import type { ItemAnswer } from './hand-in.ts';
import { variantFor } from './student.ts';

/** Why an item has no verdict: the work is on another revision than was set, the site lacks the one set, or there is no answer. */
type Flag = 'changed' | 'missing' | 'unanswered';

/** It has either a verdict or a flag. */
export interface ItemScore {
  id: string;
  verdict?: Verdict;
  flag?: Flag;
  points: number;
  possible: number;
  /** The teacher has given these points. */
  isChanged?: boolean;
  /** The stages that ask for an answer, by their numbers in the exercise. */
  stages?: { number: number; points: number; possible: number }[];
}

export interface Score {
  /** In the assignment's order. */
  items: ItemScore[];
  points: number;
  possible: number;
}

/** The points that a share of an exercise earns. Other shares than a half are rounded to hundredths. */
export function pointsFor(share: number, possible: number): number {
  const points = share * possible;
  return Number.isInteger(2 * share) ? points : Math.min(possible, Math.round(100 * points) / 100);
}

/** Marks the last answer that the student checked or saved. */
export function markItem(
  assignment: Assignment,
  exercises: Exercise[],
  studentId: string,
  answers: ItemAnswer[],
  item: Item,
): { exercise: Exercise; mark: Mark } | Flag {
  const exercise = exerciseFor(item, exercises);
  if (!exercise) return 'missing';
  const answer = answers.find(({ id }) => id === item.id);
  if (answer?.work.checked === undefined) return 'unanswered';
  if (answer.revision !== item.revision) return 'changed';
  const variant = variantFor(assignment, studentId, exercise);
  return { exercise, mark: markAnswer(variant, readWork(answer.work, variant).checked, { evidence: false }) };
}

function scoreItem({ id, points: possible }: Item, marked: ReturnType<typeof markItem>): ItemScore {
  if (typeof marked === 'string') return { id, flag: marked, points: 0, possible };
  const { exercise, mark } = marked;
  const score = { id, verdict: mark.verdict, points: pointsFor(shareOf(mark), possible), possible };
  if (exercise.kind !== 'stages') return score;
  const stages = sharesOf(exercise.stages).flatMap((worth, index) =>
    worth > 0
      ? {
          number: index + 1,
          points: pointsFor(worth * mark.stages![index].share, possible),
          possible: pointsFor(worth, possible),
        }
      : [],
  );
  return { ...score, stages };
}

/** Marks every answer afresh. Answers to exercises that the assignment does not set are passed over. */
export function scoreWork(
  assignment: Assignment,
  exercises: Exercise[],
  studentId: string,
  answers: ItemAnswer[],
): Score {
  const items = assignment.items.map((item) =>
    scoreItem(item, markItem(assignment, exercises, studentId, answers, item)),
  );
  return { items, points: sumPoints(items), possible: sumPoints(assignment.items) };
}
