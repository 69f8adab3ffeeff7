import { watchExercises } from '../features/practice/exercises.ts';
import { watchLesson } from '../features/lesson/lesson.ts';
import { followAnchors } from '../features/lesson/forwarding.ts';
import { watchReading } from '../features/practice/reading.ts';
import { showNotice } from '../shared/browser/notice.ts';
import { watchPreviews } from '../features/lesson/previews.ts';
import { watchProgress } from '../features/practice/tallies.ts';
import { watchScrollers } from '../shared/browser/scrollers.ts';

// Vite reports here each script that fails to load on demand. A reload is the reader's choice, as they may be typing.
addEventListener('vite:preloadError', () =>
  showNotice(
    'Part of this page could not be loaded: the connection is down, or the course has been updated. Reload the page; your progress is kept.',
  ),
);

followAnchors();
watchLesson();
watchExercises();
watchReading();
watchProgress();
watchPreviews();
watchScrollers();

document.querySelector('.search-button')!.addEventListener('click', async () => {
  const dialog = document.querySelector<HTMLDialogElement>('dialog.search')!;
  dialog.showModal();
  const search = await import('../features/search/search.ts').catch(() => dialog.close());
  search?.connectSearch(dialog);
});

const menu = document.getElementById('menu');
menu?.addEventListener('click', (event) => (event.target as Element).closest('a') && menu.hidePopover());

const offline = document.querySelector<HTMLElement>('.offline')!;
async function loadOfflinePanel(): Promise<void> {
  offline.ontoggle = null;
  await (await import('../features/offline/panel.ts')).connectOffline(offline);
}
if (navigator.serviceWorker?.controller) void loadOfflinePanel();
else offline.ontoggle = loadOfflinePanel;
