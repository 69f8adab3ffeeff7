import { seal } from '../../links/seal.ts';
import type { LabState } from './link.ts';

export const KEY = 'lab';
export const VERSION = 1;

/** A URL's fragment, without the "#". It stands apart from the reader, which lessons need not load. */
export function writeLabLink(state: LabState): string {
  return seal(KEY, VERSION, state);
}
