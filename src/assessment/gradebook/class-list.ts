import Papa from 'papaparse';
import { decodeText } from '../../shared/decode-text.ts';
import { normaliseId } from '../homework/student.ts';
import { findColumns, type Row } from './class-columns.ts';
import { unprotect } from './csv.ts';

export interface ListedStudent {
  id: string;
  name: string;
}

export const CLASS_LIST_LIMITS = { megabytes: 10, students: 20_000 };

const SAVE_AS_CSV = 'In your spreadsheet program, save the list as “CSV UTF-8”.';
/** In the order that settles a tie: a comma is the likeliest to be part of a name. */
const SEPARATORS = ['\t', ';', ','];
const SHORTENED_NUMBER = /^\d([.,]\d+e\+?|e\+)\d+$/i;
/** Canvas lists these among the students. */
const NOT_A_STUDENT = /^(points possible|student, test|test student)$/i;

function textOf(bytes: Uint8Array): string {
  const { megabytes } = CLASS_LIST_LIMITS;
  if (bytes.length > megabytes * 1e6) throw new Error(`A class list may be ${megabytes} MB at most.`);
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
function rowsOf(whole: string): Row[] {
  const [declaration = '', declared] = /^"?sep=(.)"?.*\n/i.exec(whole) ?? [];
  const text = whole.slice(declaration.length);
  const delimiter = declared ?? separatorOf(text);
  // Typed lists often have a space between the separator and an opening quotation mark.
  const tight = text.replace(/"[^"]*"|([,;\t]) +(?=")/g, (match, before) =>
    before === delimiter ? before : match,
  );
  const { data, errors } = Papa.parse<string[]>(tight, { delimiter, newline: '\n' });
  const broken = errors.find(({ type }) => type === 'Quotes');
  if (broken) throw new Error(`Row ${broken.row! + 1} of the class list has a stray quotation mark.`);
  return data
    .map((cells, index) => ({
      number: index + 1,
      cells: cells.map((cell) => unprotect(cell.replace(/\s+/g, ' ').trim())),
    }))
    .filter(({ cells }) => cells.some((cell) => /[\p{L}\p{N}]/u.test(cell)));
}

function checkStudent({ id, name }: ListedStudent, row: number): void {
  if (!id)
    throw new Error(`Row ${row} of the class list (${name}) has no ID. Fill it in, or delete the row.`);
  if (SHORTENED_NUMBER.test(id)) {
    throw new Error(
      `The ID in row ${row} is “${id}”: a spreadsheet has rounded it, and digits are lost. ` +
        'Use the list as it was downloaded, or format that column as text and enter the IDs again.',
    );
  }
}

/** The students of a CSV file, once each and in its order. Throws a sentence for the teacher. */
export function readClassList(bytes: Uint8Array): ListedStudent[] {
  const rows = rowsOf(textOf(bytes));
  if (!rows.length) throw new Error('The class list is empty.');
  const columns = findColumns(rows);
  if (columns.rows.length > CLASS_LIST_LIMITS.students) {
    throw new Error(
      `A class list may have ${CLASS_LIST_LIMITS.students.toLocaleString('en')} students at most.`,
    );
  }
  const students = new Map<string, ListedStudent>();
  for (const { number, cells } of columns.rows) {
    const parts = columns.name.map((column) => cells[column]).filter(Boolean);
    const name = parts.join(parts.every((part) => /^\p{sc=Han}+$/u.test(part)) ? '' : ' ');
    // An apostrophe before digits is how people tell a spreadsheet to keep the zeros.
    const id = (cells[columns.id] ?? '').replace(/^'(?=\d)/, '');
    if (!(id || name) || NOT_A_STUDENT.test(name)) continue;
    checkStudent({ id, name }, number);
    const earlier = students.get(normaliseId(id));
    if (!earlier) students.set(normaliseId(id), { id, name });
    else if (earlier.name !== name) {
      throw new Error(
        `Row ${number} of the class list gives ${name} the ID “${id}”, which ${earlier.name} has too.`,
      );
    }
  }
  if (!students.size) throw new Error('The class list has headings, but no students.');
  return [...students.values()];
}
