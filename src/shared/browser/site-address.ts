/** The address of a path from the site's root, wherever the site is hosted. The brand links to that root. */
export function siteAddress(path: string): URL {
  return new URL(path, document.querySelector<HTMLAnchorElement>('.brand')!.href);
}
