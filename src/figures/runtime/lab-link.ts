import { encodeLink } from '../../shared/links/encode.ts';
import type { FigureState } from './state.ts';

/** A widget of the catalogue with its settings. The lab's own settings are under `lab`. */
export interface LabState extends FigureState {
  widget: string;
}

export const KEY = 'lab';
export const VERSION = 1;

/** A URL's fragment, without the "#". It stands apart from the reader, which lessons need not load. */
export function writeLabLink(state: LabState): string {
  return encodeLink(KEY, VERSION, state);
}
