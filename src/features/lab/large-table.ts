import { checksum } from '../../shared/links/encode.ts';
import type { Counts } from '../../shared/counts.ts';
import { tableOf } from './state/data.ts';
import type { LabSession } from './state/session.ts';

/** In characters of JSON. This leaves a quarter of a link to the model and its settings. */
const LARGEST_IN_LINK = 36_000;
const PREFIX = 'predator-prey:table:';

/** The tables that this page has left out of its links, by checksum. */
const kept = new Map<string, Counts>();
const keys = new WeakMap<Counts, string | undefined>();

/** Keeps a table that is too large for a link in this tab, and gives its key. */
function keep(data: Counts): string | undefined {
  const text = JSON.stringify(data);
  if (text.length <= LARGEST_IN_LINK) return undefined;
  const key = checksum(text);
  kept.set(key, data);
  try {
    sessionStorage.setItem(PREFIX + key, text);
  } catch {
    // Back still finds it, though a reload will ask for the table again.
  }
  return key;
}

/** The state as a link holds it: a large table gives way to its key, under `lab.table`. */
export function forLink(state: LabSession): LabSession {
  const data = tableOf(state);
  if (!data) return state;
  if (!keys.has(data)) keys.set(data, keep(data));
  const table = keys.get(data);
  return table ? { ...state, data: undefined, lab: { ...state.lab, table } } : state;
}

/** Puts a large table back, if this tab has it. */
export function fromLink(state: LabSession): LabSession {
  const key = state.lab?.table;
  if (typeof key !== 'string') return state;
  try {
    const data = kept.get(key) ?? (JSON.parse(sessionStorage.getItem(PREFIX + key)!) as Counts | null);
    return data ? { ...state, data } : state;
  } catch {
    return state;
  }
}
