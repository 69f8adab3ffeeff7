import { showNotice } from '../../shared/browser/notice.ts';
import { siteAddress } from '../../shared/browser/site-address.ts';
import {
  isKept,
  megabytes,
  obstacle,
  outcomeOf,
  ownRegistration,
  removeCopy,
  startKeeping,
  type Report,
} from './copy.ts';

const KEPT = 'Every lesson, the exercises, the lab and the search now work here without a connection.';
const OFFER = 'This browser can keep every lesson, the exercises, the lab and the search.';
const REFUSED = 'The course could not be kept. Check the connection, and that this site may store data.';
const UPDATED = 'The course has been updated. Reload to see the new edition; your progress is kept.';

/** Fills the footer's panel, and looks for a newer edition of a kept copy. */
export async function connectOffline(panel: HTMLElement): Promise<void> {
  const summary = panel.querySelector('summary')!;
  const invitation = summary.textContent;
  const status = Object.assign(document.createElement('p'), { role: 'status' });
  const bar = Object.assign(document.createElement('progress'), { ariaLabel: 'Download', hidden: true });
  const button = document.createElement('button');
  panel.append(status);
  status.textContent = obstacle() ?? '';
  if (status.textContent) return;

  // A text of its own, as the worker's reason may arrive before or after its end.
  const reason = new Text();
  let busy = false;

  async function show(news = ''): Promise<void> {
    const [kept, size] = await Promise.all([isKept(), megabytes().catch(() => undefined)]);
    summary.textContent = kept ? 'Kept for offline use' : invitation;
    status.replaceChildren(
      news,
      reason,
      ` ${kept ? KEPT : OFFER}`,
      size ? ` The copy takes ${size} MB.` : '',
    );
    button.textContent = kept ? 'Remove the copy' : 'Keep a copy';
    button.onclick = () => busy || (kept ? remove() : keep()).catch(refused);
    setBusy(false);
  }

  function setBusy(now: boolean): void {
    busy = now;
    // A disabled button would drop the keyboard's focus.
    button.ariaDisabled = String(now);
    bar.hidden = !now;
    bar.value = 0;
  }

  function refused(): void {
    status.textContent = REFUSED;
    setBusy(false);
  }

  async function follow({ installing, active }: ServiceWorkerRegistration): Promise<void> {
    if (!installing) return show();
    const isUpdate = Boolean(active) && !busy;
    reason.data = '';
    setBusy(true);
    status.textContent = isUpdate ? 'Downloading a new edition…' : 'Downloading the course…';
    if (!(await outcomeOf(installing)))
      return show(`${isUpdate ? 'The update' : 'The download'} failed, and nothing has changed.`);
    if (isUpdate) showNotice(UPDATED);
    await show();
  }

  function watch(registration: ServiceWorkerRegistration): void {
    registration.onupdatefound = () => busy || follow(registration);
  }

  async function keep(): Promise<void> {
    setBusy(true);
    const registration = await startKeeping();
    watch(registration);
    await follow(registration);
  }

  async function remove(): Promise<void> {
    await removeCopy();
    reason.data = '';
    await show('The copy is removed, and your progress is untouched.');
  }

  navigator.serviceWorker.onmessage = ({ data }: MessageEvent<Report>) => {
    if (data?.root !== siteAddress('').href) return;
    bar.value = data.progress ?? bar.value;
    if (data.failure) reason.data = ` ${data.failure}`;
  };

  try {
    await show();
    panel.append(bar, button);
    const registration = await ownRegistration();
    if (!registration) return;
    watch(registration);
    if (registration.installing) return await follow(registration);
    // Without a connection there is nothing to find, and nothing to report.
    await registration.update().catch(() => undefined);
  } catch {
    refused();
  }
}
