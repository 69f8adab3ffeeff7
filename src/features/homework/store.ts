import type { Assignment } from '../../assessment/homework/assignment.ts';
import { mergeAnswers } from '../../assessment/homework/merge.ts';
import { readStoredWork, writeStoredWork, type StoredWork } from '../../assessment/homework/stored-work.ts';
import { normaliseId } from '../../assessment/homework/student.ts';
import { download } from '../../shared/browser/download.ts';
import { showNotice } from '../../shared/browser/notice.ts';
import { readOneStored, writeStored } from '../../shared/browser/storage.ts';

const WORK = 'homework';
const LAST_STUDENT = 'homework-student';

const CAUSES = {
  blocked: 'This browser blocks storage',
  full: 'This browser’s storage is full',
  damaged: 'Your earlier work in this browser is damaged',
  newer: 'Your work in this browser comes from a newer version of the course',
};

/** What could not be stored. */
const unsaved = new Map<string, StoredWork>();

const nameOf = ({ key }: Assignment, id: string): string => `${key}:${normaliseId(id)}`;

function readFromBrowser(name: string): ReturnType<typeof readStoredWork> | undefined {
  const text = readOneStored(WORK, name);
  return text === undefined ? undefined : readStoredWork(text);
}

export function loadWork(assignment: Assignment, id: string): StoredWork | undefined {
  const name = nameOf(assignment, id);
  const [stored, kept] = [readFromBrowser(name), unsaved.get(name)];
  if (typeof stored !== 'object') return kept;
  return kept ? { ...kept, answers: mergeAnswers(kept.answers, stored.answers) } : stored;
}

/** Work that cannot be read is left as it is; the new work then stays in memory, and the student is told. */
export function saveWork(assignment: Assignment, work: StoredWork): void {
  const name = nameOf(assignment, work.id);
  const stored = readFromBrowser(name);
  const fault = typeof stored === 'string' ? stored : writeStored(WORK, name, writeStoredWork(work));
  unsaved.delete(name);
  if (!fault) return;
  unsaved.set(name, work);
  showNotice(`${CAUSES[fault]}, so new answers are not being kept. Save a hand-in file before you leave.`);
}

export function whyUnreadable(assignment: Assignment, id: string): 'damaged' | 'newer' | undefined {
  const stored = readFromBrowser(nameOf(assignment, id));
  return typeof stored === 'string' ? stored : undefined;
}

/** Hands the student a copy of the unreadable work, and stores the new work in its place. */
export function replaceUnreadable(assignment: Assignment, work: StoredWork): void {
  const name = nameOf(assignment, work.id);
  download('unreadable-homework.txt', readOneStored(WORK, name) ?? '', 'text/plain');
  writeStored(WORK, name, null);
  document.querySelector('.notice')?.remove();
  saveWork(assignment, work);
}

/** The ID of whoever last worked on the assignment in this browser. */
export function lastStudent({ key }: Assignment): string | undefined {
  return readOneStored(LAST_STUDENT, key);
}

export function rememberStudent({ key }: Assignment, id: string | undefined): void {
  writeStored(LAST_STUDENT, key, id ?? null);
}
