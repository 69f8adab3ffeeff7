import { MOST_COLUMNS, type Counts } from '../../shared/counts.ts';
import { dayIn, isEmpty, isNumeric } from './cells.ts';
import { readDataTable, seriesOf } from './data-table.ts';

const LONGEST_HEADING = 100;
/** A plot has no axis for more. */
const LARGEST = 1e15;

/** The time and every column of numbers, in the order of time, with notes on how they were read. Throws a sentence for readers. */
export function readCounts(source: Uint8Array | string): { counts: Counts; notes: string[] } {
  const table = readDataTable(source);
  const headings = table.headings.map((heading, index, all) => {
    const short = heading.slice(0, LONGEST_HEADING);
    if (!short) return index ? `column ${index + 1}` : 'time';
    return all.slice(0, index).some((each) => each.slice(0, LONGEST_HEADING) === short)
      ? `${short}, column ${index + 1}`
      : short;
  });
  const filled = (index: number): string[] =>
    table.rows.map(({ cells }) => cells[index] ?? '').filter((cell) => !isEmpty(cell));
  const others = [...headings.keys()].slice(1);
  // A column of remarks may hold a number here and there, and a column of counts a slip.
  const kept = others.filter((index) => {
    const cells = filled(index);
    return cells.length > 0 && 2 * cells.filter(isNumeric).length >= cells.length;
  });
  if (!kept.length || kept.length >= MOST_COLUMNS)
    throw new Error(
      `The data have ${kept.length} columns of numbers beside the time, and need 1 to ${MOST_COLUMNS - 1}.`,
    );

  const { times, values } = seriesOf(table, Object.fromEntries(kept.map((index) => [index, index])));
  const rows = times.map((time, row): Counts['rows'][number] => [
    time,
    ...kept.map((index) => values[index][row]),
  ]);
  const huge = rows.findIndex((row) => row.some((value) => Math.abs(value ?? 0) > LARGEST));
  if (huge >= 0)
    throw new Error(`Row ${table.rows[huge].number} has a number beyond 10¹⁵. Use a larger unit.`);
  rows.sort(([one], [other]) => one - other);
  if (rows[0][0] === rows.at(-1)![0]) throw new Error('The data need rows for two or more times.');

  const notes = others
    .filter((index) => !kept.includes(index))
    .map((index) => `“${headings[index]}” is left out, as it is not a column of numbers.`);
  if (Number.isFinite(dayIn(table.rows[0].cells[0]))) {
    headings[0] = 'days from the first date';
    notes.push('The time is counted in days from the earliest date.');
  }
  return { counts: { columns: [0, ...kept].map((index) => headings[index]), rows }, notes };
}
