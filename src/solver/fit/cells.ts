import { plainCharacters } from '../expression/characters.ts';

/** What spreadsheets, R and people put where nothing was counted. */
const EMPTY = /^(|-+|\.|\?|na|n\/a|#n\/a|nan|null|none|missing)$/i;
const DAY = 86_400_000;

/** A table's way of writing numbers, by its decimal mark. The other mark may part the thousands, as may a space or an apostrophe. */
const SPELLINGS = {
  '.': /^[-+]?(\d*|[1-9]\d{0,2}([, ']\d{3})+)(\.\d*)?(e[-+]?\d+)?%?$/i,
  ',': /^[-+]?(\d*|[1-9]\d{0,2}([. ']\d{3})+)(,\d*)?(e[-+]?\d+)?%?$/i,
};

export type DecimalMark = keyof typeof SPELLINGS;

/** An apostrophe in front is how people tell a spreadsheet to leave a cell alone. */
const plain = (cell: string): string =>
  plainCharacters(cell)
    .replace(/^'| (?=%)/g, '')
    .trim();

export const isEmpty = (cell: string): boolean => EMPTY.test(plain(cell));

/** NaN if the cell is no number with this decimal mark. A percentage keeps the size that it shows. */
export function numberIn(cell: string, mark: DecimalMark): number {
  const text = plain(cell);
  if (!SPELLINGS[mark].test(text) || !/\d/.test(text)) return NaN;
  const value = Number(text.replace(mark === '.' ? /[, '%]/g : /[. '%]/g, '').replace(',', '.'));
  return Number.isFinite(value) ? value : NaN;
}

/** Days since 1970 of a date written year first, which alone cannot be misread. NaN for anything else. */
export function dayIn(cell: string): number {
  const [, date, time = '00:00'] =
    /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d)?)Z?)?$/.exec(plain(cell)) ?? [];
  const moment = new Date(`${date}T${time}Z`);
  // Date lets 30 February run on into March.
  return moment.toJSON()?.startsWith(date) ? moment.getTime() / DAY : NaN;
}

export const isNumeric = (cell: string): boolean =>
  [numberIn(cell, '.'), numberIn(cell, ','), dayIn(cell)].some(Number.isFinite);

/** The decimal mark that a table's cells show. Null if they could have either, and it matters, as with "1,250" alone. */
export function decimalMarkOf(cells: string[]): DecimalMark | null {
  const only = (mark: DecimalMark, other: DecimalMark) =>
    cells.filter((cell) => Number.isFinite(numberIn(cell, mark)) && Number.isNaN(numberIn(cell, other)))
      .length;
  const lead = only('.', ',') - only(',', '.');
  if (lead) return lead > 0 ? '.' : ',';
  return cells.some((cell) => cell.includes(',') && isNumeric(cell)) ? null : '.';
}
