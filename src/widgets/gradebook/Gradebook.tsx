import type { VNode } from 'preact';
import { useCallback, useMemo, useRef, useState } from 'preact/hooks';
import type { Exercise } from '../../assessment/exercise.ts';
import {
  CLASS_LIST_LIMITS,
  readClassList,
  type ListedStudent,
} from '../../assessment/gradebook/class-list.ts';
import { writeCsv } from '../../assessment/gradebook/csv.ts';
import { gradeSheet } from '../../assessment/gradebook/grades.ts';
import { joinBatches, NO_FILES, type Batch } from '../../assessment/gradebook/mark-files.ts';
import { classRows, type Row } from '../../assessment/gradebook/rows.ts';
import { writeAssignment } from '../../assessment/homework/link.ts';
import type { Assignment } from '../../assessment/homework/assignment.ts';
import { exerciseFor, sumPoints } from '../../assessment/homework/score.ts';
import { countOf, formatMoment } from '../homework/words.ts';
import type { AddedFile } from '../jobs/mark-files.ts';
import { FileChooser, Intake } from './Intake.tsx';
import { Marking } from './Marking.tsx';
import { Results } from './Results.tsx';

interface Props {
  assignment: Assignment;
  exercises: Exercise[];
  download: (name: string, content: string, type: string) => void;
  /** Hears when a student's work has come on the screen. */
  onDrawn: (root: Element) => void;
}

function summarise(rows: Row[], { marked, refusals }: Batch): string {
  const points = rows.flatMap(({ counted }) => counted?.score.points ?? []);
  const mean = Number((sumPoints(points) / points.length).toFixed(2));
  return [
    marked.length > 0 &&
      `${countOf(points.length, 'student')} marked, with a mean of ${countOf(mean, 'point')}.`,
    refusals.length > 0 && `${countOf(refusals.length, 'file')} not marked.`,
  ]
    .filter(Boolean)
    .join(' ');
}

function Heading({ assignment, exercises }: Pick<Props, 'assignment' | 'exercises'>): VNode {
  const { title, items, due } = assignment;
  const lost = items.flatMap((item, index) =>
    typeof exerciseFor(item, exercises) === 'string' ? index + 1 : [],
  );
  const total = sumPoints(items.map(({ points }) => points));
  return (
    <>
      <h2 class="assignment-title">{title || 'Homework'}</h2>
      <p>
        {`${countOf(items.length, 'exercise')}, ${countOf(total, 'point')}${due === undefined ? '' : `, due ${formatMoment(due)}`}. `}
        <a href={`../#${writeAssignment(assignment)}`}>Edit the assignment</a>
      </p>
      {lost.length > 0 && (
        <p class="note">{`Q${lost.join(', Q')} cannot be marked: the course no longer has the version that you set.`}</p>
      )}
    </>
  );
}

/** Holds the marked files and the class list for as long as the page is open, and stores nothing. */
export function Gradebook({ assignment, exercises, download, onDrawn }: Props): VNode {
  const [batch, setBatch] = useState(NO_FILES);
  const [waiting, setWaiting] = useState<{ serial: number; files: AddedFile[] }[]>([]);
  const [classList, setClassList] = useState<{ name: string; students: ListedStudent[] }>();
  const [listProblem, setListProblem] = useState('');
  const serial = useRef(0);
  const rows = useMemo(() => classRows(assignment, batch.marked, classList?.students), [batch, classList]);
  const used = useMemo(
    () => exercises.filter(({ id }) => assignment.items.some((item) => item.id === id)),
    [],
  );
  const add = useCallback(
    (files: AddedFile[]) => setWaiting((earlier) => [...earlier, { serial: serial.current++, files }]),
    [],
  );
  const isBusy = waiting.length > 0;

  function finish(done: Batch): void {
    setBatch((earlier) => joinBatches(earlier, done));
    setWaiting((earlier) => earlier.slice(1));
  }

  async function takeClassList([{ name, file }]: AddedFile[]): Promise<void> {
    try {
      // One byte past the limit is enough for a refusal.
      const bytes = await file!.slice(0, CLASS_LIST_LIMITS.megabytes * 1e6 + 1).arrayBuffer();
      setClassList({ name, students: readClassList(new Uint8Array(bytes)) });
      setListProblem('');
    } catch (error) {
      setListProblem(`${name}: ${(error as Error).message}`);
    }
  }

  function exportGrades(): void {
    const words = assignment.title.match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
    const name = [...words.join('-')].slice(0, 50).join('') || 'homework';
    download(`${name}_grades.csv`, writeCsv(gradeSheet(assignment, rows)), 'text/csv;charset=utf-8');
  }

  return (
    <>
      <Heading assignment={assignment} exercises={used} />
      <Intake onFiles={add}>
        <div class="marking">
          <p role="status">{isBusy ? 'Marking…' : summarise(rows, batch)}</p>
          {isBusy && (
            <>
              <Marking
                key={waiting[0].serial}
                assignment={assignment}
                exercises={used}
                files={waiting[0].files}
                onDone={finish}
              />
              <button type="button" class="quiet" onClick={() => setWaiting([])}>
                Stop
              </button>
            </>
          )}
        </div>
      </Intake>
      <div class="button-row">
        <button type="button" disabled={isBusy || !rows.length} onClick={exportGrades}>
          Export grades (CSV)
        </button>
        <FileChooser
          label={classList ? 'Change the class list' : 'Add a class list'}
          onFiles={takeClassList}
        />
      </div>
      <p class="muted aside" aria-live="polite">
        {classList
          ? `The class list ${classList.name} has ${countOf(classList.students.length, 'student')}.`
          : 'A class list (CSV, with IDs and names) shows who is missing.'}{' '}
        Nothing is stored, so export the grades before you leave.
      </p>
      {listProblem && (
        <p class="field-problem" role="alert">
          {listProblem}
        </p>
      )}
      <Results
        assignment={assignment}
        exercises={used}
        rows={rows}
        refusals={batch.refusals}
        onDrawn={onDrawn}
      />
    </>
  );
}
