import { isSameAnswer, type Work } from '../exercise/work.ts';
import type { ItemAnswer } from './hand-in.ts';

const larger = (...counts: number[]): number => Math.max(0, ...counts.filter(Number.isInteger));

function mergeWork(preferred: Work, other: Work): Work {
  return {
    answer: preferred.answer ?? preferred.checked ?? other.answer,
    checked: preferred.checked ?? other.checked,
    attempts: larger(preferred.attempts, other.attempts),
    hints: larger(preferred.hints, other.hints),
    solution: preferred.solution === true || other.solution === true,
    help: preferred.help ?? other.help,
  };
}

/** Joins two copies of a student's work. Attempts, hints and solutions once used stay used; a later revision wins. */
export function mergeAnswers(preferred: ItemAnswer[], others: ItemAnswer[]): ItemAnswer[] {
  const merged = new Map(others.map((answer) => [answer.id, answer]));
  for (const answer of preferred) {
    const other = merged.get(answer.id);
    if (!other || other.revision < answer.revision) merged.set(answer.id, answer);
    else if (other.revision === answer.revision)
      merged.set(answer.id, { ...answer, work: mergeWork(answer.work, other.work) });
  }
  return [...merged.values()];
}

/** The ids of the exercises in which a merge would lose one copy's answer, whether saved or only typed. */
export function conflictingIds(first: ItemAnswer[], second: ItemAnswer[]): string[] {
  const differ = (one: Work['answer'], other: Work['answer']): boolean =>
    one !== undefined && other !== undefined && !isSameAnswer(one, other);
  return first
    .filter(({ id, revision, work }) => {
      const other = second.find((each) => each.id === id && each.revision === revision)?.work;
      return (
        other &&
        (differ(work.checked, other.checked) ||
          differ(work.answer ?? work.checked, other.answer ?? other.checked))
      );
    })
    .map(({ id }) => id);
}

/** Stores one edit. If it was made in a tab that had missed a later attempt, that attempt's answer still counts. */
export function applyEdit(stored: ItemAnswer[], edit: ItemAnswer): ItemAnswer[] {
  const before = stored.find(({ id, revision }) => id === edit.id && revision === edit.revision)?.work;
  const isBehind = before && before.attempts > edit.work.attempts;
  const work = before
    ? mergeWork(isBehind ? { ...edit.work, checked: before.checked } : edit.work, before)
    : edit.work;
  return [...stored.filter(({ id }) => id !== edit.id), { ...edit, work }];
}
