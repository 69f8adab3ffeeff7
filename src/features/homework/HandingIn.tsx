import type { VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';
import type { Exercise } from '../../assessment/exercise/exercise.ts';
import { exerciseFor, type Assignment } from '../../assessment/homework/assignment.ts';
import { hasDraft, isClosed } from '../../assessment/homework/attempts.ts';
import { handInFileName } from '../../assessment/homework/hand-in.ts';
import { savedAnswers, type StoredWork } from '../../assessment/homework/stored-work.ts';
import { NO_WORK } from '../../assessment/exercise/work.ts';
import { formatMoment, nameExercises } from './words.ts';

interface Props {
  assignment: Assignment;
  exercises: Exercise[];
  work: StoredWork;
  onSave: () => void;
}

function Receipt({ assignment, work }: Pick<Props, 'assignment' | 'work'>): VNode {
  const { at, held } = work.lastFile!;
  if (held !== savedAnswers(work.answers))
    return (
      <p class="note caution">
        Your answers have changed since you last saved a file. Save it again, and send the new one.
      </p>
    );
  return (
    <div class="theorem">
      <p>
        <strong>Now send the file to your teacher.</strong> This page sends nothing: upload the file or attach
        it to a message, as your teacher has asked.
      </p>
      <p>
        Look in your downloads for <b>{handInFileName({ ...work, assignment })}</b>
        {`, saved on ${formatMoment(at)}${at > (assignment.due ?? Infinity) ? ', after the due date' : ''}.`}
      </p>
    </div>
  );
}

/** What is still to do, the button that saves the file, and what to do with the file. */
export function HandingIn({ assignment, exercises, work, onSave }: Props): VNode {
  const [isAsking, setAsking] = useState(false);
  const saveButton = useRef<HTMLButtonElement>(null);
  const items = assignment.items
    .map((item, index) => {
      const answer = work.answers.find(({ id, revision }) => id === item.id && revision === item.revision);
      return { item, number: index + 1, given: answer?.work ?? NO_WORK };
    })
    .filter(({ item }) => exerciseFor(item, exercises));
  const unanswered = items.filter(({ given }) => given.checked === undefined).map(({ number }) => number);
  const drafts = items.filter(({ given }) => hasDraft(given) && !isClosed(assignment, given));
  const [verb, done] = assignment.feedback ? ['check', 'checked'] : ['save', 'saved'];

  function save(): void {
    setAsking(false);
    saveButton.current!.focus();
    onSave();
  }

  return (
    <section class="homework-end">
      <h2>Hand in</h2>
      <p>
        {`You have answered ${items.length - unanswered.length} of ${items.length}. `}
        {unanswered.length > 0 && `Still to do: ${nameExercises(unanswered)}. `}
        Handing in saves one small file, for you to send to your teacher. You can go on working afterwards.
      </p>
      <button
        type="button"
        class="primary"
        ref={saveButton}
        onClick={drafts.length ? () => setAsking(true) : save}
      >
        Save hand-in file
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
              <button type="button" onClick={save}>
                Save the file anyway
              </button>
            </div>
          </div>
        ) : (
          work.lastFile && <Receipt assignment={assignment} work={work} />
        )}
      </div>
    </section>
  );
}
