// Every part loads this, so it checks by hand and brings no library of schemas.
import { isObject } from '../../shared/is-object.ts';

export const READING_VERSION = 1;

/** What is kept of a reader's visits to one part of a lesson. */
export interface Reading {
  version: typeof READING_VERSION;
  /** Whether the reader has come to its end. */
  read: boolean;
  /** The last visit, in milliseconds since 1970. */
  visitedAt: number;
}

export function isReading(data: unknown): data is Reading {
  if (!isObject(data)) return false;
  return (
    data.version === READING_VERSION && typeof data.read === 'boolean' && Number.isFinite(data.visitedAt)
  );
}

/** A part once read stays read. */
export function mergeReadings(kept: Reading | undefined, added: Reading): Reading {
  if (!kept) return added;
  return { ...added, read: kept.read || added.read, visitedAt: Math.max(kept.visitedAt, added.visitedAt) };
}

/**
 * Where to go on, among the ids of the course's parts in order: the first unread one from the last visited onwards, or
 * else the first that was passed over. There is none before the first visit, or once all is read.
 */
export function partToContinue(ids: string[], readings: Map<string, Reading>): string | undefined {
  const times = ids.map((id) => readings.get(id)?.visitedAt ?? -Infinity);
  if (!times.some(Number.isFinite)) return undefined;
  const last = times.lastIndexOf(Math.max(...times));
  return [...ids.slice(last), ...ids].find((id) => !readings.get(id)?.read);
}
