import type { VNode } from 'preact';
import type { Exercise } from '../../assessment/exercise/exercise.ts';
import { isPastDue, type Assignment } from '../../assessment/homework/assignment.ts';
import { handInFileName } from '../../assessment/homework/hand-in.ts';
import { savedAnswers, type StoredWork } from '../../assessment/homework/stored-work.ts';
import { HandInButton } from './HandInButton.tsx';
import { formatMoment } from './words.ts';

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
        {`, saved on ${formatMoment(at)}${isPastDue(assignment, at) ? ', after the due date' : ''}.`}
      </p>
    </div>
  );
}

/** What is still to do, the button that saves the file, and what to do with the file. */
export function HandingIn({ assignment, exercises, work, onSave }: Props): VNode {
  return (
    <HandInButton
      assignment={assignment}
      exercises={exercises}
      answers={work.answers}
      explanation="Handing in saves one small file, for you to send to your teacher. You can go on working afterwards."
      label="Save hand-in file"
      labelDespiteDrafts="Save the file anyway"
      onHandIn={onSave}
    >
      {work.lastFile && <Receipt assignment={assignment} work={work} />}
    </HandInButton>
  );
}
