import { CACHE_FAMILY } from './names.ts';

/** What the bundler puts in place of `BUILD`. */
export interface Build {
  edition: string;
  /** The SHA-256 of each file, by its address from the site's root. */
  files: Record<string, string>;
}

/** The cache that new pages come from, and the older cache of each page that was open when it arrived. */
interface CacheIndex {
  newest?: string;
  readers: Record<string, string | undefined>;
}

// TypeScript cannot load its types for workers beside those for pages.
interface WorkerEvent {
  request: Request;
  clientId: string;
  resultingClientId: string;
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}

declare const BUILD: Build;
declare const self: {
  registration: ServiceWorkerRegistration;
  clients: {
    claim(): Promise<void>;
    matchAll(options: object): Promise<{ id: string; postMessage(message: unknown): void }[]>;
  };
  skipWaiting(): Promise<void>;
  addEventListener(type: string, listener: (event: WorkerEvent) => void): void;
};

const { edition: EDITION, files: DIGESTS } = BUILD;
const ROOT = self.registration.scope;
const PREFIX = `${CACHE_FAMILY} ${ROOT} `;
const CACHE = PREFIX + EDITION;
/** Copies that readers already keep know the index by this name. */
const CACHE_INDEX = `${PREFIX}shelf`;
const DOWNLOADS_AT_ONCE = 6;

// Unlike `caches.open`, this does not bring back a cache that the reader has removed.
const stored = (address: string, cacheName?: string): Promise<Response | undefined> =>
  caches.match(address, { cacheName, ignoreVary: true });

async function readCacheIndex(): Promise<CacheIndex> {
  return (await stored(ROOT, CACHE_INDEX))?.json() ?? { readers: {} };
}

async function writeCacheIndex(cacheIndex: CacheIndex): Promise<void> {
  await (await caches.open(CACHE_INDEX)).put(ROOT, Response.json(cacheIndex));
}

async function tellPages(message: object): Promise<void> {
  for (const page of await self.clients.matchAll({ includeUncontrolled: true }))
    page.postMessage({ root: ROOT, ...message });
}

async function isOfThisBuild(response: Response, path: string): Promise<boolean> {
  // Some hosts add scripts to the pages that they serve, so a page carries its digest.
  if (path === '' || path.endsWith('/')) return (await response.clone().text()).includes(DIGESTS[path]);
  const digest = await crypto.subtle.digest('SHA-256', await response.clone().arrayBuffer());
  const hex = [...new Uint8Array(digest)].map((byte) => byte.toString(16).padStart(2, '0'));
  return hex.join('') === DIGESTS[path];
}

async function obtain(path: string): Promise<Response> {
  const known = await stored(ROOT + path);
  if (known && (await isOfThisBuild(known, path))) return known;
  // The query gets past a proxy's stale copy, as `no-store` gets past the browser's.
  const response = await fetch(`${ROOT}${path}?${EDITION}`, { cache: 'no-store' }).catch(() => {
    throw new Error('The connection was lost.');
  });
  if (!response.ok || !(await isOfThisBuild(response, path)))
    throw new Error(`The site’s copy of “${path || 'index.html'}” is missing, or of another edition.`);
  // A new response forgets the query and any redirect.
  return new Response(await response.blob(), { headers: response.headers });
}

/** Stores every file or none. Until it succeeds, the worker before this one goes on serving its own copy. */
async function install(): Promise<void> {
  const paths = Object.keys(DIGESTS);
  const total = paths.length;
  const isNew = !(await caches.has(CACHE));
  const cache = await caches.open(CACHE);
  let done = 0;
  async function download(): Promise<void> {
    for (let path = paths.pop(); path !== undefined; path = paths.pop()) {
      await cache.put(ROOT + path, await obtain(path));
      await tellPages({ progress: ++done / total });
    }
  }
  try {
    await Promise.all(Array.from({ length: DOWNLOADS_AT_ONCE }, download));
  } catch (error) {
    paths.length = 0;
    if (isNew) await caches.delete(CACHE);
    const { name, message } = error as Error;
    await tellPages({
      failure: name === 'QuotaExceededError' ? 'This device has too little room.' : message,
    });
    throw error;
  }
  await self.skipWaiting();
}

async function activate(): Promise<void> {
  const { newest, readers } = await readCacheIndex();
  const open = await self.clients.matchAll({ type: 'all' });
  await writeCacheIndex({
    newest: CACHE,
    readers: Object.fromEntries(open.map(({ id }) => [id, readers[id] ?? newest])),
  });
  await self.clients.claim();
}

/** Deletes the older copies that no open page reads. */
async function sweep(): Promise<void> {
  const [{ newest, readers }, names] = await Promise.all([readCacheIndex(), caches.keys()]);
  const open = await self.clients.matchAll({ type: 'all' });
  if (newest !== CACHE || self.registration.installing || self.registration.waiting) return;
  const needed = [CACHE_INDEX, CACHE, ...open.map(({ id }) => readers[id])];
  for (const name of names) if (name.startsWith(PREFIX) && !needed.includes(name)) await caches.delete(name);
}

async function answer({ request, clientId, resultingClientId }: WorkerEvent): Promise<Response> {
  const { origin, pathname, search } = new URL(request.url);
  const address = origin + pathname.replace(/\/index\.html$/, '/');
  if (request.mode === 'navigate') {
    if (await stored(`${address}/`, CACHE)) return Response.redirect(`${address}/${search}`);
    return (await stored(address, CACHE)) ?? fetch(request);
  }
  const cacheIndex = await readCacheIndex();
  const older = cacheIndex.readers[clientId];
  // A worker that an older page starts reads the same copy as the page.
  if (older && resultingClientId)
    await writeCacheIndex({ ...cacheIndex, readers: { ...cacheIndex.readers, [resultingClientId]: older } });
  const own = await stored(address, older ?? CACHE);
  // A name in _astro holds a hash of the content, so any copy's file will do.
  return own ?? (address.startsWith(`${ROOT}_astro/`) ? await stored(address) : undefined) ?? fetch(request);
}

self.addEventListener('install', (event) => event.waitUntil(install()));
self.addEventListener('activate', (event) => event.waitUntil(activate()));
self.addEventListener('fetch', (event) => {
  const { method, url, mode } = event.request;
  if (method !== 'GET' || !url.startsWith(ROOT)) return;
  event.respondWith(answer(event));
  if (mode === 'navigate') event.waitUntil(sweep());
});
