// The build reads only HTML that it wrote itself, in which every element that is looked for has its end tag.

/** The whole of each element whose start tag matches a pattern. */
export function elementsOf(html: string, startTag: string): string[] {
  return [...html.matchAll(new RegExp(startTag, 'g'))].map(({ index }) => {
    const [, name] = /^<(\w+)/.exec(html.slice(index, index + 20))!;
    const tags = new RegExp(`<(/?)${name}\\b[^>]*>`, 'g');
    tags.lastIndex = index;
    let depth = 0;
    do depth += tags.exec(html)![1] ? -1 : 1;
    while (depth);
    return html.slice(index, tags.lastIndex);
  });
}

/** Puts something else in the place of each such element. They must not hold one another. */
export function replaceElements(
  html: string,
  startTag: string,
  replacement: (element: string) => string,
): string {
  let [done, from] = ['', 0];
  for (const element of elementsOf(html, startTag)) {
    const at = html.indexOf(element, from);
    done += html.slice(from, at) + replacement(element);
    from = at + element.length;
  }
  return done + html.slice(from);
}

export function idsIn(html: string): string[] {
  return [...html.matchAll(/<\w[^>]*?\sid="([^"]*)"/g)].map(([, id]) => id);
}
