import * as v from 'valibot';

export const PROGRESS_VERSION = 1;

const storedEntry = v.object({
  version: v.literal(PROGRESS_VERSION),
  revision: v.pipe(v.number(), v.integer()),
  seed: v.union([v.string(), v.number()]),
  /** Whether any draw of the exercise has been solved. */
  solved: v.boolean(),
  work: v.optional(v.unknown()),
  /** Milliseconds since 1970. */
  savedAt: v.number(),
});

const newerEntry = v.object({ version: v.pipe(v.number(), v.gtValue(PROGRESS_VERSION)) });

export type StoredEntry = v.InferOutput<typeof storedEntry>;

/** What is kept of a student's work on one exercise. */
export type Entry = Omit<StoredEntry, 'version' | 'savedAt'>;

export function checkEntry(data: unknown): StoredEntry | 'damaged' | 'newer' {
  if (v.is(storedEntry, data)) return data;
  return v.is(newerEntry, data) ? 'newer' : 'damaged';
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
