import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { ClassList } from '../../assessment/gradebook/class-list.ts';
import { platformOf } from '../../assessment/gradebook/platforms.ts';
import { gradeColumnsOf, returnedGrades } from '../../assessment/gradebook/returned-grades.ts';
import type { Row } from '../../assessment/gradebook/rows.ts';
import { sumPoints, type Assignment } from '../../assessment/homework/assignment.ts';
import { fileName } from '../../assessment/homework/file-name.ts';
import { download } from '../../shared/browser/download.ts';
import { countOf } from '../homework/words.ts';
import { Choice } from './Choice.tsx';

interface Props {
  assignment: Assignment;
  rows: Row[];
  list: ClassList;
}

/** Saves the marks for the platform that the class list came from, if it came from one. */
export function ReturnGrades({ assignment, rows, list }: Props): VNode | null {
  const [heading, setHeading] = useState<string>();
  const platform = platformOf(list);
  if (!platform) return null;
  const columns = gradeColumnsOf(assignment, platform);
  const column = columns.find((each) => each.heading === heading) ?? columns[0];
  const strays = rows.filter(({ unlisted }) => unlisted).length;
  const isScaled = column.outOf !== undefined && column.outOf !== sumPoints(assignment.items);

  function save(): void {
    const csv = returnedGrades(assignment, rows, list, platform!, column);
    download(fileName(assignment.title, ['for', platform!.name], 'csv'), csv, 'text/csv;charset=utf-8');
  }

  return (
    <section class="on-screen">
      <h2>{`Back to ${platform.name}`}</h2>
      {columns.length > 1 && (
        <Choice
          label="Put the marks in"
          options={columns.map((each) => [
            each.heading,
            each.isNew ? `A new column, ${each.title}` : each.title,
          ])}
          value={column.heading}
          onChange={setHeading}
        />
      )}
      <p>
        {`${platform.advice} Import the file as it is, since a spreadsheet may change its IDs. Students with no hand-in are left out. `}
        {isScaled && `Marks are scaled to the column’s ${countOf(column.outOf!, 'point')}. `}
        {strays > 0 && (
          <strong>{`The file also lacks ${countOf(strays, 'hand-in')} with an unknown ID. Open each below, and say whose it is.`}</strong>
        )}
      </p>
      <button type="button" class="primary" onClick={save}>{`Save grades for ${platform.name}`}</button>
    </section>
  );
}
