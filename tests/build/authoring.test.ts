import { afterAll, expect, test } from 'vitest';
import { filesInGuide, scratchSite } from '../support/scratch-site.ts';

const LESSON = 'content/lessons/competition.mdx';
const EXERCISES = 'content/exercises/competition.yaml';
const NOTE = 'content/teaching/competition.mdx';
const noteWith = (exercise) => `---\nexercises: [${exercise}]\n---\n`;
const files = {
  ...filesInGuide('docs/lessons.md'),
  ...filesInGuide('docs/exercises.md'),
  [NOTE]: noteWith('competition-no-cycles'),
};
const site = scratchSite();
afterAll(site.remove);

function buildWith(addition, changes = {}) {
  for (const [path, text] of Object.entries({ ...files, ...changes }))
    site.write(path, path === LESSON ? `${text}\n${addition}\n` : text);
  return site.build();
}

test('the guide’s lesson builds, with its figure drawn, its exercises, its note and a card on the home page', () => {
  const { status, output } = buildWith('<Exercise id="competition-coexistence" />');
  expect(status, output).toBe(0);
  expect(site.read('dist/lessons/competition/index.html')).toContain('a stable node at (0.667,\u00a00.667)');
  expect(site.read('dist/lessons/competition/index.html')).toContain('class="display-math"');
  expect(site.read('dist/index.html')).toContain('href="./lessons/competition/"');
  expect(site.read('dist/lessons/competition/index.html')).toContain('id="exercise-competition-coexistence"');
  expect(site.read('dist/practice/index.html')).toContain('id="exercise-competition-no-cycles"');
  expect(site.read('dist/teach/notes/competition/index.html')).toContain('No cycles');
  // The bundler chooses the order of style sheets, and the course's own overrides KaTeX's only if it comes later.
  expect(site.read('dist/index.html').match(/\w+(?=\.[\w-]+\.css")/g)).toEqual(['katex', 'Document']);
  const [first] = JSON.parse(site.read('dist/exercises.json'));
  expect(first).toMatchObject({ lesson: 'competition', model: files['content/models/competition.ode'] });
});

test('a bad exercise fails the build, which names it and its file', () => {
  const { status, output } = buildWith('', {
    [EXERCISES]: files[EXERCISES].replace('{{both}}', '{{neither}}'),
  });
  expect(status).not.toBe(0);
  expect(output).toMatch(
    new RegExp(`${EXERCISES}: exercise competition-coexistence: .*Unknown name “neither”`),
  );
});

test.each([
  ['formula', 'Then $\\frac{1}{\\nosuch}$.', 'Undefined control sequence'],
  ['formula in a title', '<Note title="$\\nosuch$">Text</Note>', 'Undefined control sequence'],
  ['reference', 'See <Ref to="nothing" />.', 'has the id "nothing"'],
  ['link', 'See [this](/lessons/competition/#nothing).', 'leads nowhere'],
  ['parameter', '<Figure id="f" widget="PhasePlane" model="competition" set={{ q: 1 }} />', 'q'],
])('a bad %s fails the build and names its file', (_, addition, cause) => {
  const { status, output } = buildWith(addition);
  expect(status).not.toBe(0);
  expect(output).toMatch(new RegExp(`${LESSON}:.*${cause}`));
});

test('a ready assignment with an unknown exercise fails the build', () => {
  const { status, output } = buildWith('', { [NOTE]: noteWith('competition-nothing') });
  expect(status).not.toBe(0);
  expect(output).toContain(`${NOTE}: No exercise has the id “competition-nothing”`);
});
