import { readTable, type Row } from '../../shared/table.ts';
import { normaliseId } from '../homework/student.ts';
import { findColumns, type ColumnChoice } from './class-columns.ts';
import { unprotect } from './csv.ts';

export interface ListedStudent {
  /** The one that the student is likeliest to know. Empty if the row has none. */
  id: string;
  name: string;
  /** Their other IDs, logins and e-mail addresses, the likeliest first. */
  otherIds?: string[];
}

/** The list as it was exported, with the row of each student. */
export interface ClassList {
  students: (ListedStudent & { cells: string[] })[];
  headings: string[];
  /** Below the headings, with the rows that are no students. */
  rows: Row[];
}

/** What the teacher has chosen, where the list leaves a doubt. */
export interface ListChoices extends ColumnChoice {
  encoding?: string;
}

export const CLASS_LIST_LIMITS = { megabytes: 10, students: 20_000 };

const SHORTENED_NUMBER = /^\d([.,]\d+e\+?|e\+)\d+$/i;
/** Canvas and Blackboard list these among the students. */
const NOT_A_STUDENT = /^(points possible|student, test|test student)$|_previewuser$/i;
const SUMMARY =
  /^((grand |class )?total|sum|average|mean|median|count|summe|gesamt|durchschnitt|[合总總][计計]|平均分?)\W*$/i;

/** Spreadsheets mark an ID with an apostrophe to keep its zeros, and Brightspace with a hash. */
const withoutMark = (cell = ''): string => cell.replace(/^('(?=\d)|#)/, '');

/** The rows of a CSV file or a workbook. Like `readClassList`, it throws a sentence for the teacher. */
export function readListRows(bytes: Uint8Array, encoding?: string): Row[] {
  const { megabytes } = CLASS_LIST_LIMITS;
  if (bytes.length > megabytes * 1e6) throw new Error(`A class list may be ${megabytes} MB at most.`);
  const rows = readTable(bytes, 'the class list', encoding);
  if (!rows.length) throw new Error('The class list is empty.');
  return rows.map(({ number, cells }) => ({ number, cells: cells.map(unprotect) }));
}

/** The students, once each and in the list's order. */
export function readClassList(bytes: Uint8Array, choices: ListChoices = {}): ClassList {
  const columns = findColumns(readListRows(bytes, choices.encoding), choices);
  if (columns.rows.length > CLASS_LIST_LIMITS.students)
    throw new Error(
      `A class list may have ${CLASS_LIST_LIMITS.students.toLocaleString('en')} students at most.`,
    );
  const students = new Map<string, ClassList['students'][number]>();
  for (const { number, cells } of columns.rows) {
    const parts = columns.name.map((column) => cells[column]).filter(Boolean);
    const name = parts.join(parts.every((part) => /^\p{sc=Han}+$/u.test(part)) ? '' : ' ');
    const [id = '', ...otherIds] = columns.ids.map((column) => withoutMark(cells[column])).filter(Boolean);
    const isSummary =
      [id, name].every((text) => !text || SUMMARY.test(text) || /^[\d.,]+$/.test(text)) &&
      cells.some((cell) => SUMMARY.test(cell));
    if (!(id || name) || isSummary || [name, id, ...otherIds].some((text) => NOT_A_STUDENT.test(text)))
      continue;
    if (SHORTENED_NUMBER.test(id))
      throw new Error(
        `The ID in row ${number} is “${id}”: a spreadsheet has rounded it, and digits are lost. ` +
          'Use the list as it was downloaded, or format that column as text and enter the IDs again.',
      );
    const key = keyOf({ id, name });
    const earlier = students.get(key);
    if (!earlier) students.set(key, { id, name, otherIds, cells });
    else if (earlier.name !== name)
      throw new Error(
        `Row ${number} of the class list gives ${name} the ID “${id}”, which ${earlier.name} has too.`,
      );
  }
  if (!students.size) throw new Error('The class list has headings, but no students.');
  return { students: [...students.values()], headings: columns.headings, rows: columns.rows };
}

/** Tells students apart. A normalised ID has no space, so a name cannot be taken for one. */
export const keyOf = ({ id, name }: ListedStudent): string => normaliseId(id) || ` ${name}`;

/** Finds a student's key from any of their IDs. One that two students share finds neither, unless it is the main ID of one. */
export function keysById(students: ListedStudent[]): Map<string, string | undefined> {
  const keys = new Map<string, string | undefined>();
  for (const student of students) {
    const ids = [student.id, ...(student.otherIds ?? [])].flatMap((id) => [id, id.replace(/@.*/, '')]);
    for (const id of new Set(ids.map(normaliseId))) keys.set(id, keys.has(id) ? undefined : keyOf(student));
  }
  for (const student of students) keys.set(keyOf(student), keyOf(student));
  return keys;
}
