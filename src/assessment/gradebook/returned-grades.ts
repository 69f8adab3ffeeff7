import { sumPoints, titleOf, type Assignment } from '../homework/assignment.ts';
import { keyOf, type ClassList } from './class-list.ts';
import { writeCsvForImport } from './csv.ts';
import type { GradeColumn, Platform } from './platforms.ts';
import type { Row } from './rows.ts';

/** Where the marks could go. First comes the column with the assignment's title, or else a new one. */
export function gradeColumnsOf(
  assignment: Assignment,
  { columns, newHeading }: Platform,
): (GradeColumn & { isNew?: true })[] {
  const title = titleOf(assignment);
  const own = columns.filter((column) => column.title.toLowerCase() === title.toLowerCase());
  const fresh =
    newHeading && !own.length ? [{ heading: newHeading(title), title, isNew: true as const }] : [];
  return [...own, ...fresh, ...columns.filter((column) => !own.includes(column))];
}

/**
 * The file for a platform's importer, with marks scaled to the column's maximum. It holds only listed students who have a
 * mark: an unknown user can cancel an import, and an empty cell can erase a grade.
 */
export function returnedGrades(
  assignment: Assignment,
  rows: Row[],
  list: ClassList,
  platform: Platform,
  column: GradeColumn,
): string {
  const possible = sumPoints(assignment.items);
  const outOf = column.outOf ?? possible;
  const rowsByKey = new Map(rows.map((row) => [row.key, row]));
  const students = list.students.flatMap((student) => {
    const { counted, comment = '' } = rowsByKey.get(keyOf(student))!;
    if (!counted) return [];
    const grade = possible ? Math.round((100 * counted.score.points * outOf) / possible) / 100 : 0;
    return { cells: student.cells, grade: String(grade), comment };
  });
  return writeCsvForImport(platform.sheet(students, { ...column, outOf }), platform.quotesAll);
}
