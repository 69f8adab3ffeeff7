import Papa from 'papaparse';
import { decodeText } from './decode-text.ts';
import { readWorkbook } from './workbook.ts';

/** A row of the file that is not empty, numbered as in a spreadsheet. */
export interface Row {
  number: number;
  cells: string[];
}

const SAVE_AS_CSV = 'In your spreadsheet program, save it as .xlsx or as “CSV UTF-8”.';
/** In the order that settles a tie: a comma is the likeliest to be part of a name. */
const SEPARATORS = ['\t', ';', ','];

function textOf(bytes: Uint8Array, encoding?: string): string {
  let text: string;
  try {
    text = decodeText(bytes, encoding);
  } catch (cause) {
    throw new Error(`This is not a text file. ${SAVE_AS_CSV}`, { cause });
  }
  if (/^\s*(%PDF|<[!?a-z]|\{)/i.test(text))
    throw new Error(`This is a document, and not CSV. ${SAVE_AS_CSV}`);
  return text;
}

/** The separator that splits the most rows. Papa's own guess is misled by a title or by empty rows. */
function separatorOf(text: string): string {
  const splits = SEPARATORS.map((delimiter) => {
    const { data } = Papa.parse<string[]>(text, { delimiter, preview: 100, skipEmptyLines: true });
    return data.filter((cells) => cells.length > 1).length;
  });
  return SEPARATORS[splits.indexOf(Math.max(...splits))];
}

function rowsOf(whole: string, what: string): Row[] {
  const [declaration = '', declared] = /^"?sep=(.)"?.*\n/i.exec(whole) ?? [];
  const text = whole.slice(declaration.length);
  const delimiter = declared ?? separatorOf(text);
  // Typed lists often have a space between the separator and an opening quotation mark.
  const tight = text.replace(/"[^"]*"|([,;\t]) +(?=")/g, (match, before) =>
    before === delimiter ? before : match,
  );
  const { data, errors } = Papa.parse<string[]>(tight, { delimiter, newline: '\n' });
  const broken = errors.find(({ type }) => type === 'Quotes');
  if (broken) throw new Error(`Row ${broken.row! + 1} of ${what} has a stray quotation mark.`);
  return data.map((cells, index) => ({ number: index + 1, cells }));
}

function rowsIn(source: Uint8Array | string, what: string, encoding?: string): Row[] {
  if (typeof source === 'string') return rowsOf(source.replace(/^\ufeff/, '').replace(/\r\n?/g, '\n'), what);
  const signature = String.fromCharCode(...source.subarray(0, 4));
  if (signature !== 'PK\x03\x04' && signature !== '\xd0\xcf\x11\xe0')
    return rowsOf(textOf(source, encoding), what);
  const rows = signature.startsWith('PK') && readWorkbook(source);
  if (rows) return rows;
  throw new Error(
    `This is a zip, or a workbook of a kind that cannot be read (.xls, .ods, or one with a password). ${SAVE_AS_CSV}`,
  );
}

/**
 * The rows that hold a letter or a digit, from a table as a spreadsheet saves it or as it is pasted. `encoding` serves
 * if the text is not in Unicode. Throws a sentence that calls the table `what`.
 */
export function readTable(source: Uint8Array | string, what: string, encoding?: string): Row[] {
  return rowsIn(source, what, encoding)
    .map(({ number, cells }) => ({ number, cells: cells.map((cell) => cell.replace(/\s+/g, ' ').trim()) }))
    .filter(({ cells }) => cells.some((cell) => /[\p{L}\p{N}]/u.test(cell)));
}
