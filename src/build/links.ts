import { posix } from 'node:path';
import { idsIn } from './html.ts';

/** Attributes of real tags only: in text and in attribute values, `<` and `"` are escaped. */
const ADDRESS = /(<(?:a|link|script|img|iframe)\s(?:[^>]*?\s)?(?:href|src)=")([^"]*)"/g;

/** Every address that a page's tags name, once each. */
export function addressesIn(html: string): string[] {
  return [...new Set([...html.matchAll(ADDRESS)].map((match) => match[2]))];
}

/** Rewrites addresses from the site's root as addresses from `page`, a path such as `lessons/one/index.html`. */
export function relativeAddresses(html: string, page: string): string {
  const root = '../'.repeat(page.split('/').length - 1) || './';
  return html.replace(ADDRESS, (whole, before: string, address: string) =>
    /^\/(?!\/)/.test(address) ? `${before}${root}${address.slice(1)}"` : whole,
  );
}

/** Where each anchor that stands for one on another page leads, by its address. `pages` holds the HTML by path. */
export function forwardsIn(pages: Map<string, string>): Map<string, string> {
  return new Map(
    [...pages].flatMap(([page, html]) =>
      [...html.matchAll(/<a data-forward id="([^"]*)" href="([^"]*)"/g)].map(
        ([, id, address]) => [`/${page.replace(/index\.html$/, '')}#${id}`, address] as const,
      ),
    ),
  );
}

/** Lets each link go straight to where it would be forwarded. */
export function followForwards(html: string, forwards: Map<string, string>): string {
  return html.replace(ADDRESS, (_, before, address) => `${before}${forwards.get(address) ?? address}"`);
}

/** The links of `page` that lead to no built file, or to no element in it. `pages` holds the HTML by path. */
export function brokenLinks(page: string, pages: Map<string, string>, files: Set<string>): string[] {
  return addressesIn(pages.get(page) ?? '').filter((address) => {
    const url = new URL(address, `site://course/${page}`);
    if (url.protocol !== 'site:') return false;
    const path = decodeURIComponent(url.pathname).slice(1);
    const file = url.pathname.endsWith('/') ? posix.join(path, 'index.html') : path;
    if (!files.has(file)) return true;
    // A fragment with "=" carries a page's state and names no element.
    const id = decodeURIComponent(url.hash.slice(1));
    return id !== '' && !id.includes('=') && !pages.get(file)?.includes(` id="${id}"`);
  });
}

/** A link or a phrase would reach only the first element with such an id. */
export function repeatedIds(html: string): string[] {
  const ids = idsIn(html);
  return [...new Set(ids.filter((id, index) => ids.indexOf(id) < index))];
}
