import { expect, test } from 'vitest';
import { readClassList } from '../../../src/assessment/gradebook/class-list.ts';
import { writeCsv } from '../../../src/assessment/gradebook/csv.ts';

const written = (cell) => writeCsv([[cell]]).slice(1, -2);

test('the file has a byte-order mark, CRLF, doubled quotation marks and bare numbers', () => {
  const rows = [
    ['Name', 'Points'],
    ['Núñez, "Jo" 李', -2.5],
  ];
  expect(writeCsv(rows)).toBe('\uFEFFName,Points\r\n"Núñez, ""Jo"" 李",-2.5\r\n');
});

test.each(['=1+1', '+1', '-1+2', '@SUM(A1)', ' =1+1', '＝1+1'])('%s is not run', (text) => {
  expect(written(text)).toBe(`'${text}`);
});

test.each(['007', '202612345678', '12345678901234567890', '12E3', '3-12', '1.10', 'MAR1'])(
  '%s is not converted',
  (id) => {
    expect(written(id)).toBe(`"=""${id}"""`);
  },
);

test.each(['20261234', 'ab123', 'Ana', "O'Neil"])('%s needs no protection', (text) => {
  expect(written(text)).toBe(text);
});

test('an export reads back as a class list', () => {
  const names = ['Núñez, "Jo" 李', '=1+1', "'=1+1", '="x"', '-', '@jo', '<b>x</b>', 'a; b', 'a, "b", "c"'];
  const ids = ['007', '12345678901234567890', '12E3', '-5', 'ab1', '3-12', '42', '0', '=7'];
  const students = names.map((name, index) => ({ id: ids[index], name }));
  const csv = writeCsv([['Name', 'ID', 'Total'], ...students.map(({ id, name }) => [name, id, 1.5])]);
  expect(readClassList(Buffer.from(csv)).students).toMatchObject(students);
});
