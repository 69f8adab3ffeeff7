import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { LIMITS, newAssignmentKey } from '../../../src/assessment/homework/assignment.ts';
import { readHandIn } from '../../../src/assessment/homework/hand-in.ts';
import {
  readAssignment,
  readTeachersLink,
  writeAssignment,
  writeTeachersLink,
} from '../../../src/assessment/homework/link.ts';
import { newOriginal } from '../../../src/assessment/homework/original.ts';
import { always } from '../../support/properties.ts';
import { ASSIGNMENT, fixture } from './samples.ts';

const fragment = fixture('link-1.txt').trim();
const link = `https://example.org/course/homework/#${fragment}`;
const items = (count) =>
  Array.from({ length: count }, (_, n) => ({
    id: `an-exercise-with-a-long-name-${n}`,
    revision: 1,
    points: 10,
  }));

test('a link of version 1 serves students and teacher, even once it is edited', () => {
  expect(readAssignment(fragment)).toEqual(ASSIGNMENT);
  expect(readTeachersLink(fragment)).toEqual({ assignment: ASSIGNMENT });
  expect(readTeachersLink(writeAssignment(ASSIGNMENT))).toEqual({ assignment: ASSIGNMENT });
});

const [students, teachers] = fixture('link-2.txt').split('\n');

test('both links of version 2 hold one assignment, and are written alike', () => {
  const original = readTeachersLink(teachers);
  expect(original.assignment).toEqual({
    ...ASSIGNMENT,
    key: expect.any(String),
    instructions: 'Read <i>lesson 1</i>.\nThen answer.',
    solutions: true,
    holdSolutions: true,
  });
  expect(readAssignment(students)).toEqual(original.assignment);
  expect(writeTeachersLink(original)).toBe(teachers);
  expect(writeAssignment(readAssignment(teachers))).toBe(students);
});

test.each([
  ['the students’ link', students],
  ['that link called version 1', students.replace('set=2', 'set=1')],
  [
    'a link made from a hand-in',
    writeAssignment(readHandIn(Buffer.from(fixture('hand-in-3.json'))).assignment),
  ],
  [
    'another assignment’s secret',
    writeTeachersLink({ ...newOriginal(ASSIGNMENT), assignment: readAssignment(students) }),
  ],
])('%s is no teacher’s link', (_, text) => expect(() => readTeachersLink(text)).toThrow('students’ link'));

test('any title comes back, from characters that need no escaping', () =>
  always([fc.string({ unit: 'binary', maxLength: 60 })], (title) => {
    const assignment = { ...ASSIGNMENT, key: newAssignmentKey(), title, attempts: undefined, due: undefined };
    expect(writeAssignment(assignment)).toMatch(/^set=[\w.-]+[0-9a-f]$/);
    expect(readAssignment(writeAssignment(assignment))).toEqual(assignment);
  }));

test('the largest assignment without instructions stays under 2,000 characters', () => {
  const largest = { ...ASSIGNMENT, title: '李'.repeat(LIMITS.title), items: items(LIMITS.items) };
  expect(writeAssignment(largest).length).toBeLessThan(2000);
});

test.each([
  ['brackets and a full stop', `Do this (<${link}>). Best wishes`],
  ['wrapped and quoted lines', link.replace(/.{70}/g, '$&\r\n> ')],
  ['quoted-printable', link.replace('=', '=3D').replace(/.{70}/g, '$&=\r\n')],
  ['escaped line ends', link.replace(/.{70}/g, '$&%0D%0A%20')],
  ['invisible breaks', link.replace(/.{70}/g, '$&\u200b')],
  ['a tracking parameter', `${link}?utm_source=mail`],
  ['a redirection', `https://example.org/?url=${encodeURIComponent(encodeURIComponent(link))}&data=05`],
  ['a shortened copy', `[${link.slice(0, 60)}…](${link})`],
])('a link survives %s', (_, text) => expect(readAssignment(text)).toEqual(ASSIGNMENT));

test('a link cut off anywhere says so', () => {
  for (let length = 0; length < link.length; length++)
    expect(() => readAssignment(link.slice(0, length))).toThrow('cut off');
});

test('a change to any character of the assignment is noticed', () => {
  for (let place = 'set=1.'.length; place < fragment.lastIndexOf('.'); place++) {
    const changed = [...fragment].with(place, fragment[place] === 'a' ? 'b' : 'a').join('');
    expect(() => readAssignment(changed)).toThrow('damaged');
  }
});

test('a newer link, and a huge text, are refused by name', () => {
  expect(() => readAssignment('#set=99.anything')).toThrow('newer version');
  expect(() => readAssignment(link.padEnd(LIMITS.link + 1))).toThrow('too long');
});

test.each([
  [{ items: [] }, 'from 1 to 20'],
  [{ items: items(21) }, 'from 1 to 20'],
  [{ items: [...items(1), ...items(1)] }, 'only once'],
  [{ items: [{ id: 'a', revision: 1, points: NaN }] }, 'from 0 to 100'],
  [{ title: 'x'.repeat(121) }, 'at most 120'],
  [{ instructions: 'x'.repeat(1001) }, 'at most 1000'],
  [{ attempts: 0 }, 'from 1 to 99'],
  [{ due: NaN }, 'not a date'],
])('no link is made past a limit: %#', (change, message) =>
  expect(() => writeAssignment({ ...ASSIGNMENT, ...change })).toThrow(message),
);
