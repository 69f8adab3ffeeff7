import { expect, test } from 'vitest';
import { gradeSheet } from '../../../src/assessment/gradebook/grades.ts';
import { markFiles } from '../../../src/assessment/gradebook/mark-files.ts';
import { classRows } from '../../../src/assessment/gradebook/rows.ts';
import { hasDraft } from '../../../src/assessment/homework/attempts.ts';
import { readHandIn, writeHandIn } from '../../../src/assessment/homework/hand-in.ts';
import { mergeAnswers } from '../../../src/assessment/homework/merge.ts';
import { readStoredWork, writeStoredWork } from '../../../src/assessment/homework/stored-work.ts';
import { NO_STANDING, percentOf, withAnswers } from '../../../src/assessment/scorm/standing.ts';
import { readSuspendData, writeSuspendData } from '../../../src/assessment/scorm/suspend-data.ts';
import { randomFrom } from '../../../src/shared/random.ts';
import { finish } from '../../../src/solver/numerics/stages.ts';
import { checkedAnswer, contentsOf, STUDENT } from '../../support/scorm.ts';
import { RIGHT_STAGES, STAGED_EXERCISES } from '../../support/stages.ts';
import { fixture } from './samples.ts';

const contents = contentsOf(STAGED_EXERCISES);
const { assignment, exercises } = contents;
const answers = [
  checkedAnswer(exercises[0], [['(5, 3)'], ['5', '1', null, '-3'], ['2'], [1]]),
  checkedAnswer(exercises[1], '1', { help: { answer: [['(9, 9)'], [], [], []] } }),
];
const student = { name: 'Jo', id: STUDENT, answers };

test('version 2 of each format holds stages and help', () => {
  const handIn = { ...student, assignment, handedInAt: 0 };
  const standing = withAnswers(contents, STUDENT, NO_STANDING, answers);
  expect(readHandIn(Buffer.from(fixture('hand-in-2.json')))).toEqual(handIn);
  expect(writeHandIn(handIn)).toBe(fixture('hand-in-2.json').replace('"version": 2', '"version": 3'));
  expect(readStoredWork(fixture('homework-2.json'))).toEqual(student);
  expect(writeStoredWork(student)).toBe(fixture('homework-2.json').trim());
  for (const text of [fixture('suspend-data-2.txt'), writeSuspendData(contents, STUDENT, standing)])
    expect(readSuspendData(contents, STUDENT, text)).toEqual({ standing });
});

test('the gradebook and a package give the same partial credit, and help costs nothing', () => {
  const bytes = Buffer.from(fixture('hand-in-2.json'));
  const { marked } = finish(
    markFiles(assignment, exercises, [{ name: 'jo.json', size: bytes.length, read: () => bytes }]),
  );
  const [headings, row] = gradeSheet(assignment, classRows(assignment, marked));
  expect(Object.fromEntries(headings.map((heading, column) => [heading, row[column]]))).toMatchObject({
    Percent: 84.5,
    'Q1 (1)': 0.69,
    'Q2 (1)': 1,
    'Q1 stage 1 (0.25)': 0,
    'Q1 stage 2 (0.25)': 0.19,
    'Q1 stage 4 (0.25)': 0.25,
  });
  expect(percentOf(contents, withAnswers(contents, STUDENT, NO_STANDING, answers))).toBe(84.5);
});

test('twenty exercises in stages come back whole from a platform, though their help may not', () => {
  const random = randomFrom('stages');
  const digits = (count) => Array.from({ length: count }, () => Math.floor(10 * random())).join('');
  const filled = (length) =>
    RIGHT_STAGES.map((stage, index) => stage.map((entry) => (index % 3 ? digits(length) : entry)));
  const many = contentsOf(
    Array.from({ length: 20 }, (_, index) => ({ ...exercises[index ? 0 : 1], id: `staged-${index}` })),
  );
  const given = many.exercises.map((each, index) =>
    index ? checkedAnswer(each, filled(20)) : checkedAnswer(each, '1', { help: { answer: filled(2000) } }),
  );
  const standing = withAnswers(many, STUDENT, NO_STANDING, given);
  const text = writeSuspendData(many, STUDENT, standing);
  expect(text.length).toBeLessThanOrEqual(4096);
  expect(readSuspendData(many, STUDENT, text).standing).toEqual({
    shares: standing.shares,
    answers: given.with(0, checkedAnswer(many.exercises[0], '1', { help: {} })),
  });
});

test('help outlasts a merge, and empty stages are no draft', () => {
  expect(mergeAnswers([checkedAnswer(exercises[1], '2')], answers)[1].work.help).toEqual(
    answers[1].work.help,
  );
  expect(
    [
      [[' '], [null]],
      [[], [0]],
    ].map((answer) => hasDraft({ answer })),
  ).toEqual([false, true]);
});
