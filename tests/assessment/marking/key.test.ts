import { expect, test } from 'vitest';
import { drawVariant } from '../../../src/assessment/exercise/draw.ts';
import { keyAnswer } from '../../../src/assessment/marking/key.ts';
import { markAnswer } from '../../../src/assessment/marking/mark.ts';
import { allExercises } from '../../../src/build/exercises.ts';
import { variantWith } from '../../support/variants.ts';

test.each([
  ['5*(1 - x) - 8 - 3', '-5*x - 6'],
  ['x - 1 - 3 + (5 + 5*x)/(1 + x^2)', 'x + 5*(x + 1)/(x^2 + 1) - 4'],
  ['4*(4 - x)/(2*(3 + x))', '2*(4 - x)/(x + 3)'],
  ['2*x + 2*(1 + 2*x + 5*x^2)/(2 + 10*x)', '2*x + (5*x^2 + 2*x + 1)/(5*x + 1)'],
  ['1/(7/12 + 5/12/5^x)', '12/(7 + 5/5^x)'],
  ['x^(4 - 1)*exp(x - 1 - 2)', 'x^3*exp(x - 3)'],
  ['(sqrt(2)*x + pi)/x', '(x*sqrt(2) + pi)/x'],
  ['2*x - x - x', '0'],
])('the key writes %s as %s', (answer, written) => {
  const variant = variantWith({ kind: 'formula', answer, variables: { x: [1, 2] } });
  expect(keyAnswer(variant)).toBe(written);
  expect(markAnswer(variant, written).verdict).toBe('right');
});

test.each(allExercises().filter(({ kind }) => kind === 'formula' || kind === 'dulac'))(
  'the key to $id is right, and has numbers for parameters',
  (exercise) => {
    for (let seed = 0; seed < (exercise.kind === 'dulac' ? 3 : 50); seed++) {
      const variant = drawVariant(exercise, seed);
      const answer = keyAnswer(variant);
      expect(markAnswer(variant, answer, { evidence: false }).verdict, answer).toBe('right');
      expect(answer).not.toMatch(/\d{9}/);
      if (exercise.kind === 'dulac')
        expect(
          Object.keys(variant.values).filter((name) => answer.split(/[^\p{L}\d_]+/u).includes(name)),
        ).toEqual([]);
    }
  },
);
