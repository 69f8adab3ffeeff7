import * as v from 'valibot';
import { required } from './setting.ts';
import { label, list, real, shape } from './values.ts';
import { MOST_COLUMNS, MOST_ROWS, type Counts } from '../../shared/counts.ts';

const table = v.pipe(
  shape({
    columns: list(label, MOST_COLUMNS, 2),
    rows: list(v.tupleWithRest([real], v.nullable(real)), MOST_ROWS, 2),
  }),
  v.check(
    ({ columns, rows }) =>
      rows[0]?.[0] < rows[rows.length - 1]?.[0] &&
      rows.every((row, index) => row.length === columns.length && (!index || row[0] >= rows[index - 1][0])),
    'rows in the order of time, each with a cell for every column',
  ),
);

const fileName = v.pipe(v.string(), v.regex(/^[\p{L}\p{N}_-]{1,100}$/u, 'a file’s name, without “.csv”'));

/** An author writes a file's name, and the build puts the file's numbers in its place. */
export const data = required<string | Counts>(
  v.union([fileName, table], 'the name of a table in quotes'),
  'The name of a file in `content/data/`, without `.csv`.',
);
