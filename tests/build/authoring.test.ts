import { afterAll, expect, test } from 'vitest';
import { filesInGuide, scratchSite } from '../support/scratch-site.ts';

const LESSON = 'content/lessons/competition.mdx';
const BARE_LESSON = 'content/lessons/bare.mdx';
const files = { ...filesInGuide('docs/lessons.md'), ...filesInGuide('docs/exercises.md') };
const site = scratchSite();
afterAll(site.remove);

function buildWith(changes) {
  for (const [path, text] of Object.entries({ ...files, ...changes })) site.write(path, text);
  return site.build();
}

// A whole build is slow. The checks themselves are tested beside this file, without one.
test('the guide’s lesson builds with its figure, exercises and note, beside one with no exercises or note', () => {
  const { status, output } = buildWith({
    [LESSON]: `${files[LESSON]}\n<Exercise id="competition-coexistence" />\n`,
    'content/teaching/competition.mdx': '---\nexercises: [competition-no-cycles]\n---\n',
    'content/revisions/dropped.1.json': '{ "id": "dropped", "revision": 1 }',
    [BARE_LESSON]: files[LESSON].replace(/order: \d+/, 'order: 99'),
  });
  expect(status, output).toBe(0);
  expect(site.read('dist/lessons/competition/index.html')).toContain('a stable node at (0.667,\u00a00.667)');
  expect(site.read('dist/lessons/competition/index.html')).toContain('class="display-math"');
  expect(site.read('dist/index.html')).toContain('href="./lessons/competition/"');
  expect(site.read('dist/lessons/competition/index.html')).toContain('id="exercise-competition-coexistence"');
  expect(site.read('dist/practice/competition/index.html')).toContain('id="exercise-competition-no-cycles"');
  expect(site.read('dist/teach/notes/competition/index.html')).toContain('No cycles');
  expect(site.read('dist/index.html')).toContain('href="./lessons/bare/"');
  expect(site.read('dist/teach/index.html')).not.toContain('bare"');
  // The bundler chooses the order of style sheets, and the course's own overrides KaTeX's only if it comes later.
  expect(site.read('dist/index.html').match(/[\w-]+(?=\.[\w-]+\.css")/g)).toEqual(['katex-swap', 'Document']);
  expect(JSON.parse(site.read('dist/revisions/dropped.1.json'))).toEqual({ id: 'dropped', revision: 1 });
  const [first] = JSON.parse(site.read('dist/exercises.json'));
  expect(first).toMatchObject({ lesson: 'competition', model: files['content/models/competition.ode'] });
});

test('a bad figure fails the build, which names its file', () => {
  const figure = '<Figure id="f" widget="PhasePlane" model="competition" set={{ q: 1 }} />';
  const { status, output } = buildWith({ [LESSON]: `${files[LESSON]}\n${figure}\n` });
  expect(status).not.toBe(0);
  expect(output).toMatch(new RegExp(`${LESSON}:.*\\bq\\b`));
});
