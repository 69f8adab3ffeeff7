import { pathToFileURL } from 'node:url';
import { mdxToJs } from 'satteri';
import { expect, test } from 'vitest';
import { cutIntoParts } from '../../src/build/cut-into-parts.ts';
import { followForwards, forwardsIn } from '../../src/build/links.ts';
import { PART_START, partMarkers } from '../../src/build/part-markers.ts';
import { timeNeeded } from '../../src/build/time-needed.ts';
import { renderMath } from '../../src/shared/typeset.ts';

const ONE = '<Part slug="one" title="One" question="Why $x$?" />';

async function markersOf(text, path = 'content/lessons/a.mdx') {
  const data = { astro: { frontmatter: {} } };
  await mdxToJs(text, { mdastPlugins: [partMarkers], fileURL: pathToFileURL(path), data });
  return data.astro.frontmatter.parts;
}

test('markers are listed in order, and may follow exports', async () => {
  expect(
    await markersOf(`export const a = 1;\n\n${ONE}\n\nText.\n\n<Part slug="two" title="Two" />`),
  ).toEqual([
    { slug: 'one', title: 'One', question: 'Why $x$?' },
    { slug: 'two', title: 'Two' },
  ]);
  expect(await markersOf('Text.')).toBeUndefined();
});

test.each([
  [`Text.\n\n${ONE}`, ':1: This text belongs to no part.'],
  [`${ONE}\n\n${ONE}`, ':3: Two parts have the slug "one".'],
  [`<Note>\n${ONE}\n</Note>`, ':2: <Part … /> stands on a line of its own'],
  ['<Part slug="a" title="A">\nText.\n</Part>', ':1: <Part … /> stands on a line of its own'],
  ['<Part slug="all" title="A" />', ':1: <Part> slug: Found “all”, but expected another slug'],
  ['<Part slug="A b" title="A" />', 'expected lower-case words joined by hyphens'],
  ['<Part slug="a" title={1} />', 'title: Found nothing, but expected a text in quotes'],
  ['<Part slug="a" titel="A" />', 'Did you mean'],
])('%j is refused', async (text, message) => {
  await expect(markersOf(text)).rejects.toThrow(message);
});

test('only a lesson has parts', async () => {
  await expect(markersOf(ONE, 'content/toolbox/a.mdx')).rejects.toThrow('Only a lesson');
});

test('each part gets its own footnotes, and its links reach the other parts', () => {
  const cite = (name) => `<a href="#user-content-fn-${name}">`;
  const note = (name, text = '') => `<li id="user-content-fn-${name}">${text}</li>`;
  const notes = `<section data-footnotes><ol>${note('a')}${note('b', cite('c'))}${note('c')}</ol></section>`;
  const texts = [
    `<p id="p">${cite('a')}<a href="#p"><a class="ref" href="#q">`,
    `<p id="q">${cite('b')}`,
    '<a href="#p">',
  ];
  const parts = cutIntoParts(['', ...texts].join(PART_START) + notes, ['/1/', '/2/', '/3/']);
  expect(parts.map(({ anchors }) => anchors.join(' ').replaceAll('user-content-fn-', ''))).toEqual([
    'p a',
    'q b c',
    '',
  ]);
  expect(parts[0].html).toContain('<a href="#p"><a class="ref" href="/2/#q">');
  expect(parts[1].html).toContain('<ol><li value="2" id="user-content-fn-b">');
  expect(parts[2].html).toBe('<a href="/1/#p">');
});

test('a link to a forwarded anchor goes straight to its part', () => {
  const forwards = forwardsIn(new Map([['a/index.html', '<a data-forward id="x" href="/a/two/#x">']]));
  expect(followForwards('<a href="/a/#x"><a href="/a/#y">', forwards)).toBe(
    '<a href="/a/two/#x"><a href="/a/#y">',
  );
});

test('the time of a part counts what is read and done, and not the markup of formulas or pictures', () => {
  const words = `<p>${'word '.repeat(360)}</p>`;
  expect(timeNeeded(words)).toEqual({ readingMinutes: 2, exercises: 0, exerciseMinutes: 0 });
  const figure = `<figure><div class="figure-mount">${words}</div><script>${words}</script></figure>`;
  const exercise = `<div id="e" data-exercise="e">${words}</div>`;
  expect(timeNeeded(words + figure + exercise + renderMath('a + b', true).repeat(12))).toEqual({
    readingMinutes: 2 + 1 + 5,
    exercises: 1,
    exerciseMinutes: 4,
  });
  const stages = '<button class="stage-check"></button>'.repeat(6);
  expect(timeNeeded(exercise.replace(words, stages)).exerciseMinutes).toBe(12);
});
