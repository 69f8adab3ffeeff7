import { globSync, readFileSync } from 'node:fs';
import { elementsOf } from '../../../src/build/html.ts';

export { elementsOf };

/** The routes of the built pages, relative to the site's root. */
export const ROUTES = globSync('**/index.html', { cwd: 'dist' })
  .map((file) => `./${file.replaceAll('\\', '/').replace(/index\.html$/, '')}`)
  .sort();

export const isWholeLesson = (route) => /^\.\/lessons\/[^/]+\/all\/$/.test(route);

export const isPart = (route) => route.startsWith('./lessons/') && !isWholeLesson(route);

export const builtPage = (route) => readFileSync(`dist/${route}index.html`, 'utf8');

/** The first such element of the course that suits a test, with the page that holds it. */
export function findElement(startTag, suits = () => true) {
  for (const route of ROUTES.filter((each) => !isWholeLesson(each))) {
    const html = builtPage(route);
    const element = elementsOf(html, startTag).find((each) => suits(each, html));
    if (element) return { route, html, element };
  }
  throw new Error(`No built page holds a suitable ${startTag}.`);
}
