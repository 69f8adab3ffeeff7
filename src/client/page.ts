import { watchExercises } from './exercises.ts';
import { watchFigures } from './figures.ts';
import { watchPreviews } from './previews.ts';
import { watchProgress } from './progress/tallies.ts';
import { watchProofs } from './proofs.ts';
import { watchScrollers } from './scrollers.ts';

watchFigures();
watchExercises();
watchProofs();
watchProgress();
watchPreviews();
watchScrollers();

document.querySelector('.search-button')!.addEventListener('click', async () => {
  const dialog = document.querySelector<HTMLDialogElement>('dialog.search')!;
  dialog.showModal();
  (await import('./search.ts')).connectSearch(dialog);
});

const menu = document.getElementById('menu');
menu?.addEventListener('click', (event) => (event.target as Element).closest('a') && menu.hidePopover());
