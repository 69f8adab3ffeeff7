import { readStored } from '../../shared/browser/storage.ts';
import { AREA, onProgress, PROGRESS_CHANGE } from './changes.ts';

function showProgress({ isSolved, isSeen }: typeof import('./store.ts')): void {
  for (const exercise of document.querySelectorAll<HTMLElement>('[data-exercise]')) {
    exercise.toggleAttribute('data-solved', isSolved(exercise.dataset.exercise!));
    exercise.toggleAttribute('data-seen', isSeen(exercise.dataset.exercise!));
  }
  for (const tally of document.querySelectorAll<HTMLElement>('[data-tally]')) {
    const solved = tally.dataset.tally!.split(' ').filter(isSolved).length;
    tally.querySelector('progress')!.value = solved;
    tally.querySelector('b')!.textContent = String(solved);
  }
}

/** Keeps the page's counts and ticks of solved exercises true. The store and its schema load once there is progress. */
export function watchProgress(): void {
  let hasProgress = false;
  async function refresh(event?: Event): Promise<void> {
    hasProgress ||= event?.type === PROGRESS_CHANGE || readStored(AREA).size > 0;
    if (!hasProgress || !document.querySelector('[data-exercise], [data-tally]')) return;
    // The page itself reports a script that fails to load.
    const store = await import('./store.ts').catch(() => undefined);
    if (store) showProgress(store);
  }
  void refresh();
  onProgress(refresh);
}
