import { DAMAGED, decodeLink } from '../../../shared/links/decode.ts';
import { isObject } from '../../../shared/is-object.ts';
import { refusedSetting } from './settings.ts';
import { KEY, VERSION, type LabState } from '../../../figures/runtime/lab-link.ts';

export const LONGEST_LINK = 64_000;

/** Reads a fragment or a whole link. Throws a sentence for readers. */
export function readLabLink(link: string): LabState {
  if (link.length > LONGEST_LINK) throw new Error('This link is too long for the lab to open.');
  const state = decodeLink(KEY, VERSION, link, 'figure');
  if (!isObject(state) || !state.widget) throw new Error(DAMAGED);
  const refused = refusedSetting(state);
  if (refused !== undefined)
    throw new Error(
      `This link cannot be opened: its setting “${refused.slice(0, 40)}” is unknown or beyond the lab’s limits.`,
    );
  return state as LabState;
}
