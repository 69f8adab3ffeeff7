import type { VNode } from 'preact';
import { useMemo, useRef, useState } from 'preact/hooks';
import type { Exercise } from '../../assessment/exercise/exercise.ts';
import type { Assignment } from '../../assessment/homework/assignment.ts';
import { paperQuestions, type Question } from '../../assessment/homework/paper.ts';
import { TypedField } from '../../figures/parts/controls/TypedField.tsx';
import { usePages } from '../homework/use-pages.tsx';
import { nameExercises } from '../homework/words.ts';
import { PARTS, Sheet, type Part } from './Sheet.tsx';
import { useSteps } from './use-steps.ts';

const MOST_VERSIONS = 100_000;

interface RunProps {
  assignment: Assignment;
  questions: Question[];
  part: Part;
  first: number;
  count: number;
}

/** The sheets to print, drawn a question at a time. */
function PrintRun({ first, count, ...sheet }: RunProps): VNode {
  const root = useRef<HTMLDivElement>(null);
  const perSheet = sheet.questions.length;
  const { done, ready } = useSteps(count * perSheet, root);
  const versions = count > 1 ? `versions ${first} to ${first + count - 1}` : `version ${first}`;
  return (
    <>
      <div class="paper-tools">
        <button type="button" class="primary" disabled={!ready} onClick={() => print()}>
          Print
        </button>
        <span role="status">
          {ready ? `${PARTS[sheet.part].label} for ${versions} are ready.` : 'Drawing…'}
        </span>
        {!ready && <progress aria-label="Sheets drawn" value={done} max={count * perSheet} />}
      </div>
      {!ready && (
        <p class="paper-unfinished">These sheets are not finished. Cancel, and wait for the Print button.</p>
      )}
      <div ref={root}>
        {Array.from({ length: Math.ceil(done / perSheet) }, (_, index) => (
          <Sheet {...sheet} version={first + index} shown={done - index * perSheet} />
        ))}
      </div>
    </>
  );
}

/** A long run, in batches that a browser can print. */
function Batches({ first, count, ...run }: RunProps): VNode {
  const versions = useMemo(() => Array.from({ length: count }, (_, index) => first + index), [first, count]);
  const size = Math.floor(PARTS[run.part].perBatch / run.questions.length);
  const [batch, turner] = usePages(versions, size);
  return (
    <>
      {turner && (
        <div class="paper-batches">
          <p>{`A browser can print about ${size} of these at a time. Print each batch, and then press Next.`}</p>
          {turner}
        </div>
      )}
      <PrintRun key={`${batch[0]} ${batch.length}`} {...run} first={batch[0]} count={batch.length} />
    </>
  );
}

function readWhole(typed: string): number {
  const digits = typed.normalize('NFKC').trim();
  if (/^\d+$/.test(digits) && Number(digits) >= 1 && Number(digits) <= MOST_VERSIONS) return Number(digits);
  throw new Error(`Give a whole number from 1 to ${MOST_VERSIONS.toLocaleString('en')}.`);
}

export function Paper({ assignment, exercises }: { assignment: Assignment; exercises: Exercise[] }): VNode {
  const { questions, leftOut } = useMemo(
    () => paperQuestions(assignment, exercises),
    [assignment, exercises],
  );
  const [count, setCount] = useState(2);
  const [first, setFirst] = useState(1);
  const [part, setPart] = useState<Part>('questions');
  return (
    <>
      <div class="paper-settings">
        <label>
          Number of versions
          <TypedField
            label="Number of versions"
            text={`${count}`}
            unsigned
            onEnter={(typed) => setCount(readWhole(typed))}
          />
        </label>
        <label>
          First version
          <TypedField
            label="First version"
            text={`${first}`}
            unsigned
            onEnter={(typed) => setFirst(readWhole(typed))}
          />
        </label>
        <div role="radiogroup" aria-label="What to print">
          {Object.entries(PARTS).map(([name, { label }]) => (
            <label>
              <input type="radio" name="part" checked={part === name} onInput={() => setPart(name as Part)} />
              {label}
            </label>
          ))}
        </div>
        {leftOut.length > 0 && (
          <p class="field-problem" role="alert">
            Left out, as this site does not have the version that the link names: {nameExercises(leftOut)}.
          </p>
        )}
      </div>
      {questions.length > 0 && <Batches key={part} {...{ assignment, questions, part, first, count }} />}
    </>
  );
}
