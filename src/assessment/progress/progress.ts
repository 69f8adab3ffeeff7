import * as v from 'valibot';
import type { Seed } from '../exercise/exercise.ts';

export const PROGRESS_VERSION = 2;

const MOST_SEEN = 20;

const seed = v.union([v.string(), v.number()]);

const storedEntry = v.object({
  version: v.picklist([1, PROGRESS_VERSION]),
  revision: v.pipe(v.number(), v.integer()),
  seed,
  /** Whether any draw of the exercise has been solved. */
  solved: v.boolean(),
  /** The latest seeds whose solutions were opened. Version 1 has none. */
  seen: v.optional(v.array(seed)),
  /** Whether a draw before this one was tried and left unsolved. Version 1 does not say. */
  missed: v.optional(v.boolean()),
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

export const withSeen = (seen: Seed[] = [], added: Seed[] = []): Seed[] =>
  [...new Set([...seen, ...added])].slice(-MOST_SEEN);

/** Whether a solution has been opened. Version 1 tells only of the draw in hand. */
export const hasSeenSolution = ({ seen, work }: Entry): boolean =>
  Boolean(seen?.length || Object(work).solution);

/** Whether the draw in hand has had an attempt, or shown its solution. */
export const isUsed = ({ work }: Entry): boolean => Boolean(Object(work).attempts || Object(work).solution);

/** An exercise that was missed, or whose solution was opened, is offered again until it is solved. */
export const isDueAgain = (entry: Entry): boolean =>
  !entry.solved && (Boolean(entry.missed) || isUsed(entry) || hasSeenSolution(entry));

/** The later work wins, and an exercise once solved stays solved. */
export function mergeEntries(kept: StoredEntry | undefined, added: StoredEntry): StoredEntry {
  if (!kept) return added;
  return { ...(added.savedAt >= kept.savedAt ? added : kept), solved: kept.solved || added.solved };
}
