import { expect, test } from 'vitest';
import { LIMITS } from '../../../src/assessment/homework/assignment.ts';
import { handInFileName, readHandIn, writeHandIn } from '../../../src/assessment/homework/hand-in.ts';
import {
  readStoredWork,
  savedAnswers,
  writeStoredWork,
} from '../../../src/assessment/homework/stored-work.ts';
import { ASSIGNMENT, fixture } from './samples.ts';

const text = fixture('hand-in-1.json');
const read = (content, encoding = 'utf8') => readHandIn(Buffer.from(content, encoding));
const edited = (change) => JSON.stringify({ ...JSON.parse(text), ...change });
const clean = read(text);

test('a hand-in of version 1 is read without its score, and written alike in ASCII', () => {
  expect(clean).toEqual({
    assignment: ASSIGNMENT,
    name: 'Núñez, "Jo" 李',
    id: '00123ab',
    handedInAt: Date.UTC(2027, 0, 14, 9),
    answers: JSON.parse(text).answers,
  });
  expect(writeHandIn(clean, { points: 2.5, possible: 3.5 })).toBe(
    text.replace('"version": 1', '"version": 3'),
  );
  expect(text).toMatch(/^[\n -~]+$/);
});

test.each([
  ['a byte-order mark', Buffer.from(`\ufeff${edited({})}`)],
  ['UTF-16', Buffer.from(`\ufeff${edited({})}`, 'utf16le')],
  ['big-endian UTF-16 with no mark', Buffer.from(edited({}), 'utf16le').swap16()],
  ['CRLF', Buffer.from(text.replaceAll('\n', '\r\n'))],
  ['Windows-1252', Buffer.from(text.replaceAll('\\u00fa', '\xfa').replaceAll('\\u00f1', '\xf1'), 'latin1')],
  ['GBK', Buffer.from(text.replaceAll('\\u674e', '\xc0\xee'), 'latin1')],
])('saved with %s, it reads like the clean one', (_, bytes) => expect(readHandIn(bytes)).toEqual(clean));

test.each([
  ['', 'empty'],
  [text.slice(0, 300), 'cut off'],
  ['null', 'not a hand-in'],
  ['%PDF-1.7\0\x01', 'not a hand-in'],
  [`{\\rtf1 ${text}}`, 'word processor'],
  [fixture('progress-1.json'), 'Practice page'],
  [edited({ version: 99 }), 'newer version'],
  [edited({ id: 123 }), 'ID is needed'],
  [edited({ name: ' ' }), 'name is needed'],
  [edited({ handedInAt: 1e300 }), 'no date'],
  [edited({ assignment: null }), 'no key'],
  [edited({ answers: [null] }), 'incomplete'],
  [edited({ answers: [clean.answers[0], clean.answers[0]] }), 'twice'],
  [text.padEnd(LIMITS.handInBytes + 1), 'over 500 kB'],
])('a bad file is refused with its cause: %#', (content, cause) =>
  expect(() => read(content)).toThrow(cause),
);

test('the file’s name tells whose it is, and is safe anywhere', () => {
  const named = (title, id, name) => handInFileName({ assignment: { title }, id, name });
  expect(named('Week 3', ' 00123ab', 'Núñez, "Jo" 李')).toBe('Week-3_00123AB_Núñez-Jo-李.json');
  expect(named('../..', 'a/b', '=1+1\u202e.exe')).toBe('homework_A-B_1-1-exe.json');
  expect(Buffer.byteLength(named(...Array(3).fill('𠀀'.repeat(50))))).toBeLessThan(255);
});

test('stored work of version 1 is read, and written alike', () => {
  const stored = fixture('homework-1.json').trim();
  const { name, id, answers, handedInAt } = clean;
  const work = { name, id, answers, lastFile: { at: handedInAt, held: savedAnswers(answers.toReversed()) } };
  expect(readStoredWork(stored)).toEqual(work);
  expect(writeStoredWork(work)).toBe(stored.replace('"version":1', '"version":2'));
});

test('damaged stored work is told from newer work', () => {
  for (const stored of ['', 'null', '{"version":1}', '{"version":1,"na'])
    expect(readStoredWork(stored)).toBe('damaged');
  expect(readStoredWork('{"version":99}')).toBe('newer');
});
