import { strFromU8, strToU8 } from 'fflate';
import { CLASS_LIST_LIMITS, readClassList, type ClassList } from '../../assessment/gradebook/class-list.ts';
import type { SavedMarking } from '../../assessment/gradebook/saved-marking.ts';

/** A class list's file, with the teacher's choices on how to read it. */
export type ListFile = NonNullable<SavedMarking['list']>;

export const bytesOf = ({ base64 }: ListFile): Uint8Array => strToU8(atob(base64), true);

export async function listFileOf(file: File): Promise<ListFile> {
  // One byte past the limit is enough for a refusal.
  const bytes = new Uint8Array(await file.slice(0, CLASS_LIST_LIMITS.megabytes * 1e6 + 1).arrayBuffer());
  return { name: file.name, base64: btoa(strFromU8(bytes, true)), choices: {} };
}

export function readListFile(file: ListFile): { list?: ClassList; problem?: string } {
  try {
    return { list: readClassList(bytesOf(file), file.choices) };
  } catch (error) {
    return { problem: `${file.name}: ${(error as Error).message}` };
  }
}
