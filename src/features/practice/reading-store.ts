import {
  isReading,
  mergeReadings,
  READING_VERSION,
  type Reading,
} from '../../assessment/progress/reading.ts';
import { readOneStored, readStored, writeStored } from '../../shared/browser/storage.ts';

/** Each part has a key of its own in this area. */
const AREA = 'reading';

function parse(text: string | undefined): { version?: number } | undefined {
  try {
    return JSON.parse(text ?? '');
  } catch {
    return undefined;
  }
}

export function storedReadings(): Map<string, Reading> {
  const parsed = [...readStored(AREA)].map(([id, text]) => [id, parse(text)]);
  return new Map(parsed.filter((entry): entry is [string, Reading] => isReading(entry[1])));
}

/** Leaves alone what a newer version of the course has stored. A tick that cannot be saved is not worth a warning. */
export function mergeReadingIntoStore(id: string, reading: Reading): void {
  const kept = parse(readOneStored(AREA, id));
  if (Number(kept?.version) > READING_VERSION) return;
  writeStored(AREA, id, JSON.stringify(mergeReadings(isReading(kept) ? kept : undefined, reading)));
}

export function clearReadings(): void {
  for (const id of readStored(AREA).keys()) writeStored(AREA, id, null);
}
