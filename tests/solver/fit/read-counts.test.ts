import { expect, test } from 'vitest';
import { readCounts } from '../../../src/solver/fit/read-counts.ts';

test.each([
  'year,hares,lynx\n1900,30.5,4\n1901,,6.1\n',
  '\uFEFF"year","hares","lynx"\r\n"1900","30.5","4"\r\n1901,NA,6.1',
  '\nyear; hares; lynx;\n1900; 30,5; 4;\n\n1901; ; 6,1;\n;;;\n',
  'year\thares\tlynx\n1900\t3.05E+01\t4\n1901\t\t6.1\n',
  'year,site,hares,lynx\n1901,north,,6.1\n1900,south,30.5,4',
])('a table reads the same however it was saved: %j', (text) =>
  expect(readCounts(text).counts).toEqual({
    columns: ['year', 'hares', 'lynx'],
    rows: [
      [1900, 30.5, 4],
      [1901, null, 6.1],
    ],
  }),
);

test('every column gets a heading of its own, and one of words is named as left out', () => {
  expect(readCounts('1,2,3\n2,3,4').counts.columns).toEqual(['time', 'column 2', 'column 3']);
  const { counts, notes } = readCounts('t,n,n,who\n1,2,3,me\n2,3,4,you');
  expect(counts.columns).toEqual(['t', 'n', 'n, column 3']);
  expect(notes).toEqual([expect.stringContaining('“who” is left out')]);
});

test.each([
  ['', 'need a column of times'],
  ['t,n\n1,2\n1,3', 'two or more times'],
  ['t,n\n1,2\n\n2,many', 'Row 4, column “n”: “many”'],
  ['t,n\n1,2\n2,1e200', 'Row 3 has a number beyond'],
  ['t,n\n1,2\n2,1,200', 'more cells'],
])('the fault in %j is named', (text, words) => expect(() => readCounts(text)).toThrow(words));

test('over 10,000 rows are refused', () =>
  expect(() => readCounts(`t,n\n${'1,2\n'.repeat(10_001)}`)).toThrow('10,000 at most'));
