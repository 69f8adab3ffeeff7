import { watchExercises } from './exercises.ts';
import { watchFigures } from './figures.ts';
import { showNotice } from './notice.ts';
import { watchPreviews } from './previews.ts';
import { watchProgress } from './progress/tallies.ts';
import { watchProofs } from './proofs.ts';
import { watchScrollers } from './scrollers.ts';

// Vite reports here each script that fails to load on demand. A reload is the reader's choice, as they may be typing.
addEventListener('vite:preloadError', () =>
  showNotice(
    'Part of this page could not be loaded: the connection is down, or the course has been updated. Reload the page; your progress is kept.',
  ),
);

watchFigures();
watchExercises();
watchProofs();
watchProgress();
watchPreviews();
watchScrollers();

document.querySelector('.search-button')!.addEventListener('click', async () => {
  const dialog = document.querySelector<HTMLDialogElement>('dialog.search')!;
  dialog.showModal();
  const search = await import('./search.ts').catch(() => dialog.close());
  search?.connectSearch(dialog);
});

const menu = document.getElementById('menu');
menu?.addEventListener('click', (event) => (event.target as Element).closest('a') && menu.hidePopover());

const offline = document.querySelector<HTMLElement>('.offline')!;
async function wakeOffline(): Promise<void> {
  offline.ontoggle = null;
  await (await import('./offline/panel.ts')).connectOffline(offline);
}
if (navigator.serviceWorker?.controller) void wakeOffline();
else offline.ontoggle = wakeOffline;
