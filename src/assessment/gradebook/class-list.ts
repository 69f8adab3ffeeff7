import { readTable } from '../../shared/table.ts';
import { normaliseId } from '../homework/student.ts';
import { findColumns } from './class-columns.ts';
import { unprotect } from './csv.ts';

export interface ListedStudent {
  id: string;
  name: string;
}

export const CLASS_LIST_LIMITS = { megabytes: 10, students: 20_000 };

const SHORTENED_NUMBER = /^\d([.,]\d+e\+?|e\+)\d+$/i;
/** Canvas lists these among the students. */
const NOT_A_STUDENT = /^(points possible|student, test|test student)$/i;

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
  const { megabytes } = CLASS_LIST_LIMITS;
  if (bytes.length > megabytes * 1e6) throw new Error(`A class list may be ${megabytes} MB at most.`);
  const rows = readTable(bytes, 'the class list').map(({ number, cells }) => ({
    number,
    cells: cells.map(unprotect),
  }));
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
