import { isDate } from './assignment.ts';
import { checkAnswers, checkStudent, type ItemAnswer } from './hand-in.ts';

const VERSION = 1;

/** What a browser keeps for one assignment and one ID. */
export interface StoredWork {
  name: string;
  id: string;
  answers: ItemAnswer[];
  /** When the last hand-in file was saved, and the `savedAnswers` that it held. */
  lastFile?: { at: number; held: string };
}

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
    const { version, name, id, answers, lastFile } = JSON.parse(text);
    if (version !== VERSION) return version > VERSION ? 'newer' : 'damaged';
    return {
      ...checkStudent(name, id),
      answers: checkAnswers(answers),
      ...(isDate(lastFile?.at) && { lastFile }),
    };
  } catch {
    return 'damaged';
  }
}
