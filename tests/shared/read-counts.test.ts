import { expect, test } from 'vitest';
import { readCounts } from '../../src/shared/read-counts.ts';

test.each([
  'year,hares,lynx\n1900,30.5,4\n1901,,6.1\n',
  '\uFEFF"year","hares","lynx"\r\n"1900","30.5","4"\r\n1901,NA,6.1',
  '\nyear; hares; lynx;\n1900; 30,5; 4;\n\n1901; ; 6,1;\n;;;\n',
  'year\thares\tlynx\n1900\t3.05E+01\t4\n1901\t\t6.1\n',
])('a table reads the same however it was saved: %j', (text) =>
  expect(readCounts(text)).toEqual({
    columns: ['year', 'hares', 'lynx'],
    rows: [
      [1900, 30.5, 4],
      [1901, null, 6.1],
    ],
  }),
);

test.each([
  ['', 1, 'must name the time'],
  ['1900,3\n1901,4\n1902,5', 1, 'must name the time'],
  ['t,n\n1,2', 1, 'expected 2 to'],
  ['t,n\n1,2\n\n2,many', 4, '“many” under “n”'],
  ['t,n\n1,2\n,3', 3, 'under “t”'],
  ['t,n\n1,2\n2,1,200', 3, 'more cells'],
  ['t,n\n1,2\n2,"1,200"', 3, '“1,200”'],
  ['t,n\n2,2\n2,3', 3, 'a later one'],
])('the fault in %j is found on line %d', (text, line, words) =>
  expect(() => readCounts(text)).toThrow(
    expect.objectContaining({ line, message: expect.stringContaining(words) }),
  ),
);
