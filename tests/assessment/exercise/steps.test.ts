import { expect, test } from 'vitest';
import { drawVariant } from '../../../src/assessment/exercise/draw.ts';
import { answerAsText, rightAnswer } from '../../../src/assessment/marking/answers.ts';
import { markAnswer } from '../../../src/assessment/marking/mark.ts';

const variantsOf = (kind, steps) =>
  [1, 2].map((slip) => drawVariant({ id: 'steps', kind, draw: { slip }, question: '', steps }, 0));

test('the draw decides which step is faulty, and the key counts the steps that are shown', () => {
  const variants = variantsOf(
    'fault',
    [1, 2].flatMap((slip) => [
      { when: `slip != ${slip}`, reply: 'Sound.' },
      { when: `slip == ${slip}`, faulty: true, reply: 'Here.' },
    ]),
  );
  expect(variants.map((variant) => answerAsText(variant, rightAnswer(variant)))).toEqual([
    'Step 1',
    'Step 2',
  ]);
  expect([0, 1, 2, 3].map((step) => markAnswer(variants[0], step).verdict)).toEqual([
    'unreadable',
    'right',
    'wrong',
    'unreadable',
  ]);
});

test('a step to be ordered needs the one that is shown before it', () => {
  const [first, second] = variantsOf('order', [{}, { when: 'slip == 1' }, { when: 'slip == 2' }, {}]);
  expect([first, second].map(rightAnswer)).toEqual([
    [0, 1, 3],
    [0, 2, 3],
  ]);
  expect(markAnswer(first, [0, 3, 1]).verdict).toBe('wrong');
  expect(markAnswer(second, [0, 2, 3]).verdict).toBe('right');
});
