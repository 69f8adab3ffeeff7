import Papa from 'papaparse';

/** What a spreadsheet would run, perhaps behind apostrophes of its own. */
const FORMULA = /^'*\s*[=+\-@＝＋－＠]/;
/** Excel shows up to eleven digits as they are. */
const SHORT_INTEGER = /^(0|[1-9]\d{0,10})$/;
/** What Excel would turn into a number or a date: 007, 12E3, 3-12, MAR1. None of it can hold a quotation mark. */
const NUMBER_OR_DATE =
  /^(\d[\d.,:/-]{0,200}(e[+-]?\d{1,3})?|(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]{0,6}-?\d{1,4})$/i;

function protect(cell: string | number): string | number {
  if (typeof cell === 'number' || SHORT_INTEGER.test(cell)) return cell;
  if (FORMULA.test(cell)) return `'${cell}`;
  // Quoting alone does not keep Excel from converting a cell; a formula that is only a string does.
  return NUMBER_OR_DATE.test(cell) ? `="${cell}"` : cell;
}

/** The text of a cell, without what keeps a spreadsheet from changing it. */
export function unprotect(cell: string): string {
  if (cell.startsWith("'") && FORMULA.test(cell)) return cell.slice(1);
  return /^="([^"]*)"$/.exec(cell)?.[1] ?? cell;
}

/** CSV in which Excel finds numbers as numbers and text as text. The byte-order mark tells it that this is UTF-8. */
export function writeCsv(rows: (string | number)[][]): string {
  const cells = rows.map((row) => row.map(protect));
  const quotes = (cell: unknown): boolean => /[;\t]/.test(String(cell));
  return `\uFEFF${Papa.unparse(cells, { newline: '\r\n', quotes })}\r\n`;
}

/** CSV for a program, which would look up "007" in Excel's guard as it stands. What a spreadsheet would run is still disarmed. */
export function writeCsvForImport(rows: string[][], quotesAll = false): string {
  const cells = rows.map((row) =>
    row.map((cell) => (FORMULA.test(cell) && cell !== '-' ? `'${cell}` : cell)),
  );
  return `${quotesAll ? '\uFEFF' : ''}${Papa.unparse(cells, { newline: '\r\n', quotes: quotesAll })}\r\n`;
}
