import * as v from 'valibot';
import { decodeText } from '../../shared/decode-text.ts';
import { isObject } from '../../shared/is-object.ts';
import { checkEntry, PROGRESS_VERSION, type StoredEntry } from './progress.ts';
import { isReading, type Reading } from './reading.ts';

const FORMAT = 'predator-prey-progress';

export const LARGEST_PROGRESS_FILE = 2_000_000;

const progressFile = v.object({
  format: v.literal(FORMAT),
  version: v.number(),
  entries: v.looseObject({}),
  unreadable: v.optional(v.unknown()),
  parts: v.optional(v.unknown()),
});

export interface Progress {
  entries: Record<string, StoredEntry>;
  /** Entries that this version cannot read, as their stored text, so that an export loses nothing. */
  unreadable: Record<string, string>;
  /** The parts of lessons that the reader has opened, by id. */
  parts?: Record<string, Reading>;
}

export function writeProgressFile(progress: Progress): string {
  return JSON.stringify({ format: FORMAT, version: PROGRESS_VERSION, ...progress }, null, 1);
}

function parseFile(bytes: Uint8Array): unknown {
  try {
    return JSON.parse(decodeText(bytes));
  } catch {
    throw new Error('This file is damaged, or is not a progress file.');
  }
}

/** Throws an error for readers when the file as a whole cannot be used. */
export function readProgressFile(bytes: Uint8Array): Progress {
  const file = parseFile(bytes);
  if (!v.is(progressFile, file)) throw new Error('This is not a progress file of this course.');
  const { version, entries, unreadable, parts } = file;
  if (version > PROGRESS_VERSION) throw new Error('This file comes from a newer version of the course.');
  const progress: Progress = { entries: {}, unreadable: { ...Object(unreadable) } };
  for (const [id, data] of Object.entries(entries)) {
    const entry = checkEntry(data);
    if (typeof entry === 'string') progress.unreadable[id] = JSON.stringify(data);
    else progress.entries[id] = entry;
  }
  if (isObject(parts))
    progress.parts = Object.fromEntries(
      Object.entries(parts).filter((part): part is [string, Reading] => isReading(part[1])),
    );
  return progress;
}
