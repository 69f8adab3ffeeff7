import { DAMAGED, unseal } from '../../links/unseal.ts';
import type { FigureState } from '../figure/state.ts';
import { isObject } from './checks.ts';
import { refusedSetting } from './settings.ts';
import { KEY, VERSION } from './write-link.ts';

/** A widget of the catalogue with its settings. The lab's own settings are under `lab`. */
export interface LabState extends FigureState {
  widget: string;
}

export const LONGEST_LINK = 64_000;

/** Reads a fragment or a whole link. Throws a sentence for readers. */
export function readLabLink(link: string): LabState {
  if (link.length > LONGEST_LINK) throw new Error('This link is too long for the lab to open.');
  const state = unseal(KEY, VERSION, link, 'figure');
  if (!isObject(state) || !state.widget) throw new Error(DAMAGED);
  const refused = refusedSetting(state);
  if (refused !== undefined)
    throw new Error(
      `This link cannot be opened: its setting “${refused.slice(0, 40)}” is unknown or beyond the lab’s limits.`,
    );
  return state as LabState;
}
