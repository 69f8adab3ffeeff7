import { expect, test } from 'vitest';
import { findColumns, readDataTable, seriesOf } from '../../../src/solver/fit/data-table.ts';

function read(source, chosen) {
  const table = readDataTable(source);
  return seriesOf(table, findColumns(table, ['x', 'y'], chosen));
}

const CLEAN = 'year,x,y\n1900,30.5,4\n1901,1250,\n1902,-2,6.25\n';
const SERIES = { times: [1900, 1901, 1902], values: { x: [30.5, 1250, -2], y: [4, null, 6.25] } };

test.each([
  ['clean', CLEAN],
  ['UTF-16 with CRLF', Buffer.from(`\ufeff${CLEAN.replaceAll('\n', '\r\n')}`, 'utf16le')],
  ['pasted from a spreadsheet', `${CLEAN.replaceAll(',', '\t')}\t\t\n`],
  ['semicolons and decimal commas', 'Jahr;X;Y\n1900;30,5;4\n1901;1.250;\n1902;−2;6,25'],
  ['thousands, NA and units', 't,y (pelts),x [pelts]\n1900,4,30.5\n1901,NA,"1,250"\n1902,6.25,-2e0'],
  [
    'a title, a comment and an empty column',
    ',Pelts,,\n\n,year,x,y\n# traded\n,1900,30.5,4\n,1901,1250\n,1902,-2,6.25',
  ],
  ['a column of remarks', 't,x,remark,y\n1900,30.5,cold,4\n1901,1250,"wet, mild",\n1902,-2,,6.25'],
  ['spaces and no headings', '1900  30.5  4\n1901  1250  NaN\n1902  -2  6.25'],
])('%s gives the same series', (_, source) => expect(read(source)).toEqual(SERIES));

test('a column can be chosen by its heading, and the other variable left out', () => {
  expect(read('Year,Hare,Lynx\n1,30,4\n2,47,6', { y: 'lynx' })).toEqual({
    times: [1, 2],
    values: { y: [4, 6] },
  });
});

test('dates become days', () => {
  expect(read('date,x\n2024-02-28,1\n2024-03-01 12:00,2').times).toEqual([0, 2.5]);
});

test.each([
  ['t,x\n1,2\n2,many', /Row 3, column “x”: “many” is not a number/],
  ['t,x\n1,2O\n2,3', /Row 2, column “x”: “2O”/],
  ['t,x\nI900,2\n1901,3', /Row 2, column “t”: “I900” is not a time/],
  ['t,x\n1,2\n2,3\nTotal,5', /Row 4, column “t”: “Total” is not a time/],
  ['t,x\n01/02/2024,2\n02/02/2024,3', /Row 2.*a date such as/],
  ['t,x\n2024-02-28,2\n2024-02-30,3', /Row 3.*not a time/],
  ['t;x\n1;1,250\n2;3', /“1,250” could have a decimal comma/],
  ['t;x\n1;1.5\n2;2.5\n3;3,5', /“3,5” is not written like the other numbers/],
  ['t,x\n1,2,5\n2,3', /Row 2 has more cells than there are headings/],
  ['t,x,x\n1,2,3', /More than one column is called “x”/],
  ['t,x\n', /a column of times/],
  [`t,x\n${'1,2\n'.repeat(10_001)}`, /10,001 rows, and may have 10,000 at most/],
])('fault %# is named', (source, message) => expect(() => read(source)).toThrow(message));
