/* global document, location, sessionStorage, addEventListener */
// A page from a cache may name scripts and styles that a newer build has replaced. A reload fetches the new page.
{
  const KEY = 'predator-prey:reloaded';
  let hasTyped = false;
  addEventListener('input', () => (hasTyped = true));
  addEventListener(
    'error',
    ({ target }) => {
      if (hasTyped || !target.matches?.('script, link[rel=stylesheet]')) return;
      if (!(target.src ?? target.href).includes('/_astro/')) return;
      const { digest } = document.documentElement.dataset;
      try {
        if (!digest || sessionStorage.getItem(KEY) === digest) return;
        sessionStorage.setItem(KEY, digest);
        location.reload();
      } catch {
        // Without storage, nothing could stop a loop of reloads.
      }
    },
    true,
  );
}
