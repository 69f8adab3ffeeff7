/** Safari allows 100 changes of the address in 30 seconds. These keep within that, yet a few edits show at once. */
const BURST = 20;
const PAUSE = 400;

export interface Address {
  /** Puts a fragment in the address, now or after a pause. With `push`, Back returns to the one before. */
  record: (fragment: () => string, push?: boolean) => void;
  /** Hears the fragment now, and after Back, Forward or a pasted link. Returns a function that ends this. */
  watch: (onFragment: (fragment: string) => void) => () => void;
}

/** Keeps a page's state in its address. */
export function keptAddress(): Address {
  let latest: (() => string) | undefined;
  let isPending = false;
  let isNewEntry = false;
  let recent = 0;

  function write(): void {
    if (!isPending) return;
    const fragment = latest!();
    const address = new URL(location.href);
    address.hash = fragment;
    try {
      if (address.href !== location.href)
        history[isNewEntry ? 'pushState' : 'replaceState'](null, '', address);
    } catch {
      // Browsers refuse a long burst of changes: Safari aloud, the others in silence.
    }
    isPending = address.href !== location.href;
    isNewEntry &&= isPending;
    if (recent++ === 0) setTimeout(recover, PAUSE);
  }

  function recover(): void {
    if (--recent > 0) setTimeout(recover, PAUSE);
    write();
  }

  function record(fragment: () => string, push = false): void {
    // The entry that is left behind must hold its last state.
    if (push) write();
    latest = fragment;
    isPending = true;
    isNewEntry ||= push;
    if (push || recent < BURST) write();
  }

  function watch(onFragment: (fragment: string) => void): () => void {
    function read(): void {
      const fragment = location.hash.slice(1);
      // A link to a place on the page, such as "Skip to the text", must not cost the state.
      const isPlace = fragment !== '' && document.getElementById(fragment) !== null;
      if (isPlace && latest) return record(latest);
      isPending = isNewEntry = false;
      latest = () => (isPlace ? '' : fragment);
      onFragment(latest());
    }
    read();
    addEventListener('hashchange', read);
    addEventListener('beforeunload', write);
    return () => {
      removeEventListener('hashchange', read);
      removeEventListener('beforeunload', write);
    };
  }

  return { record, watch };
}
