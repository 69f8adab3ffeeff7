import {
  hasSeenSolution,
  mergeEntries,
  parseEntry,
  PROGRESS_VERSION,
  type Entry,
  type StoredEntry,
} from '../../assessment/progress/progress.ts';
import { showNotice } from '../../shared/browser/notice.ts';
import { readOneStored, writeStored } from '../../shared/browser/storage.ts';
import { announceProgress, AREA } from './changes.ts';

const NOT_SAVED = {
  blocked: 'This browser blocks storage, so your answers last only until you leave this page.',
  full: 'This browser’s storage is full, so your new answers last only until you leave this page.',
  damaged:
    'The saved work on this exercise is damaged. It is left as it is, and your new answers to it are not being saved. You can clear it under Practice.',
  newer:
    'The saved work on this exercise comes from a newer version of the course. It is left as it is, and your new answers to it are not being saved.',
};

/** What could not be stored. */
export const unsaved = new Map<string, StoredEntry>();

export function readEntry(id: string): StoredEntry | undefined {
  const stored = parseEntry(readOneStored(AREA, id) ?? '');
  return unsaved.get(id) ?? (typeof stored === 'string' ? undefined : stored);
}

export const isSolved = (id: string): boolean => readEntry(id)?.solved ?? false;

/** Its solution has been opened, and it is still to be solved. */
export function isSeen(id: string): boolean {
  const entry = readEntry(id);
  return entry !== undefined && !entry.solved && hasSeenSolution(entry);
}

/** Merges an entry into the store. Returns false if it had to stay in memory. */
export function mergeIntoStore(id: string, entry: StoredEntry): boolean {
  const merged = mergeEntries(readEntry(id), entry);
  const text = readOneStored(AREA, id);
  const stored = text === undefined ? undefined : parseEntry(text);
  const fault = typeof stored === 'string' ? stored : writeStored(AREA, id, JSON.stringify(merged));
  unsaved.delete(id);
  if (fault) {
    unsaved.set(id, merged);
    showNotice(NOT_SAVED[fault]);
  }
  return !fault;
}

export function saveEntry(id: string, entry: Entry): void {
  // New work wins even if the clock has been put back.
  const savedAt = Math.max(Date.now(), readEntry(id)?.savedAt ?? 0);
  mergeIntoStore(id, { ...entry, version: PROGRESS_VERSION, savedAt });
  announceProgress();
}
