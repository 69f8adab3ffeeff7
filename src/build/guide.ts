import { readFileSync } from 'node:fs';
import { markdownToHtml } from 'satteri';

const FIRST = 'teachers';
const DOC_LINK = /<a href="([\w/-]+)\.md(#[^"]*)?">(.*?)<\/a>/gs;

export interface GuidePage {
  /** Its place under /teach/guide/, which the first page has to itself. */
  slug?: string;
  title: string;
  html: string;
}

const htmlOf = async (doc: string): Promise<string> =>
  (await markdownToHtml(readFileSync(`docs/${doc}.md`, 'utf8'))).html;

/** As GitHub makes it, so that a link to a section works in both places. */
const anchorOf = (heading: string): string =>
  heading
    .replace(/<[^>]*>|&[#\w]+;|[^\p{L}\p{N} -]/gu, '')
    .toLowerCase()
    .replaceAll(' ', '-');

/** The teacher's guide: docs/teachers.md, and each doc that it links to. Links to other docs become their names. */
export async function guidePages(): Promise<GuidePage[]> {
  const docs = new Set([FIRST, ...[...(await htmlOf(FIRST)).matchAll(DOC_LINK)].map((link) => link[1])]);
  const relink = (_: string, doc: string, anchor: string | undefined, text: string): string =>
    docs.has(doc)
      ? `<a href="/teach/guide/${doc === FIRST ? '' : `${doc}/`}${anchor ?? ''}">${text}</a>`
      : `${text} (<code>docs/${doc}.md</code> in the course’s source)`;
  return Promise.all(
    [...docs].map(async (doc) => {
      const [, title, body] = /<h1>(.*?)<\/h1>(.*)/s.exec(await htmlOf(doc))!;
      const html = body
        .replace(DOC_LINK, relink)
        .replace(/<(h[23])>(.*?)<\/\1>/g, (_, tag, text) => `<${tag} id="${anchorOf(text)}">${text}</${tag}>`)
        .replace(/<table>.*?<\/table>/gs, '<div class="guide-table" tabindex="0">$&</div>');
      return { slug: doc === FIRST ? undefined : doc, title, html };
    }),
  );
}
