import { expect, test } from 'vitest';
import { stringify } from 'yaml';
import { readExercises } from '../../src/build/read-exercises.ts';

const BASICS = {
  id: 'sum',
  revision: 1,
  title: 'Sum',
  level: 'core',
  question: 'Add.',
  hints: ['Add.'],
  solution: 'So.',
};
const first = { kind: 'number', text: 'First', name: 'u', answer: 'a + 1' };
const read = (keys) => readExercises({ 'a.yaml': stringify([{ ...BASICS, draw: { a: [1, 2] }, ...keys }]) });

test.each([
  [
    [
      { ...first, answer: 'w' },
      { ...first, name: 'w' },
    ],
    /stages\.answer: In “w”/,
  ],
  [[first, first], 'given twice'],
  [[{ ...first, name: 'a' }], 'is drawn'],
  [[{ ...first, kind: 'matrix', answer: [[1, 2]], name: [['u'], ['w']] }], 'one for each entry'],
  [[{ kind: 'matrix', text: 'J', answer: [[1, 2], [3]] }], 'rows of one length'],
  [[{ ...first, text: 'It is \\blank.' }], 'inside a formula'],
  [[{ ...first, text: '$\\nothing$' }], /stages\.text: .*nothing/],
  [[first, { text: '$\\blank$' }], 'needs a kind'],
  [[first, { text: 'Second', answer: 1 }], 'answer'],
  [[{ text: 'Only words' }], 'at least one stage'],
  [[{ kind: 'formula', text: 'F', variables: { m: [0, 1] }, answer: 'm', samples: { u: {} } }], 'each of m'],
])('a fault in the stages is named: %#', (stages, cause) =>
  expect(() => read({ kind: 'stages', stages })).toThrow(cause),
);

test('help may take over a drawn name only for its value, and no page gets its checks', () => {
  const helped = (answer) =>
    read({
      kind: 'number',
      answer: 1,
      mistakes: [{ answer: 2, reply: 'No.' }],
      help: [{ ...first, name: 'a', answer, verify: { value: 1 } }],
    });
  expect(() => helped('a + 1')).toThrow('it is drawn as');
  const [{ exercise, verifyStages }] = helped('a');
  expect([exercise.help[0].verify, verifyStages]).toEqual([undefined, [[{ value: 1 }]]]);
});
