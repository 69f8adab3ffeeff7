import { keptAddress } from '../../shared/links/address.ts';
import { loadWidget } from '../../figures/catalogue/load-widget.ts';
import { forLink, fromLink } from './large-table.ts';
import { readLabLink } from './state/link.ts';
import { writeLabLink, type LabState } from '../../figures/runtime/lab-link.ts';

const address = keptAddress();

/**
 * Hears the address's state at once, and after Back, Forward or a pasted link: `undefined` if it holds none. A link that
 * cannot be read gives a sentence for readers instead. Returns a function that ends the watch.
 */
export function watchAddress(
  onState: (state: LabState | undefined) => void,
  onProblem: (problem: string) => void,
): () => void {
  return address.watch((fragment) => {
    let state: LabState | undefined;
    try {
      state = fragment ? fromLink(readLabLink(fragment)) : undefined;
      // This throws if there is no such widget. A failure to fetch it is for whoever draws it to report.
      if (state) loadWidget(state.widget).catch(() => {});
    } catch (error) {
      return onProblem((error as Error).message);
    }
    onState(state);
  });
}

/** Keeps the state in the address, however often it is called. With `push`, Back returns to the state before. */
export function recordState(state: LabState, { push = false } = {}): void {
  address.record(() => writeLabLink(forLink(state)), push);
}
