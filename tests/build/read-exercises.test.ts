import { expect, test, vi } from 'vitest';
import { drawVariant } from '../../src/assessment/exercise/draw.ts';
import { markAnswer } from '../../src/assessment/marking/mark.ts';
import { exampleAnswer } from '../../src/assessment/open/answers.ts';
import { readExercises } from '../../src/build/read-exercises.ts';
import { filesInGuide } from '../support/scratch-site.ts';
import { verifyVariant } from '../support/verify.ts';

vi.mock('../../src/build/models.ts', async () => {
  const { filesInGuide } = await import('../support/scratch-site.ts');
  const { modelText } = await vi.importActual('../../src/build/models.ts');
  const files = filesInGuide('docs/lessons.md');
  return { modelText: (name) => files[`content/models/${name}.ode`] ?? modelText(name) };
});

const [[PATH, TEXT]] = Object.entries(filesInGuide('docs/exercises.md'));
const read = (text) => readExercises({ [PATH]: text });

test('the guide’s exercises agree with the solver, and a wrong answer would not', () => {
  const [{ exercise, verify }, open] = read(TEXT);
  for (let seed = 0; seed < 20; seed++) verifyVariant(drawVariant(exercise, seed), verify[0]);
  const slipped = { ...exercise, answer: ['both', '1.001*both'] };
  expect(() => verifyVariant(drawVariant(slipped, 0), verify[0])).toThrow('the solver gives');
  const variant = drawVariant(open.exercise, 0);
  expect(markAnswer(variant, exampleAnswer(variant)).verdict).toBe('right');
});

test('a file with a byte-order mark and CRLF reads like a clean one', () => {
  expect(read(`\uFEFF${TEXT.replaceAll('\n', '\r\n')}`)).toEqual(read(TEXT));
});

test.each([
  ['level: warm-up', 'level: easy', 4, 'level: Found “easy”, but expected "warm-up" or "core" or "hard".'],
  ['kind: point', 'kind: dot', 5, 'kind: Found “dot”, but expected "number" or "point" or'],
  ['hints:', 'hint:', 17, 'hint: Found the key “hint”, but expected one of kind, id, revision,'],
  ['  revision: 1\n', '', 1, 'The key “revision” is missing.'],
  ['revision: 1', 'revision: 0', 2, 'Found 0, but expected at least 1.'],
  ['step: 0.1', 'by: 0.1', 8, 'draw.a.by: Found the key “by”, but expected one of from, to, step.'],
  ['[both, both]', 'both', 13, 'Found “both”, but expected two values, as in [0, 1].'],
  ['[both, both]', '[1, 2, 3]', 13, 'Found a longer list, but expected two values'],
  ['Subtract one', 'Hint: subtract one', 18, 'but expected text (try putting it in quotes).'],
  ['at: [0.7', 'near: [0.7', 21, 'verify.near: Found the key “near”, but expected one of value,'],
  ['model: competition', 'model: rivals', 6, 'There is no model content/models/rivals.ode.'],
  ['1/(1 + a)', '1/(1 + b)', 9, 'Unknown name “b”'],
  ['[both, both]', '[both, other]', 13, 'Unknown name “other”'],
  ['answer: [1, 1]', 'answer: [1, q]', 15, 'Unknown name “q”'],
  ['$1$', '$\\nosuch$', 16, 'Undefined control sequence'],
  ['$1$', '$1', 16, 'not closed'],
  ['{{both}}', '{{neither}}', 19, 'Unknown name “neither”'],
  ['{{equations}}', '{{equations}', 10, 'not closed'],
  ['  question:', '  require: [a > 1]\n  question:', 10, 'did not end'],
  [
    '  question:',
    '  figure:\n    layers: [feild]\n  question:',
    11,
    'Found “feild”, but expected "field" or',
  ],
  ['competition-no-cycles', 'competition-coexistence', 23, 'already used'],
])(
  'with “%s” changed to “%s”, the error names line %i, the exercise and the cause',
  (from, to, line, cause) => {
    const attempt = () => read(TEXT.replace(from, () => to));
    expect(attempt).toThrow(`${PATH}:${line}: competition-coexistence`);
    expect(attempt).toThrow(cause);
  },
);

test.each([
  ['- id: one\n  id: two', ':2: Map keys must be unique'],
  ['- id: [', ':1: '],
  ['id: one', ':1: Found {"id":"one"}, but expected a list of exercises'],
  ['- title: caf\uFFFD', ': Save this file as UTF-8'],
  ['# Soon\n-', ':2: Found nothing, but expected keys with values'],
])('the file “%s” is refused by name', (text, cause) => {
  expect(() => read(text)).toThrow(`${PATH}${cause}`);
});

test('a file may hold no exercises', () => expect(read('# None yet.\n')).toEqual([]));
