import { expect, test } from 'vitest';
import { brokenLinks, relativeAddresses, repeatedIds } from '../../src/build/links.ts';

test.each([
  ['index.html', '<a href="/">', '<a href="./">'],
  [
    'lessons/one/index.html',
    '<a class="x" href="/glossary/#node">',
    '<a class="x" href="../../glossary/#node">',
  ],
  [
    'lab/index.html',
    '<script type="module" src="/_astro/a.js">',
    '<script type="module" src="../_astro/a.js">',
  ],
  ['lab/index.html', '<a href="#top"><a href="//example.org/">', '<a href="#top"><a href="//example.org/">'],
  ['lab/index.html', '<code>&lt;a href="/x"</code>', '<code>&lt;a href="/x"</code>'],
])('in %s, %s becomes %s', (page, html, expected) => {
  expect(relativeAddresses(html, page)).toBe(expected);
});

test('a link is broken when its file or its element is missing', () => {
  const good = ['/', '/b/#here', '../b/', '#top', '/b/#state=1', 'https://example.org/x'];
  const bad = ['/c/', '/b', '/b/#there', '#bottom'];
  const pages = new Map([
    ['a/index.html', `<p id="top">${[...good, ...bad].map((link) => `<a href="${link}">`).join('')}`],
    ['b/index.html', '<h2 id="here">'],
    ['index.html', ''],
  ]);
  expect(brokenLinks('a/index.html', pages, new Set(pages.keys()))).toEqual(bad);
});

test('an id that a heading and a figure share is found, and one in text is not', () => {
  const html = '<h3 id="loop">Loop</h3><figure class="figure" id="loop"></figure><p id="a">Write id="a".</p>';
  expect(repeatedIds(html)).toEqual(['loop']);
});
