const pages = new Map<string, Promise<Document>>();

async function fetchPage(address: string): Promise<Document> {
  const response = await fetch(address);
  if (!response.ok) throw new Error(`${address} could not be loaded.`);
  return new DOMParser().parseFromString(await response.text(), 'text/html');
}

async function copyFrom(address: string, id: string): Promise<HTMLElement> {
  if (!pages.has(address)) pages.set(address, fetchPage(address));
  const page = await pages.get(address)!.catch((error) => {
    pages.delete(address);
    throw error;
  });
  const copy = document.importNode(page.getElementById(id)!, true);
  for (const link of copy.querySelectorAll('a[href]'))
    link.setAttribute('href', new URL(link.getAttribute('href')!, address).href);
  return copy;
}

/** The element that a link names. One in another part of the lesson comes as a detached copy, and that part is fetched once. */
export async function elementAt({ origin, pathname, hash }: HTMLAnchorElement): Promise<HTMLElement> {
  const id = decodeURIComponent(hash.slice(1));
  if (pathname === location.pathname) return document.getElementById(id)!;
  return copyFrom(origin + pathname, id);
}
