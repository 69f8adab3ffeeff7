import type { ItemScore } from '../homework/score.ts';
import type { Row } from './rows.ts';

/** What can become of a question, in the words that the teacher reads. */
export const OUTCOMES = {
  right: 'right',
  partial: 'partly right',
  coarse: 'rounded too far',
  wrong: 'wrong',
  unanswered: 'not answered',
  unmarked: 'not marked',
};

export type Outcome = keyof typeof OUTCOMES;

export function outcomeOf({ verdict, flag, points }: ItemScore): Outcome {
  if (verdict === 'unreadable' && points > 0) return 'partial';
  if (verdict) return verdict === 'unreadable' ? 'wrong' : verdict;
  return flag === 'unanswered' ? flag : 'unmarked';
}

interface QuestionTally {
  index: number;
  counts: Record<Outcome, number>;
  /** Of the hand-ins in which it could be marked, if there are any. */
  shareRight?: number;
}

/** How each question went in the hand-ins that count, the worst first. */
export function tallyQuestions(rows: Row[]): QuestionTally[] {
  const scores = rows.flatMap(({ counted }) => (counted ? [counted.score] : []));
  const tallies = (scores[0]?.items ?? []).map((_, index): QuestionTally => {
    const counts = { right: 0, partial: 0, coarse: 0, wrong: 0, unanswered: 0, unmarked: 0 };
    for (const { items } of scores) counts[outcomeOf(items[index])]++;
    const marked = scores.length - counts.unmarked;
    return { index, counts, shareRight: marked ? counts.right / marked : undefined };
  });
  return tallies.sort(
    (first, second) => (first.shareRight ?? Infinity) - (second.shareRight ?? Infinity) || 0,
  );
}
