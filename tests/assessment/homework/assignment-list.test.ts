import { expect, test } from 'vitest';
import { readAssignmentList, writeAssignmentList } from '../../../src/assessment/homework/assignment-list.ts';
import { readTeachersLink } from '../../../src/assessment/homework/link.ts';
import { ASSIGNMENT, fixture } from './samples.ts';

const text = fixture('assignments-1.json');
const [students, teachers] = fixture('link-2.txt').split('\n');

test('a list of version 1 is read, and what was given out comes back', () => {
  const list = readAssignmentList(text);
  expect(list).toEqual([
    { ...readTeachersLink(teachers), editedAt: Date.UTC(2027, 0, 8) },
    { assignment: ASSIGNMENT, editedAt: Date.UTC(2027, 0, 1) },
  ]);
  list[1].shared = { ...ASSIGNMENT, title: 'Before' };
  expect(readAssignmentList(writeAssignmentList(list))).toEqual(list);
});

test.each([
  ['', 'not a list'],
  [fixture('hand-in-3.json'), 'not a list'],
  [text.slice(0, 200), 'cut off'],
  [text.replace('editedAt', 'at'), 'damaged'],
  [text.replace('"version": 1', '"version": 2'), 'newer'],
  [text.replace(teachers, students), 'students’ link'],
])('a bad list is refused with its cause: %#', (bad, cause) =>
  expect(() => readAssignmentList(bad)).toThrow(cause),
);
