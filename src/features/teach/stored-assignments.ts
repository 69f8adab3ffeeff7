import {
  readAssignmentList,
  writeAssignmentList,
  type Listed,
} from '../../assessment/homework/assignment-list.ts';
import { showNotice } from '../../shared/browser/notice.ts';
import { readOneStored, readStored, writeStored } from '../../shared/browser/storage.ts';

const AREA = 'assignment';
const NOT_KEPT = 'This browser cannot keep this assignment in your list. Keep its teacher’s link.';

function readEntry(text?: string): Listed | undefined {
  try {
    return text === undefined ? undefined : readAssignmentList(text)[0];
  } catch {
    return undefined;
  }
}

export const storedAssignment = (key: string): Listed | undefined => readEntry(readOneStored(AREA, key));

/** The last edited comes first. `unreadable` holds the keys of entries that are damaged or newer. */
export function storedAssignments(): { list: Listed[]; unreadable: string[] } {
  const entries = [...readStored(AREA)].map(([key, text]) => ({ key, listed: readEntry(text) }));
  return {
    list: entries.flatMap(({ listed }) => listed ?? []).sort((one, other) => other.editedAt - one.editedAt),
    unreadable: entries.flatMap(({ key, listed }) => (listed ? [] : key)),
  };
}

/** Each has its own entry, so that two tabs do not write over each other's. An unreadable one is left as it is. */
export function storeAssignment(listed: Listed): void {
  const { key } = listed.assignment;
  const isUnreadable = readOneStored(AREA, key) !== undefined && !storedAssignment(key);
  if (isUnreadable || writeStored(AREA, key, writeAssignmentList([listed]))) showNotice(NOT_KEPT);
}

export const eraseAssignment = (key: string): void => void writeStored(AREA, key, null);
