import * as v from 'valibot';
import { date } from './assignment.ts';
import { answerList, student, type ItemAnswer } from './hand-in.ts';

const VERSION = 2;

const storedWork = v.object({
  ...student,
  answers: answerList,
  /** When the last hand-in file was saved, and the `savedAnswers` that it held. */
  lastFile: v.fallback(v.optional(v.object({ at: date, held: v.fallback(v.string(), '') })), undefined),
});

/** What a browser keeps for one assignment and one ID. */
export type StoredWork = v.InferOutput<typeof storedWork>;

/** The answers that count, as a text that changes whenever one of them does. */
export function savedAnswers(answers: ItemAnswer[]): string {
  return answers
    .filter(({ work }) => work.checked !== undefined)
    .map(({ id, revision, work }) => `${id} ${revision} ${JSON.stringify(work.checked)}`)
    .sort()
    .join('\n');
}

export function writeStoredWork(work: StoredWork): string {
  return JSON.stringify({ version: VERSION, ...work });
}

export function readStoredWork(text: string): StoredWork | 'damaged' | 'newer' {
  try {
    const { version, ...work } = JSON.parse(text);
    if (version !== 1 && version !== VERSION) return version > VERSION ? 'newer' : 'damaged';
    return v.parse(storedWork, work);
  } catch {
    return 'damaged';
  }
}
