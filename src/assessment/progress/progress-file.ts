import { decodeText } from '../../shared/decode-text.ts';
import { checkEntry, PROGRESS_VERSION, type StoredEntry } from './progress.ts';

const FORMAT = 'predator-prey-progress';

export const LARGEST_PROGRESS_FILE = 2_000_000;

export interface Progress {
  entries: Record<string, StoredEntry>;
  /** Entries that this version cannot read, as their stored text, so that an export loses nothing. */
  unreadable: Record<string, string>;
}

export function writeProgressFile(progress: Progress): string {
  return JSON.stringify({ format: FORMAT, version: PROGRESS_VERSION, ...progress }, null, 1);
}

function parseFile(bytes: Uint8Array): Record<string, unknown> {
  try {
    return Object(JSON.parse(decodeText(bytes)));
  } catch {
    throw new Error('This file is damaged, or is not a progress file.');
  }
}

/** Throws an error for readers when the file as a whole cannot be used. */
export function readProgressFile(bytes: Uint8Array): Progress {
  const { format, version, entries, unreadable } = parseFile(bytes);
  if (format !== FORMAT || typeof version !== 'number' || !entries || typeof entries !== 'object') {
    throw new Error('This is not a progress file of this course.');
  }
  if (version > PROGRESS_VERSION) throw new Error('This file comes from a newer version of the course.');
  const checked = Object.entries(entries).map(([id, data]) => ({ id, data, entry: checkEntry(data) }));
  return {
    entries: Object.fromEntries(
      checked.flatMap(({ id, entry }) => (typeof entry === 'string' ? [] : [[id, entry]])),
    ),
    unreadable: {
      ...Object(unreadable),
      ...Object.fromEntries(
        checked.flatMap(({ id, data, entry }) =>
          typeof entry === 'string' ? [[id, JSON.stringify(data)]] : [],
        ),
      ),
    },
  };
}
