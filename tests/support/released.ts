import { readFileSync } from 'node:fs';
import { drawVariant } from '../../src/assessment/exercise/draw.ts';

/** A variant of the first revision of one of the course's exercises, which never changes. */
export const released = (id, seed = 1) =>
  drawVariant(JSON.parse(readFileSync(`content/revisions/${id}.1.json`, 'utf8')), seed);

/** The first such variant whose values suit. */
export function releasedWith(id, suits) {
  for (let seed = 0; seed < 1000; seed++) if (suits(released(id, seed).values)) return released(id, seed);
  throw new Error(`No draw of ${id} suits.`);
}
