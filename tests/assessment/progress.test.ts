import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readProgressFile, writeProgressFile } from '../../src/assessment/progress/progress-file.ts';
import { mergeEntries, parseEntry } from '../../src/assessment/progress/progress.ts';

const text = readFileSync('tests/fixtures/formats/progress-1.json', 'utf8');
const { entries } = JSON.parse(text);
const read = (content) => readProgressFile(Buffer.from(content));

test.each([
  ['as it is', text],
  ['with a byte-order mark and CRLF', `\ufeff${text.replaceAll('\n', '\r\n')}`],
  ['as UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['written again', writeProgressFile(read(text))],
])('a file of version 1 opens whole, %s', (_, content) => {
  expect(read(content)).toEqual({ entries, unreadable: {} });
});

test.each([
  [text.slice(0, 150), 'damaged'],
  ['null', 'not a progress file'],
  ['{"format":"other","version":1,"entries":{}}', 'not a progress file'],
  [text.replace('"version": 1', '"version": 99'), 'newer version'],
])('a file that cannot be used is refused with the cause', (content, cause) => {
  expect(() => read(content)).toThrow(cause);
});

test('a file of version 2 opens whole', () => {
  const later = readFileSync('tests/fixtures/formats/progress-2.json', 'utf8');
  expect(read(later)).toEqual({ entries: JSON.parse(later).entries, unreadable: {} });
});

test('one damaged entry does not spoil the others', () => {
  const progress = read(text.replace('"solved": false', '"solved": 0'));
  expect([Object.keys(progress.entries), Object.keys(progress.unreadable)]).toEqual([['first'], ['second']]);
});

test('a stored entry is told from a damaged and a newer one', () => {
  const texts = [JSON.stringify(entries.first), '{"version":1', '7', '{"version":99}'];
  expect(texts.map(parseEntry)).toEqual([entries.first, 'damaged', 'damaged', 'newer']);
});

test('in either order, the later work wins and a solved exercise stays solved', () => {
  const expected = { ...entries.second, solved: true };
  expect(mergeEntries(entries.first, entries.second)).toEqual(expected);
  expect(mergeEntries(entries.second, entries.first)).toEqual(expected);
});
