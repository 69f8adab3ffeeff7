import Papa from 'papaparse';
import { MOST_COLUMNS, MOST_ROWS, type Counts } from './counts.ts';
import { InputError } from './input-error.ts';

const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d{1,2})?$/i;
const MISSING = /^(|NA|N\/A|NaN)$/i;

/** Reads a table with a header, and with the time in its first column. Throws an `InputError` at the first fault. */
export function readCounts(text: string): Counts {
  const delimiter = ['\t', ';'].find((each) => /\S.*/.exec(text)?.[0].includes(each)) ?? ',';
  // A spreadsheet that writes decimal commas parts its cells with something else.
  const plain = (cell: string): string =>
    (delimiter === ',' ? cell : cell.replace(',', '.')).replace('−', '-');
  const [header, ...lines] = Papa.parse<string[]>(text, { delimiter })
    .data.map((cells, index) => ({ cells: cells.map((cell) => cell.trim()), line: index + 1 }))
    .filter(({ cells }) => cells.some(Boolean));

  const columns = header?.cells.slice(0, header.cells.findLastIndex(Boolean) + 1) ?? [];
  if (
    columns.length < 2 ||
    columns.length > MOST_COLUMNS ||
    columns.some((name) => !name || NUMBER.test(plain(name)))
  )
    throw new InputError(
      `The first row must name the time, and then 1 to ${MOST_COLUMNS - 1} counts.`,
      header?.line,
    );
  if (lines.length < 2 || lines.length > MOST_ROWS)
    throw new InputError(
      `Found ${lines.length} rows of numbers, but expected 2 to ${MOST_ROWS}.`,
      header.line,
    );

  let before = -Infinity;
  const rows = lines.map(({ cells, line }): Counts['rows'][number] => {
    if (cells.slice(columns.length).some(Boolean))
      throw new InputError(`Found more cells than the ${columns.length} that the first row names.`, line);
    const [time, ...counts] = columns.map((name, column) => {
      const cell = cells[column] ?? '';
      if (NUMBER.test(plain(cell))) return Number(plain(cell));
      if (column && MISSING.test(cell)) return null;
      throw new InputError(`Found “${cell}” under “${name}”, but expected a number.`, line);
    });
    if (time! <= before)
      throw new InputError(`Found the time ${time} after ${before}, but expected a later one.`, line);
    before = time!;
    return [before, ...counts];
  });
  return { columns, rows };
}
