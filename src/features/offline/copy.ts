import { siteAddress } from '../../shared/browser/site-address.ts';
import { CACHE_FAMILY, SIZE_FILE, WORKER_FILE } from './names.ts';

/** What the worker tells pages while it downloads. */
export interface Report {
  root: string;
  progress?: number;
  failure?: string;
}

/** Why this browser cannot keep a copy, if it cannot. */
export function obstacle(): string | undefined {
  if (!isSecureContext)
    return 'Browsers keep a site only if its address starts with https, and this one does not.';
  if (!navigator.serviceWorker)
    return 'This browser cannot keep a site. In a private window, try an ordinary one.';
}

/** The course's own registration, and not that of a site above it. */
export async function ownRegistration(): Promise<ServiceWorkerRegistration | undefined> {
  const root = siteAddress('').href;
  const registration = await navigator.serviceWorker.getRegistration(root);
  return registration?.scope === root ? registration : undefined;
}

async function ownCaches(): Promise<string[]> {
  return (await caches.keys()).filter((name) => name.startsWith(`${CACHE_FAMILY} ${siteAddress('').href} `));
}

export async function isKept(): Promise<boolean> {
  return Boolean((await ownRegistration())?.active) && (await ownCaches()).length > 0;
}

export async function megabytes(): Promise<number> {
  const { bytes } = (await (await fetch(siteAddress(SIZE_FILE))).json()) as { bytes: number };
  return Math.ceil(bytes / 1e6);
}

/** Waits until a worker that is downloading has taken over, or has failed. Returns whether it took over. */
export function outcomeOf(worker: ServiceWorker): Promise<boolean> {
  return new Promise((resolve) => {
    const check = (): unknown =>
      ['activated', 'redundant'].includes(worker.state) && resolve(worker.state === 'activated');
    worker.addEventListener('statechange', check);
    check();
  });
}

function currentWorker(): ServiceWorker | null | undefined {
  try {
    return navigator.serviceWorker?.controller;
  } catch {
    // A sandboxed frame may not even ask.
    return undefined;
  }
}

/** A page goes on reading the edition that it was opened with, though a newer worker takes it over. */
const openedWith = currentWorker();

export const isReadFromCopy = (): boolean => Boolean(openedWith);

/** Brings the copy up to date, and tells whether it is now newer than this page. */
export async function lookForEdition(): Promise<'found' | 'none' | 'failed'> {
  const registration = await ownRegistration();
  if (!registration) return 'none';
  const isReached = await registration.update().then(
    () => true,
    () => false,
  );
  const newest = registration.installing ?? registration.waiting ?? registration.active;
  if (newest && newest !== openedWith) return (await outcomeOf(newest)) ? 'found' : 'failed';
  return isReached ? 'none' : 'failed';
}

export async function startKeeping(): Promise<ServiceWorkerRegistration> {
  // Under the same address, a browser would revive a worker that was just removed, without its files.
  return navigator.serviceWorker.register(siteAddress(`${WORKER_FILE}?${Date.now()}`));
}

export async function removeCopy(): Promise<void> {
  await (await ownRegistration())?.unregister();
  for (const name of await ownCaches()) await caches.delete(name);
}
