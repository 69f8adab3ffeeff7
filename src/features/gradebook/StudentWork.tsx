import type { VNode } from 'preact';
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { Exercise } from '../../assessment/exercise/exercise.ts';
import type { Marked } from '../../assessment/gradebook/mark-files.ts';
import { OUTCOMES, outcomeOf } from '../../assessment/gradebook/outcomes.ts';
import { remarksOn } from '../../assessment/gradebook/rows.ts';
import type { Assignment } from '../../assessment/homework/assignment.ts';
import type { ItemAnswer } from '../../assessment/homework/hand-in.ts';
import { localTime } from '../../assessment/homework/local-time.ts';
import { variantFor } from '../../assessment/homework/student.ts';
import { readWork } from '../../assessment/exercise/read-work.ts';
import { ExerciseView } from '../exercise/ExerciseView.tsx';
import { AnswerKey } from '../exercise/AnswerKey.tsx';
import { Turn } from '../homework/Turn.tsx';
import { ChangedPoints, StudentDecisions, type Deciding } from './Decide.tsx';
import { QuestionTitle } from './QuestionTitle.tsx';

interface Setting {
  assignment: Assignment;
  exercises: Exercise[];
  titles: string[];
}

function Answered({
  assignment,
  exercises,
  handIn,
  index,
}: Setting & { handIn: Marked; index: number }): VNode {
  const { id, verdict, possible } = handIn.score.items[index];
  const [variant, work] = useMemo(() => {
    const drawn = variantFor(
      assignment,
      handIn.id,
      exercises.find((exercise) => exercise.id === id)!,
    );
    const answer = (JSON.parse(handIn.answers) as ItemAnswer[]).find((each) => each.id === id);
    return [drawn, readWork(answer?.revision === drawn.exercise.revision ? answer.work : {}, drawn)] as const;
  }, [handIn]);
  const policy = { mode: 'review', feedback: true, solutions: false, attempts: assignment.attempts } as const;
  return (
    <>
      <ExerciseView variant={variant} work={work} policy={policy} />
      {work.solution && <p class="muted">The student opened the solution.</p>}
      {verdict !== 'right' && (
        <div>
          Right answer: <AnswerKey variant={variant} points={possible} />
        </div>
      )}
    </>
  );
}

interface Props extends Setting {
  /** The IDs on the hand-ins to go through, and the place of the one to begin with. A row may change meanwhile. */
  ids: string[];
  deciding: Deciding;
  first: number;
  onClose: () => void;
  onDrawn: (root: Element) => void;
}

/** A student's own questions and answers, over the page. */
export function StudentWork({ ids, first, deciding, onClose, onDrawn, ...setting }: Props): VNode {
  const dialog = useRef<HTMLDialogElement>(null);
  const [place, setPlace] = useState(first);
  useLayoutEffect(() => dialog.current!.showModal(), []);
  useEffect(() => onDrawn(dialog.current!), [place]);
  const row = deciding.rows.find(({ counted, repeats }) =>
    [counted, ...repeats].some((each) => each?.id === ids[place]),
  )!;
  const handIn = row.counted!;
  const { points, possible, items } = handIn.score;
  const remarks = remarksOn(row);

  return (
    <dialog ref={dialog} class="student-work" aria-labelledby="student-work" onClose={onClose}>
      <div class="student-work-head">
        <h2 id="student-work" aria-live="polite">
          <bdi>{row.name}</bdi>
          {`: ${points} of ${possible}`}
        </h2>
        <div class="button-row on-screen">
          <Turn label="Previous" can={place > 0} onTurn={() => setPlace(place - 1)} />
          <Turn label="Next" can={place < ids.length - 1} onTurn={() => setPlace(place + 1)} />
          <button type="button" autofocus onClick={() => dialog.current!.close()}>
            Close
          </button>
        </div>
      </div>
      <p class="muted">
        {remarks && <strong>{`${remarks}. `}</strong>}
        {`Handed in at ${localTime(handIn.handedInAt)} by ${handIn.name} (${handIn.id}). File: ${handIn.file}`}
      </p>
      <StudentDecisions {...deciding} row={row} />
      {items.map((item, index) => (
        <div class="exercise" key={`${place} ${item.id}`}>
          <h3 class="exercise-heading">
            <span class="exercise-title">
              <QuestionTitle index={index} titles={setting.titles} />
            </span>
            <span class="eyebrow">{`${item.points} of ${item.possible}, ${OUTCOMES[outcomeOf(item)]}`}</span>
          </h3>
          {outcomeOf(item) === 'unmarked' ? (
            <p>
              This work is on another version of the exercise than you set, or on one that this site does not
              have.
            </p>
          ) : (
            <Answered {...setting} handIn={handIn} index={index} />
          )}
          <ChangedPoints {...deciding} row={row} item={item} number={index + 1} />
        </div>
      ))}
    </dialog>
  );
}
