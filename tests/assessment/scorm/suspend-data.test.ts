import * as fc from 'fast-check';
import { globSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { LIMITS } from '../../../src/assessment/homework/assignment.ts';
import { randomFrom } from '../../../src/shared/random.ts';
import { MAX_ANSWER_LENGTH } from '../../../src/assessment/exercise/read-answer.ts';
import {
  droppedAnswers,
  NO_STANDING,
  percentOf,
  withAnswers,
} from '../../../src/assessment/scorm/standing.ts';
import { readSuspendData, writeSuspendData } from '../../../src/assessment/scorm/suspend-data.ts';
import { readExercises } from '../../../src/build/read-exercises.ts';
import { always } from '../../support/properties.ts';
import { checkedAnswer, contentsOf, counting, rightFor, STUDENT } from '../../support/scorm.ts';

const contents = contentsOf(counting());
const { exercises } = contents;
const FIXTURE = readFileSync('tests/fixtures/formats/suspend-data-1.txt', 'utf8').trim();

const write = (standing) => writeSuspendData(contents, STUDENT, standing);
const read = (text) => readSuspendData(contents, STUDENT, text);
const standingOf = (answers) => withAnswers(contents, STUDENT, NO_STANDING, answers);

/** Text that does not compress, at three bytes a character. */
function noise(seed, length = MAX_ANSWER_LENGTH) {
  const random = randomFrom(String(seed));
  return Array.from({ length }, () => String.fromCharCode(0x4e00 + 20_000 * random())).join('');
}

test('version 1 is read, and written again without loss', () => {
  const standing = standingOf([
    checkedAnswer(exercises[0], '2/2', { attempts: 2, hints: 1, solution: true }),
    checkedAnswer(exercises[1], '7', { answer: '√4 李' }),
  ]);
  expect(read(FIXTURE)).toEqual({ standing });
  expect(read(write(standing))).toEqual({ standing });
  expect(percentOf(contents, standing)).toBe(5);
});

test('the counts of the largest assignment fit even uncompressed', () => {
  const row = [2 ** 32, Number.MAX_SAFE_INTEGER, Number.MAX_SAFE_INTEGER, 1, 1e-5 / 3, null, null, {}];
  // Deflate adds at most 5 bytes to such a block; the version and checksum take 13 characters.
  const bytes = JSON.stringify(Array(LIMITS.items).fill(row)).length + 5;
  expect(Math.ceil((4 * bytes) / 3) + 13).toBeLessThanOrEqual(4096);
});

test('whatever is typed, the data fits, is plain, and keeps every attempt and mark', () =>
  always(
    [fc.integer(), fc.integer({ min: 1, max: MAX_ANSWER_LENGTH })],
    (seed, length) => {
      const more = (id) => ({ attempts: LIMITS.attempts, hints: 1, answer: noise(id + seed) });
      const standing = {
        answers: exercises.map((each) => checkedAnswer(each, noise(seed + each.id, length), more(each.id))),
        shares: new Map(exercises.map(({ id }, index) => [id, (index % 3) / 2])),
      };
      const text = write(standing);
      expect(text).toMatch(/^[\w.-]{1,4096}$/);
      const resumed = read(text).standing;
      expect(resumed.shares).toEqual(standing.shares);
      expect(resumed.answers.map(({ work }) => [work.attempts, work.hints])).toEqual(
        exercises.map(() => [LIMITS.attempts, 1]),
      );
    },
    12,
  ));

test('drafts are left out before any checked answer', () => {
  const answers = exercises.map((each) => checkedAnswer(each, '1', { answer: noise(each.id) }));
  const { standing } = read(write(standingOf(answers)));
  expect(standing.answers.map(({ work }) => work.checked)).toEqual(exercises.map(() => '1'));
});

test('the longest answer goes first, is named, and keeps its mark through later visits', () => {
  const long = checkedAnswer(exercises[1], noise(1, 3000));
  const first = read(
    write({
      answers: [checkedAnswer(exercises[0], '9'), long],
      shares: new Map([
        ['count-1', 0],
        [long.id, 1],
      ]),
    }),
  ).standing;
  const later = withAnswers(contents, STUDENT, first, [...first.answers, checkedAnswer(exercises[2], '3')]);
  const { standing } = read(write(later));
  expect(droppedAnswers(contents, standing)).toEqual([2]);
  expect(percentOf(contents, standing)).toBe(10);
});

test('cut, altered, foreign and newer data are told apart from none', () => {
  expect(read('')).toEqual({ standing: NO_STANDING });
  for (let length = 1; length < FIXTURE.length; length++) {
    expect(read(FIXTURE.slice(0, length)).fault).toBe('damaged');
    expect(read(`${FIXTURE.slice(0, length)}~${FIXTURE.slice(length + 1)}`).fault).toBe('damaged');
  }
  expect(read('{"page":3}').fault).toBe('damaged');
  expect(read(`99${FIXTURE.slice(1)}`).fault).toBe('newer');
});

test('after the teacher replaces the package, work follows its exercise, but never to other numbers', () => {
  const edited = contentsOf([{ ...exercises[1], revision: 2 }, exercises[0]]);
  const { standing, fault } = readSuspendData(edited, STUDENT, FIXTURE);
  expect([fault, [...standing.shares]]).toEqual(['changed', [['count-1', 1]]]);
  expect(readSuspendData(contents, '123', FIXTURE).standing.answers).toEqual([]);
});

test('the twenty longest right answers of the course come back whole', () => {
  const files = globSync('content/exercises/*.yaml').map((path) => [path, readFileSync(path, 'utf8')]);
  const bank = readExercises(Object.fromEntries(files)).map(({ exercise }) => exercise);
  const size = (exercise) => JSON.stringify(rightFor(contents, exercise)).length;
  const largest = contentsOf(bank.toSorted((a, b) => size(b) - size(a)).slice(0, LIMITS.items));
  const standing = {
    answers: largest.exercises.map((each) => checkedAnswer(each, rightFor(largest, each))),
    shares: new Map(largest.exercises.map(({ id }) => [id, 1])),
  };
  const text = writeSuspendData(largest, STUDENT, standing);
  expect(standing.answers).toHaveLength(LIMITS.items);
  expect(readSuspendData(largest, STUDENT, text)).toEqual({ standing });
});
