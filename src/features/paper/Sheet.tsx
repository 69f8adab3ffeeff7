import type { VNode } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { sumPoints, titleOf, type Assignment } from '../../assessment/homework/assignment.ts';
import { paperVariant, type Question } from '../../assessment/homework/paper.ts';
import { countOf } from '../homework/words.ts';
import { GuidedEntry, KeyEntry, QuestionEntry, SolutionEntry, type EntryProps } from './Entries.tsx';
import { awaitsSolver } from './use-steps.ts';

/** `perBatch` counts questions. Laying out 400 of them for paper takes a browser about a gigabyte. */
export const PARTS = {
  questions: { label: 'Question sheets', suffix: '', Entry: QuestionEntry, perBatch: 400 },
  guided: { label: 'Sheets with help stages', suffix: '', Entry: GuidedEntry, perBatch: 240 },
  keys: { label: 'Answer keys', suffix: ' (answer key)', Entry: KeyEntry, perBatch: 4000 },
  solutions: {
    label: 'Keys with worked solutions',
    suffix: ' (worked solutions)',
    Entry: SolutionEntry,
    perBatch: 240,
  },
};

export type Part = keyof typeof PARTS;

interface Props {
  assignment: Assignment;
  questions: Question[];
  version: number;
  part: Part;
  /** How many of the questions to draw so far. */
  shown: number;
}

/** An entry that needs no more from the solver is kept as markup alone: hundreds of live portraits would take gigabytes. */
function Still({ draw }: { draw: () => VNode }): VNode {
  const root = useRef<HTMLDivElement>(null);
  const [markup, setMarkup] = useState<string>();
  useLayoutEffect(() => {
    if (!awaitsSolver(root.current)) setMarkup(root.current!.innerHTML);
  }, []);
  return markup ? (
    <div key="still" dangerouslySetInnerHTML={{ __html: markup }} />
  ) : (
    <div ref={root}>{draw()}</div>
  );
}

/** One version of an assignment, or its key. */
export function Sheet({ assignment, questions, version, part, shown }: Props): VNode {
  // Preact passes over a node that it has seen, so each entry is drawn only once.
  const entries = useMemo(() => {
    const Entry: (props: EntryProps) => VNode = PARTS[part].Entry;
    return questions.map((question) => (
      <Still
        draw={() => (
          <Entry question={question} variant={paperVariant(assignment, version, question.exercise)} />
        )}
      />
    ));
  }, [assignment, questions, version, part]);
  const isForStudents = part === 'questions' || part === 'guided';
  return (
    <section class="sheet" data-sheet={part} style={{ '--version': `'Version ${version}'` }}>
      <h2 class="sheet-title">
        <span>{titleOf(assignment) + PARTS[part].suffix}</span> <span>Version {version}</span>
      </h2>
      {isForStudents && (
        <div class="sheet-names">
          <p class="write-on">Name</p>
          <p class="write-on">ID</p>
          <p>{countOf(sumPoints(questions), 'point')}</p>
        </div>
      )}
      {isForStudents && assignment.instructions && (
        <p class="instructions" dir="auto">
          {assignment.instructions}
        </p>
      )}
      <div class="sheet-entries">{entries.slice(0, shown)}</div>
    </section>
  );
}
