import Papa from 'papaparse';
import { decodeText } from './decode-text.ts';

/** A row of the file that is not empty, numbered as in a spreadsheet. */
export interface Row {
  number: number;
  cells: string[];
}

const SAVE_AS_CSV = 'In your spreadsheet program, save it as “CSV UTF-8”.';
/** In the order that settles a tie: a comma is the likeliest to be part of a name. */
const SEPARATORS = ['\t', ';', ','];

function textOf(bytes: Uint8Array): string {
  const signature = String.fromCharCode(...bytes.subarray(0, 4));
  if (signature === 'PK\x03\x04' || signature === '\xd0\xcf\x11\xe0') {
    throw new Error(`This is a workbook (.xlsx, .xls or .ods) or a zip, and not CSV. ${SAVE_AS_CSV}`);
  }
  let text: string;
  try {
    text = decodeText(bytes);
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

/** The rows that hold a letter or a digit. */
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
  return data
    .map((cells, index) => ({
      number: index + 1,
      cells: cells.map((cell) => cell.replace(/\s+/g, ' ').trim()),
    }))
    .filter(({ cells }) => cells.some((cell) => /[\p{L}\p{N}]/u.test(cell)));
}

/** The rows of a table as a spreadsheet saves it, or as it is pasted. Throws a sentence that calls the table `what`. */
export function readTable(source: Uint8Array | string, what: string): Row[] {
  return rowsOf(
    typeof source === 'string' ? source.replace(/^\ufeff/, '').replace(/\r\n?/g, '\n') : textOf(source),
    what,
  );
}
