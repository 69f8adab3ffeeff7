import type { ComponentChildren, VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';
import type { Exercise } from '../../assessment/exercise/exercise.ts';
import { NO_WORK } from '../../assessment/exercise/work.ts';
import { exerciseFor, type Assignment } from '../../assessment/homework/assignment.ts';
import { hasDraft, isClosed } from '../../assessment/homework/attempts.ts';
import type { ItemAnswer } from '../../assessment/homework/hand-in.ts';
import { nameExercises } from './words.ts';

interface Props {
  assignment: Assignment;
  exercises: Exercise[];
  answers: ItemAnswer[];
  /** What handing in does, in a sentence or two. */
  explanation: string;
  label: string;
  labelDespiteDrafts: string;
  isDone?: boolean;
  onHandIn: () => void;
  /** What has come of it. */
  children: ComponentChildren;
}

/** Says what is still to do, and asks before it hands in work with answers that were entered but do not count yet. */
export function HandInButton({
  assignment,
  exercises,
  answers,
  explanation,
  label,
  labelDespiteDrafts,
  isDone,
  onHandIn,
  children,
}: Props): VNode {
  const [isAsking, setAsking] = useState(false);
  const button = useRef<HTMLButtonElement>(null);
  const items = assignment.items
    .map((item, index) => {
      const answer = answers.find(({ id, revision }) => id === item.id && revision === item.revision);
      return { item, number: index + 1, given: answer?.work ?? NO_WORK };
    })
    .filter(({ item }) => exerciseFor(item, exercises));
  const unanswered = items.filter(({ given }) => given.checked === undefined).map(({ number }) => number);
  const drafts = items.filter(({ given }) => hasDraft(given) && !isClosed(assignment, given));
  const [verb, done] = assignment.feedback ? ['check', 'checked'] : ['save', 'saved'];

  function handIn(): void {
    setAsking(false);
    button.current!.focus();
    onHandIn();
  }

  return (
    <section class="homework-end">
      <h2>Hand in</h2>
      <p>
        {`You have answered ${items.length - unanswered.length} of ${items.length}. `}
        {unanswered.length > 0 && `Still to do: ${nameExercises(unanswered)}. `}
        {explanation}
      </p>
      <button
        type="button"
        class="primary"
        ref={button}
        aria-disabled={isDone}
        onClick={isDone ? undefined : drafts.length ? () => setAsking(true) : handIn}
      >
        {label}
      </button>
      <div role="status">
        {isAsking && drafts.length > 0 ? (
          <div class="note caution">
            <p>
              {`What you entered in ${nameExercises(drafts.map(({ number }) => number))} has not been ${done}, and does not count until you ${verb} it.`}
            </p>
            <div class="button-row">
              <button
                type="button"
                onClick={() =>
                  document.querySelector<HTMLElement>(`[data-item="${drafts[0].item.id}"] h2`)!.focus()
                }
              >
                {`Go to exercise ${drafts[0].number}`}
              </button>
              <button type="button" onClick={handIn}>
                {labelDespiteDrafts}
              </button>
            </div>
          </div>
        ) : (
          children
        )}
      </div>
    </section>
  );
}
