import { siteAddress } from '../../shared/browser/site-address.ts';

interface Section {
  title: string;
  url: string;
  /** Escaped by Pagefind, with the matches in `<mark>`. */
  excerpt: string;
  weighted_locations: { balanced_score: number }[];
}

interface Found {
  meta: { title: string };
  sub_results: Section[];
}

interface Pagefind {
  options(options: { baseUrl: string; excerptLength: number }): Promise<void>;
  debouncedSearch(
    query: string,
    options: object,
    delay: number,
  ): Promise<{ results: { data(): Promise<Found> }[] } | null>;
}

const MOST_PAGES = 8;
const SECTIONS_A_PAGE = 2;

const NO_INDEX =
  'Only a built site has a search index. To try the search, run “npm start” instead of “npm run dev”.';
const NOT_LOADED = 'The search index could not be loaded. Check the connection, and try again.';

let loading: Promise<Pagefind> | undefined;

async function loadPagefind(): Promise<Pagefind> {
  const pagefind = (await import(/* @vite-ignore */ siteAddress('pagefind/pagefind.js').href)) as Pagefind;
  await pagefind.options({ baseUrl: siteAddress('').pathname, excerptLength: 22 });
  return pagefind;
}

/** A page that is named after the query comes first, and then one with such a heading. */
function aptness({ meta, sub_results: sections }: Found, query: string): number {
  const words = query.trim().toLowerCase();
  if (meta.title.toLowerCase().includes(words)) return 2;
  return sections.some(({ title }) => title.toLowerCase().startsWith(words)) ? 1 : 0;
}

function itemsOf({ meta, sub_results: sections }: Found): HTMLElement[] {
  const weight = (section: Section): number =>
    section.weighted_locations.reduce((sum, place) => sum + place.balanced_score, 0);
  const best = sections.toSorted((first, second) => weight(second) - weight(first)).slice(0, SECTIONS_A_PAGE);
  return best.map(({ title, url, excerpt }) => {
    const item = document.createElement('li');
    item.append(
      Object.assign(document.createElement('a'), {
        href: url,
        textContent: title === meta.title ? title : `${meta.title} › ${title}`,
      }),
      Object.assign(document.createElement('p'), { innerHTML: excerpt }),
    );
    return item;
  });
}

/** Makes the search dialog answer what is typed in it. Connecting it again does no harm. */
export function connectSearch(dialog: HTMLDialogElement): void {
  const input = dialog.querySelector('input')!;
  const status = dialog.querySelector('[role="status"]')!;
  const list = dialog.querySelector('ol')!;

  async function search(): Promise<void> {
    const query = input.value;
    try {
      const answer = await (await (loading ??= loadPagefind())).debouncedSearch(query, {}, 120);
      const pages = await Promise.all(answer?.results.map((result) => result.data()) ?? []);
      if (!answer || query !== input.value) return;
      pages.sort((first, second) => aptness(second, query) - aptness(first, query));
      list.replaceChildren(...pages.slice(0, MOST_PAGES).flatMap(itemsOf));
      const count = answer.results.length;
      status.textContent = !query.trim()
        ? ''
        : count
          ? `Found on ${count} ${count > 1 ? 'pages' : 'page'}.`
          : `Nothing found for “${query}”.`;
    } catch {
      loading = undefined;
      status.textContent = import.meta.env.DEV ? NO_INDEX : NOT_LOADED;
    }
  }

  input.oninput = search;
  // Left to itself, a search field takes the first Escape to clear its text.
  input.onkeydown = ({ key, isComposing }) => {
    if (key === 'Escape' && !isComposing) dialog.close();
  };
  dialog.onclick = ({ target }) => (target as Element).closest('a, button') && dialog.close();
  dialog.querySelector('form')!.onsubmit = (event) => {
    event.preventDefault();
    list.querySelector('a')?.click();
  };
  void search();
}
