/** Each exercise has a key of its own in this area, so that two tabs never write over each other's exercises. */
export const AREA = 'progress';

/** In an address's query, the id of an exercise that is to open on new numbers. */
export const AGAIN = 'again';

/** The event for a change in this tab. */
export const PROGRESS_CHANGE = 'progresschange';

export function announceProgress(): void {
  dispatchEvent(new Event(PROGRESS_CHANGE));
}

/** Hears of every change, in this tab or another. Returns the way to stop. */
export function onProgress(listener: (event: Event) => void): () => void {
  const listening = new AbortController();
  for (const type of [PROGRESS_CHANGE, 'storage', 'pageshow'])
    addEventListener(type, listener, { signal: listening.signal });
  return () => listening.abort();
}
