import { sumPoints } from '../homework/assignment.ts';
import { isClosed } from '../homework/attempts.ts';
import type { ItemAnswer } from '../homework/hand-in.ts';
import { applyEdit } from '../homework/merge.ts';
import { markItem, pointsFor } from '../homework/score.ts';
import { shareOf } from '../marking/mark-stages.ts';
import { isSameAnswer } from '../exercise/work.ts';
import type { Contents } from './package.ts';

/** Where a student stands in a package. */
export interface Standing {
  answers: ItemAnswer[];
  /** By exercise, the share of its points that the last attempt earned. It outlives an answer too long to keep. */
  shares: Map<string, number>;
}

export const NO_STANDING: Standing = { answers: [], shares: new Map() };

/** Marks only what has been checked since `before`, as the solver takes a while over an open task. */
export function withAnswers(
  { assignment, exercises }: Contents,
  studentId: string,
  before: Standing,
  answers: ItemAnswer[],
): Standing {
  const shares = new Map(before.shares);
  for (const item of assignment.items) {
    const [earlier, now] = [before.answers, answers].map(
      (list) => list.find(({ id }) => id === item.id)?.work.checked,
    );
    if (now === undefined || isSameAnswer(earlier, now)) continue;
    const marked = markItem(assignment, exercises, studentId, answers, item);
    shares.set(item.id, typeof marked === 'string' ? 0 : shareOf(marked.mark));
  }
  return { answers, shares };
}

/** Joins two copies of the work. For each exercise the later attempt counts, and in a tie the `preferred` copy. */
export function mergeStandings(preferred: Standing, other: Standing): Standing {
  const answers = preferred.answers.reduce(applyEdit, other.answers);
  const attempts = (copy: ItemAnswer[], id: string) =>
    copy.find((answer) => answer.id === id)?.work.attempts ?? 0;
  const newer = [...preferred.shares].filter(
    ([id]) => attempts(preferred.answers, id) >= attempts(other.answers, id),
  );
  return { answers, shares: new Map([...other.shares, ...newer]) };
}

/** To two decimals. None before the first attempt, nor for an assignment without points. */
export function percentOf({ assignment: { items } }: Contents, { shares }: Standing): number | undefined {
  const possible = sumPoints(items);
  const earned = sumPoints(
    items.map(({ id, points }) => ({ points: pointsFor(shares.get(id) ?? 0, points) })),
  );
  return shares.size && possible ? Math.round((10_000 * earned) / possible) / 100 : undefined;
}

/** Whether no new answer can score. Some platforms lock completed work, so anything less stays incomplete. */
export function isDone({ assignment }: Contents, { answers, shares }: Standing): boolean {
  return assignment.items.every(({ id }) => {
    const work = answers.find((answer) => answer.id === id)?.work;
    return work && isClosed(assignment, work, shares.get(id) === 1 ? 'right' : undefined);
  });
}

/** The places in the assignment, from 1, of the attempts whose answers the platform had no room for. */
export function droppedAnswers({ assignment }: Contents, { answers, shares }: Standing): number[] {
  return assignment.items.flatMap(({ id }, index) =>
    shares.has(id) && answers.find((answer) => answer.id === id)?.work.checked === undefined
      ? [index + 1]
      : [],
  );
}
