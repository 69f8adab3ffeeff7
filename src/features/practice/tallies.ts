import { onProgress, readEntry } from './store.ts';

const isSolved = (id: string): boolean => readEntry(id)?.solved ?? false;

function showProgress(): void {
  for (const exercise of document.querySelectorAll<HTMLElement>('[data-exercise]')) {
    exercise.toggleAttribute('data-solved', isSolved(exercise.dataset.exercise!));
  }
  for (const tally of document.querySelectorAll<HTMLElement>('[data-tally]')) {
    const solved = tally.dataset.tally!.split(' ').filter(isSolved).length;
    tally.querySelector('progress')!.value = solved;
    tally.querySelector('b')!.textContent = String(solved);
  }
}

/** Keeps the page's counts and ticks of solved exercises true. */
export function watchProgress(): void {
  showProgress();
  onProgress(showProgress);
}
