import synonyms from '../../../content/synonyms.json';
import { siteAddress } from '../../shared/browser/site-address.ts';
import { hasEveryWord, plain, wordingsOf } from './wordings.ts';

interface Section {
  title: string;
  url: string;
  /** Escaped by Pagefind, with the matches in `<mark>`. */
  excerpt: string;
  weighted_locations: { balanced_score: number }[];
}

interface Found {
  url: string;
  content: string;
  /** A part of a lesson has the lesson's title too. */
  meta: { title: string; lesson?: string };
  sub_results: Section[];
}

interface Pagefind {
  options(options: { baseUrl: string; excerptLength: number }): Promise<void>;
  search(query: string): Promise<{ results: { data(): Promise<Found> }[] }>;
}

const PAUSE_MS = 120;
const MOST_PAGES = 12;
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
function aptness({ meta, sub_results: sections }: Found, wordings: string[]): number {
  const words = wordings.map(plain);
  const isNamed = (title = ''): boolean => words.some((each) => ` ${plain(title)}`.includes(` ${each}`));
  if (isNamed(meta.title) || isNamed(meta.lesson)) return meta.lesson ? 2 : 3;
  return sections.some(({ title }) => words.some((each) => plain(title).startsWith(each))) ? 1 : 0;
}

async function pagesWith(query: string): Promise<Found[]> {
  const pagefind = await (loading ??= loadPagefind());
  const wordings = wordingsOf(query, synonyms);
  const pages = new Map<string, Found>();
  for (const wording of wordings.filter(plain)) {
    const { results } = await pagefind.search(wording);
    for (const page of await Promise.all(results.map((result) => result.data()))) {
      const text = `${page.meta.lesson ?? ''} ${page.content}`;
      if (!pages.has(page.url) && hasEveryWord(text, wording)) pages.set(page.url, page);
    }
  }
  return [...pages.values()].sort((first, second) => aptness(second, wordings) - aptness(first, wordings));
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
        textContent: [...new Set([meta.lesson ?? meta.title, title])].join(' › '),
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
      await new Promise((resume) => setTimeout(resume, PAUSE_MS));
      if (query !== input.value) return;
      const pages = await pagesWith(query);
      if (query !== input.value) return;
      list.replaceChildren(...pages.slice(0, MOST_PAGES).flatMap(itemsOf));
      const count = pages.length;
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
