import type { VNode } from 'preact';
import { useMemo, useRef, useState } from 'preact/hooks';
import type { Exercise } from '../../assessment/exercise/exercise.ts';
import { writeCsv } from '../../assessment/gradebook/csv.ts';
import { gradeSheet } from '../../assessment/gradebook/grades.ts';
import { joinBatches, NO_FILES, type Batch } from '../../assessment/gradebook/mark-files.ts';
import { classRows, type Row } from '../../assessment/gradebook/rows.ts';
import { exerciseFor, sumPoints, titleOf, type Assignment } from '../../assessment/homework/assignment.ts';
import { fileName } from '../../assessment/homework/file-name.ts';
import { writeAssignment } from '../../assessment/homework/link.ts';
import { FileChooser } from '../../shared/browser/FileChooser.tsx';
import { countOf, describeSize, formatMoment } from '../homework/words.ts';
import type { AddedFile } from './mark-files.job.ts';
import { Intake } from './Intake.tsx';
import { Marking } from './Marking.tsx';
import { Results } from './Results.tsx';
import { useClassList } from './use-class-list.ts';

interface Props {
  assignment: Assignment;
  exercises: Exercise[];
  download: (name: string, content: string, type: string) => void;
  /** Hears when a student's work has come on the screen. */
  onDrawn: (root: Element) => void;
}

const SPREADSHEET = /\.(csv|tsv|xlsx?|ods)$/i;

function summarise(rows: Row[], { marked, refusals }: Batch): string {
  const scores = rows.flatMap(({ counted }) => counted?.score ?? []);
  const mean = Number((sumPoints(scores) / scores.length).toFixed(2));
  return [
    marked.length > 0 &&
      `${countOf(scores.length, 'student')} marked, with a mean of ${countOf(mean, 'point')}.`,
    refusals.length > 0 && `${countOf(refusals.length, 'file')} not marked.`,
  ]
    .filter(Boolean)
    .join(' ');
}

function Heading({ assignment, exercises }: Pick<Props, 'assignment' | 'exercises'>): VNode {
  const { items, due } = assignment;
  const lost = items.flatMap((item, index) => (exerciseFor(item, exercises) ? [] : index + 1));
  return (
    <>
      <h2 class="assignment-title">{titleOf(assignment)}</h2>
      <p>
        {`${describeSize(assignment)}${due === undefined ? '' : `, due ${formatMoment(due)}`}. `}
        <a class="edit-link on-screen" href={`../#${writeAssignment(assignment)}`}>
          Edit the assignment
        </a>
      </p>
      {lost.length > 0 && (
        <p class="note">{`Q${lost.join(', Q')} cannot be marked: this site does not have the version that you set.`}</p>
      )}
    </>
  );
}

/** Holds the marked files and the class list for as long as the page is open, and stores nothing. */
export function Gradebook({ assignment, exercises, download, onDrawn }: Props): VNode {
  const [batch, setBatch] = useState(NO_FILES);
  const [waiting, setWaiting] = useState<{ serial: number; files: AddedFile[] }[]>([]);
  const { classList, problem: listProblem, load: loadClassList } = useClassList();
  const serial = useRef(0);
  const rows = useMemo(() => classRows(assignment, batch.marked, classList?.students), [batch, classList]);
  const used = useMemo(() => assignment.items.flatMap((item) => exerciseFor(item, exercises) ?? []), []);
  const isBusy = waiting.length > 0;

  function add(files: AddedFile[]): void {
    // A class list gets dropped in the same place as the hand-ins.
    const lone = files.length === 1 ? files[0].file : undefined;
    if (lone && SPREADSHEET.test(lone.name)) loadClassList(lone);
    else setWaiting((earlier) => [...earlier, { serial: serial.current++, files }]);
  }

  function finish(done: Batch): void {
    setBatch((earlier) => joinBatches(earlier, done));
    setWaiting((earlier) => earlier.slice(1));
  }

  function exportGrades(): void {
    const sheet = writeCsv(gradeSheet(assignment, rows));
    download(fileName(assignment.title, ['grades'], 'csv'), sheet, 'text/csv;charset=utf-8');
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
      <div class="button-row on-screen">
        <button type="button" disabled={isBusy || !rows.length} onClick={exportGrades}>
          Export grades (CSV)
        </button>
        <FileChooser
          label={classList ? 'Change the class list' : 'Add a class list'}
          onFiles={([file]) => loadClassList(file)}
        />
      </div>
      <p class="muted aside on-screen" aria-live="polite">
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
