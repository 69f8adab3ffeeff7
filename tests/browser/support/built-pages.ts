import { globSync, readFileSync } from 'node:fs';

/** The routes of the built pages, relative to the site's root. */
export const ROUTES = globSync('**/index.html', { cwd: 'dist' })
  .map((file) => `./${file.replaceAll('\\', '/').replace(/index\.html$/, '')}`)
  .sort();

export const builtPage = (route) => readFileSync(`dist/${route}index.html`, 'utf8');

/** The whole of each element whose start tag matches a pattern. */
export function elementsOf(html, startTag) {
  return [...html.matchAll(new RegExp(startTag, 'g'))].map(({ index }) => {
    const [, name] = /^<(\w+)/.exec(html.slice(index, index + 20));
    const tags = new RegExp(`<(/?)${name}\\b[^>]*>`, 'g');
    tags.lastIndex = index;
    let depth = 0;
    do depth += tags.exec(html)[1] ? -1 : 1;
    while (depth);
    return html.slice(index, tags.lastIndex);
  });
}

/** The first such element of the course that suits a test, with the page that holds it. */
export function findElement(startTag, suits = () => true) {
  for (const route of ROUTES) {
    const html = builtPage(route);
    const element = elementsOf(html, startTag).find((each) => suits(each, html));
    if (element) return { route, html, element };
  }
  throw new Error(`No built page holds a suitable ${startTag}.`);
}
