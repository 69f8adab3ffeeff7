/** Paths from the root of the site. */
export const WORKER_FILE = 'service-worker.js';
export const SIZE_FILE = 'offline.json';

/** A cache is named by this word, the site's address and an edition, with spaces between: sites can share an origin. */
export const CACHE_FAMILY = 'predator-prey';
