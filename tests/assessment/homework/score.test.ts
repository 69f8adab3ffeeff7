import { expect, test } from 'vitest';
import { hasDraft, isClosed } from '../../../src/assessment/homework/attempts.ts';
import { sumPoints } from '../../../src/assessment/homework/assignment.ts';
import { scoreWork } from '../../../src/assessment/homework/score.ts';
import { answerTo, ASSIGNMENT, EXERCISES, fixture } from './samples.ts';

const { id, answers } = JSON.parse(fixture('hand-in-1.json'));
const outcomes = (score) => score.items.map(({ verdict, flag, points }) => [verdict ?? flag, points]);

test('right earns all, rounded too far half, and a change that was never checked nothing', () => {
  const score = scoreWork(ASSIGNMENT, EXERCISES, id, answers);
  expect(outcomes(score)).toEqual([
    ['right', 2],
    ['coarse', 0.5],
    ['wrong', 0],
  ]);
  expect(score).toMatchObject({ points: 2.5, possible: 3.5 });
  expect(sumPoints([{ points: 0.1 }, { points: 0.2 }])).toBe(0.3);
});

test('another student’s answer is marked against one’s own numbers', () =>
  expect(scoreWork(ASSIGNMENT, EXERCISES, '123ab', answers).items[0].verdict).toBe('wrong'));

test('a revision that the site lacks, and work on another than was set, are flagged', () => {
  const score = scoreWork(
    ASSIGNMENT,
    [{ ...EXERCISES[0], revision: 2 }, EXERCISES[1]],
    id,
    answers.with(1, answerTo('third', '1/3', {}, 1)),
  );
  expect(outcomes(score)).toEqual([
    ['missing', 0],
    ['changed', 0],
    ['missing', 0],
  ]);
});

test('drafts, answers of the wrong shape and exercises that were not set earn nothing', () => {
  const given = [
    answerTo('third', undefined, { answer: '1/3' }),
    answerTo('pick', { a: 2 }),
    answerTo('extra', '1'),
  ];
  expect(outcomes(scoreWork(ASSIGNMENT, EXERCISES, id, given))).toEqual([
    ['unanswered', 0],
    ['unanswered', 0],
    ['unreadable', 0],
  ]);
});

test.each([
  [{}, { attempts: 2 }, 'wrong', false],
  [{}, { attempts: 2 }, 'coarse', false],
  [{}, { attempts: 3 }, 'wrong', true],
  [{}, {}, 'right', true],
  [{ feedback: false }, {}, 'right', false],
  [{ attempts: undefined }, { attempts: 50 }, 'wrong', false],
  [{ attempts: 9 }, { attempts: 3, solution: true }, 'wrong', true],
])('with %j, work %j that is %s is closed: %s', (terms, work, verdict, closed) =>
  expect(isClosed({ ...ASSIGNMENT, ...terms }, answerTo('pick', 1, work).work, verdict)).toBe(closed),
);

test('a draft is anything entered, but not a blank or the saved answer', () => {
  const works = [
    { answer: 0 },
    { answer: '2', checked: '1' },
    {},
    { answer: ' ' },
    { answer: [1], checked: [1] },
  ];
  expect(works.map(hasDraft)).toEqual([true, true, false, false, false]);
});

test('work is marked by the revision that was set, beside a later one', () => {
  const revised = EXERCISES.map((each) => ({ ...each, revision: each.revision + 1, answer: 0 }));
  expect(scoreWork(ASSIGNMENT, [...revised, ...EXERCISES], id, answers)).toEqual(
    scoreWork(ASSIGNMENT, EXERCISES, id, answers),
  );
});
