/** What is kept of a student's work on one exercise. */
export interface Entry {
  revision: number;
  seed: string | number;
  /** Whether any draw of the exercise has been solved. */
  solved: boolean;
  work: unknown;
}

export interface StoredEntry extends Entry {
  version: typeof PROGRESS_VERSION;
  /** Milliseconds since 1970. */
  savedAt: number;
}

export const PROGRESS_VERSION = 1;

export function checkEntry(data: unknown): StoredEntry | 'damaged' | 'newer' {
  const { version, revision, seed, solved, savedAt } = (data ?? {}) as Record<string, unknown>;
  if (typeof version === 'number' && version > PROGRESS_VERSION) return 'newer';
  const isSound =
    version === PROGRESS_VERSION &&
    Number.isInteger(revision) &&
    (typeof seed === 'string' || typeof seed === 'number') &&
    typeof solved === 'boolean' &&
    typeof savedAt === 'number';
  return isSound ? (data as StoredEntry) : 'damaged';
}

export function parseEntry(text: string): ReturnType<typeof checkEntry> {
  try {
    return checkEntry(JSON.parse(text));
  } catch {
    return 'damaged';
  }
}

/** The later work wins, and an exercise once solved stays solved. */
export function mergeEntries(kept: StoredEntry | undefined, added: StoredEntry): StoredEntry {
  if (!kept) return added;
  return { ...(added.savedAt >= kept.savedAt ? added : kept), solved: kept.solved || added.solved };
}
