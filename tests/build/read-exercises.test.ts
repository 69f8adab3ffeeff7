import { expect, test, vi } from 'vitest';
import { drawVariant } from '../../src/assessment/exercise/draw.ts';
import { markAnswer } from '../../src/assessment/marking/mark.ts';
import { exampleAnswer } from '../../src/assessment/open/answers.ts';
import { readExercises } from '../../src/build/read-exercises.ts';
import { filesInGuide } from '../support/scratch-site.ts';
import { verifyVariant } from '../support/verify.ts';

vi.mock('../../src/build/models.ts', async () => {
  const { filesInGuide } = await import('../support/scratch-site.ts');
  return { modelText: (name) => filesInGuide('docs/lessons.md')[`content/models/${name}.ode`] };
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
  ['level: warm-up', 'level: easy', 'level: '],
  ['hints:', 'clue: x\n  hints:', '"clue"'],
  ['[both, both]', '[both, other]', 'Unknown name “other”'],
  ['answer: [1, 1]', 'answer: [1, q]', 'Unknown name “q”'],
  ['$1$', '$\\nosuch$', 'Undefined control sequence'],
  ['$1$', '$1', 'not closed'],
  ['{{equations}}', '{{equations}', 'not closed'],
  ['  question:', '  require: [a > 1]\n  question:', 'did not end'],
  ['competition-no-cycles', 'competition-coexistence', 'already used'],
])('with “%s” changed to “%s”, the error names the file, the exercise and the cause', (from, to, cause) => {
  expect(() => read(TEXT.replace(from, () => to))).toThrow(
    new RegExp(`^${PATH}: exercise competition-coexistence: .*${cause}`),
  );
});

test.each([
  ['- id: [', 'line 1'],
  ['id: one', 'Expected a list'],
  ['- title: caf\uFFFD', 'UTF-8'],
  ['-', 'exercise 1'],
])('the file “%s” is refused by name', (text, cause) => {
  expect(() => read(text)).toThrow(new RegExp(`^${PATH}: .*${cause}`));
});
