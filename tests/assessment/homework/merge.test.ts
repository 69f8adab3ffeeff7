import { expect, test } from 'vitest';
import { applyEdit, conflictingIds, mergeAnswers } from '../../../src/assessment/homework/merge.ts';
import { answerTo } from './samples.ts';

const used = { attempts: 3, hints: 1, solution: true };

test('an old copy gives back no attempt, and loses no other exercise', () =>
  expect(mergeAnswers([answerTo('a', '1')], [answerTo('a', '2', used), answerTo('b', '5')])).toEqual([
    answerTo('a', '1', used),
    answerTo('b', '5'),
  ]));

test('a saved answer is not lost to a copy that has only opened a hint', () =>
  expect(mergeAnswers([answerTo('a', undefined, { attempts: 0, hints: 2 })], [answerTo('a', '2')])).toEqual([
    answerTo('a', '2', { hints: 2 }),
  ]));

test('work on the later revision wins, with its own attempts', () => {
  const [earlier, later] = [[answerTo('a', '1', used)], [answerTo('a', '2', {}, 2)]];
  expect(mergeAnswers(earlier, later)).toEqual(later);
  expect(mergeAnswers(later, earlier)).toEqual(later);
});

test('copies conflict where a saved or a typed answer would be lost', () => {
  const here = ['same', 'saved', 'typed', 'only-here'].map((id) => answerTo(id, '1'));
  const there = [
    answerTo('same', '1', used),
    answerTo('saved', '2'),
    answerTo('typed', '1', { answer: '3' }),
  ];
  expect(conflictingIds(here, there)).toEqual(['saved', 'typed']);
});

test('typing in a tab that is behind keeps the other tab’s attempt', () =>
  expect(applyEdit([answerTo('a', '2', { attempts: 2 })], answerTo('a', '1', { answer: '15' }))).toEqual([
    answerTo('a', '2', { attempts: 2, answer: '15' }),
  ]));

test('an edit replaces work on any other revision', () =>
  expect(applyEdit([answerTo('a', '2', used, 5)], answerTo('a', '1'))).toEqual([answerTo('a', '1')]));
