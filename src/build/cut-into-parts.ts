import { elementsOf, idsIn } from './html.ts';
import { PART_START } from './part-markers.ts';

const NOTE = '<li id="user-content-fn-';

/** The lesson's section of footnotes, with only those that `text` cites. They keep their numbers. */
function footnotesOf(text: string, section: string): string {
  const notes = elementsOf(section, NOTE);
  const isCitedIn = (html: string) => (note: string) => html.includes(` href="#${idsIn(note)[0]}"`);
  const cited = new Set(notes.filter(isCitedIn(text)));
  // A footnote may cite another.
  for (const citing of cited) for (const note of notes.filter(isCitedIn(citing))) cited.add(note);
  if (!cited.size) return '';
  const kept = notes.map((note, index) =>
    cited.has(note) ? note.replace('<li', `<li value="${index + 1}"`) : '',
  );
  return `${section.slice(0, section.indexOf(NOTE))}${kept.join('')}</ol></section>`;
}

/**
 * Cuts a rendered lesson at each `PART_START`, given the addresses of its parts. Each part gets its own footnotes, and a
 * link to an element in another part gets that part's address.
 */
export function cutIntoParts(lesson: string, addresses: string[]): { html: string; anchors: string[] }[] {
  const [footnotes = ''] = elementsOf(lesson, '<section data-footnotes');
  const texts = lesson.replace(footnotes, '').split(PART_START).slice(-addresses.length);
  const parts = texts
    .map((text) => text + footnotesOf(text, footnotes))
    .map((html) => ({ html, anchors: idsIn(html) }));

  return parts.map(({ html, anchors }) => ({
    anchors,
    html: html.replace(/(<a\s(?:[^>]*?\s)?href=")#([^"]+)/g, (link, before: string, fragment: string) => {
      const id = decodeURIComponent(fragment);
      const holder = parts.findIndex((part) => part.anchors.includes(id));
      return anchors.includes(id) || holder < 0 ? link : `${before}${addresses[holder]}#${fragment}`;
    }),
  }));
}
