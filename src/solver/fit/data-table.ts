import { readTable, type Row } from '../../shared/table.ts';
import { dayIn, decimalMarkOf, isEmpty, isNumeric, numberIn } from './cells.ts';
import { columnsNamed } from './columns-named.ts';
import { DATA_LIMITS, type TimeSeries } from './types.ts';

/** A table of counts, whose first column is the time. A table with no headings has empty ones. */
export interface DataTable {
  headings: string[];
  rows: Row[];
}

/** For each variable that was counted, the index of its column. */
export type Columns = Record<string, number>;

const quoted = (cell: string): string => `“${cell.length > 40 ? `${cell.slice(0, 40)}…` : cell}”`;

/** Passes over a title, comments and empty rows and columns. Like the functions below, it throws a sentence for readers. */
export function readDataTable(source: Uint8Array | string): DataTable {
  if (source.length > DATA_LIMITS.megabytes * 1e6)
    throw new Error(`A table of data may be ${DATA_LIMITS.megabytes} MB at most.`);
  let all = readTable(source, 'the data').filter(({ cells }) => !/^#(?!N\/A)/.test(cells[0]));
  // Columns that are typed, or printed by a program, are often parted by spaces alone.
  if (all.every(({ cells }) => cells.length === 1))
    all = all.map(({ number, cells }) => ({ number, cells: cells[0].split(' ') }));
  const left = Math.min(...new Set(all.map(({ cells }) => cells.findIndex(Boolean))));
  all = all.map(({ number, cells }) => ({ number, cells: cells.slice(left) }));

  const first = all.findIndex(
    ({ cells }) =>
      cells.slice(1).some(isNumeric) &&
      (isNumeric(cells[0]) || cells.slice(1).every((cell) => isNumeric(cell) || isEmpty(cell))),
  );
  if (first < 0)
    throw new Error('The data need a column of times and at least one column of numbers beside it.');
  const lastWords = all.slice(0, first).findLastIndex(({ cells }) => !isNumeric(cells[0]));
  const rows = all.slice(lastWords + 1);
  if (rows.length > DATA_LIMITS.rows)
    throw new Error(
      `The data have ${rows.length.toLocaleString('en')} rows, and may have ${DATA_LIMITS.rows.toLocaleString('en')} at most.`,
    );
  const widthOf = ({ cells }: Row) => cells.findLastIndex(Boolean) + 1;
  const width = Math.max(...new Set(rows.map(widthOf)));
  const heads = all.slice(0, lastWords + 1).findLast((row) => widthOf(row) > 1);
  if (!heads) return { headings: new Array(width).fill(''), rows };
  const long = rows.find((row) => widthOf(row) > heads.cells.length);
  if (long)
    throw new Error(
      `Row ${long.number} has more cells than there are headings. Is a comma in it a decimal mark?`,
    );
  return { headings: heads.cells.slice(0, Math.max(width, widthOf(heads))), rows };
}

/** Finds each variable's column: by the heading `chosen` for it, by its own name, or by its place if there are no headings. */
export function findColumns(
  { headings }: DataTable,
  variables: string[],
  chosen: Record<string, string> = {},
): Columns {
  const named = (name: string): number => {
    const found = columnsNamed(name, headings, variables);
    if (found.length > 1) throw new Error(`More than one column is called ${quoted(name)}.`);
    return found[0] ?? -1;
  };
  const columns: Columns = {};
  for (const [place, variable] of variables.entries()) {
    const heading = Object.hasOwn(chosen, variable) ? chosen[variable] : undefined;
    const index = heading || headings.some(Boolean) ? named(heading ?? variable) : place + 1;
    if (index > 0 && index < headings.length) columns[variable] = index;
    else if (heading)
      throw new Error(`No column of counts is called ${quoted(heading)}. ${listColumns(headings)}`);
  }
  return columns;
}

export const listColumns = (headings: string[]): string =>
  headings.some(Boolean)
    ? `The columns after the time are ${headings.slice(1).map(quoted).join(', ')}.`
    : 'The data have no headings.';

/** The numbers in the chosen columns. Dates become days since the earliest. A bad cell is named. */
export function seriesOf({ headings, rows }: DataTable, columns: Columns): TimeSeries {
  const cellsOf = (index: number) => rows.map(({ cells }) => cells[index] ?? '');
  const used = [0, ...Object.values(columns)];
  const mark = decimalMarkOf(used.flatMap(cellsOf));
  function refuse(row: number, index: number, fault: string): never {
    const column = headings[index] ? quoted(headings[index]) : index + 1;
    throw new Error(`Row ${rows[row].number}, column ${column}: ${quoted(cellsOf(index)[row])} ${fault}`);
  }
  const areDates = Number.isFinite(dayIn(rows[0].cells[0]));
  function numbersOf(index: number): (number | null)[] {
    return cellsOf(index).map((cell, row) => {
      if (index > 0 && isEmpty(cell)) return null;
      if (!mark && cell.includes(',') && isNumeric(cell))
        refuse(
          row,
          index,
          'could have a decimal comma or a comma between thousands. Write it without a comma.',
        );
      const value = index === 0 && areDates ? dayIn(cell) : numberIn(cell, mark ?? '.');
      if (!Number.isNaN(value)) return value;
      if (index === 0)
        refuse(row, index, 'is not a time. Give every row a number, or every row a date such as 2024-03-31.');
      return refuse(
        row,
        index,
        isNumeric(cell)
          ? 'is not written like the other numbers.'
          : 'is not a number. Correct it, or leave the cell empty.',
      );
    });
  }
  const times = numbersOf(0) as number[];
  const origin = areDates ? Math.min(...times) : 0;
  return {
    times: times.map((time) => time - origin),
    values: Object.fromEntries(
      Object.entries(columns).map(([variable, index]) => [variable, numbersOf(index)]),
    ),
  };
}
