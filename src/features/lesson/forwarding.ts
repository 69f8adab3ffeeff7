/** Takes the reader on to an anchor that is on another page, and unfolds one that is on this page. */
export function followAnchors(): void {
  function arrive(): void {
    const target = document.getElementById(location.hash.slice(1)) ?? document.querySelector(':target');
    if (target?.matches('a[data-forward]')) location.replace((target as HTMLAnchorElement).href);
    else if (target instanceof HTMLDetailsElement) target.open = true;
  }
  arrive();
  addEventListener('hashchange', arrive);
}
