import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readProgressFile, writeProgressFile } from '../../src/assessment/progress/progress-file.ts';
import { mergeReadings, partToContinue } from '../../src/assessment/progress/reading.ts';

const reading = (read, visitedAt) => ({ version: 1, read, visitedAt });
const reread = (progress) => readProgressFile(new TextEncoder().encode(writeProgressFile(progress)));

test('version 1 of the parts that are read opens whole, and travels in the progress file', () => {
  const progress = readProgressFile(readFileSync('tests/fixtures/formats/reading-1.json'));
  expect(progress.parts).toEqual({
    'sparse-prey/model': reading(true, 1797800000000),
    'sparse-prey/equilibria': reading(false, 1797800600000),
  });
  expect(reread(progress)).toEqual(progress);
});

test('a damaged record of a part costs nothing else in the file', () => {
  const parts = { a: reading(true, 1), b: null, c: reading('yes', 1), d: { version: 99 } };
  expect(reread({ entries: {}, unreadable: {}, parts }).parts).toEqual({ a: parts.a });
});

test('a part once read stays read, with its latest visit', () => {
  expect(mergeReadings(reading(true, 1), reading(false, 2))).toEqual(reading(true, 2));
  expect(mergeReadings(reading(false, 2), reading(true, 1))).toEqual(reading(true, 2));
});

test.each([
  [{}, undefined],
  [{ gone: reading(false, 1) }, undefined],
  [{ a: reading(true, 1), b: reading(false, 2) }, 'b'],
  [{ b: reading(true, 1) }, 'c'],
  [{ a: reading(true, 3), b: reading(true, 2) }, 'c'],
  [{ a: reading(true, 1), c: reading(true, 2) }, 'b'],
  [{ a: reading(true, 1), b: reading(true, 2), c: reading(true, 3) }, undefined],
])('after %j the course continues at %s', (readings, id) => {
  expect(partToContinue(['a', 'b', 'c'], new Map(Object.entries(readings)))).toBe(id);
});
