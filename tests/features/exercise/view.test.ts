import { h } from 'preact';
import { renderToString } from 'preact-render-to-string';
import { expect, test } from 'vitest';
import { drawVariant } from '../../../src/assessment/exercise/draw.ts';
import { ExerciseView } from '../../../src/features/exercise/ExerciseView.tsx';
import { readWork } from '../../../src/assessment/exercise/read-work.ts';
import { NO_WORK } from '../../../src/assessment/exercise/work.ts';
import { PRACTICE } from '../../../src/features/exercise/policy.ts';
import { released } from '../../support/released.ts';

const variant = drawVariant(
  {
    id: 'double',
    kind: 'number',
    draw: { a: [7] },
    question: 'Double *{{a}}* <now>.',
    answer: '2*a',
    mistakes: [{ answer: 'a^2', reply: 'That is the square.' }],
    hints: ['Add it to itself.'],
    solution: 'It is {{2*a}}.',
  },
  1,
);
const WRONG = { ...NO_WORK, answer: '49', checked: '49', attempts: 1 };

const show = (work, policy) =>
  renderToString(h(ExerciseView, { variant, work, policy: { ...PRACTICE, ...policy } }));

test('the question has its numbers and emphasis, and the rest of it stays text', () => {
  expect(show(NO_WORK)).toContain('Double <em>7</em> &lt;now>.');
});

test('without feedback a right and a wrong answer get the same words', () => {
  expect(show(WRONG)).toContain('That is the square.');
  for (const answer of ['49', '14']) {
    const html = show({ ...WRONG, answer, checked: answer }, { feedback: false });
    expect(html).toContain('This answer is saved.');
    expect(html).not.toMatch(/data-verdict|square/);
  }
});

test.each([
  ['phase-plane-equilibrium', '(1, 17)', 'arrow'],
  ['phase-plane-fishing', 'q', 'curve'],
  ['sparse-prey-dulac', '1/(x y)', 'divergence'],
])('without feedback %s shows no diagnosis of %s', (id, answer, picture) => {
  const work = { ...WRONG, answer, checked: answer };
  const html = (feedback) =>
    renderToString(h(ExerciseView, { variant: released(id), work, policy: { ...PRACTICE, feedback } }));
  expect(html(true)).toContain(`data-picture="${picture}"`);
  expect(html(false)).not.toMatch(/data-(picture|evidence|sign|verdict)|feedback/);
});

test('a verdict on an answer that has changed since says so', () => {
  expect(show({ ...WRONG, answer: '1' })).toContain('Your last attempt: not right.');
});

test('work cannot ask for a solution that the policy withholds', () => {
  const work = { ...NO_WORK, solution: true };
  expect(show(work)).toContain('It is 14.');
  expect(show(work, { solutions: false })).not.toMatch(/It is 14|Solution/);
});

test('the last attempt locks the field, and a review shows the answer that counted', () => {
  expect(show(WRONG, { attempts: 2 })).not.toMatch(/readonly/i);
  expect(show(WRONG, { attempts: 1 })).toMatch(/readonly.*1 of 1 attempt used/is);
  const review = show({ ...WRONG, answer: '5' }, { mode: 'review' });
  expect(review).toMatch(/readonly value="49"/i);
  expect(review).not.toContain('<button');
});

test('paper has the question alone, and the key adds the solution', () => {
  expect(show(NO_WORK, { mode: 'paper' })).not.toMatch(/<button|It is 14/);
  expect(show(NO_WORK, { mode: 'key' })).toContain('It is 14.');
});

test('work is read back whole, and what does not fit is left out', () => {
  expect(readWork(JSON.parse(JSON.stringify(WRONG)), variant)).toEqual(WRONG);
  for (const data of [null, 'text', { answer: [1], checked: 3, attempts: -2, hints: 0.5, solution: 'yes' }]) {
    expect(readWork(data, variant)).toEqual(NO_WORK);
  }
  expect(readWork({ hints: 9 }, variant).hints).toBe(1);
});
