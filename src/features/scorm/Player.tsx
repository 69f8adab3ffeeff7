import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { ItemAnswer } from '../../assessment/homework/hand-in.ts';
import type { Contents } from '../../assessment/scorm/package.ts';
import type { ScormSession } from '../../assessment/scorm/session.ts';
import type { SuspendFault } from '../../assessment/scorm/suspend-data.ts';
import { droppedAnswers } from '../../assessment/scorm/standing.ts';
import type { Visit } from '../../assessment/scorm/visit.ts';
import { Homework } from '../homework/Homework.tsx';
import { Title } from '../homework/Title.tsx';
import { nameExercises } from '../homework/words.ts';

interface Props {
  contents: Contents;
  session: ScormSession;
  visit: Visit;
}

const FAULTS: Record<SuspendFault, string> = {
  damaged: 'The answers that the platform saved are damaged, and cannot be shown.',
  newer:
    'Your saved answers come from a newer version of this homework, and cannot be shown. Working here replaces them, so ask your teacher first.',
  changed: 'Some exercises have changed since your last visit, and your answers to those cannot be shown.',
  lost: 'The platform has not kept your earlier answers.',
};

const MODES: Record<ScormSession['mode'], string> = {
  normal: 'Your work is saved on the platform as you go, and your best score counts.',
  review: 'The platform has opened this homework for review, so the answers cannot be changed.',
  browse: 'This is a preview: the platform records nothing that you do here.',
};

/** A package's homework, for the student whom the platform names. */
export function Player({ contents, session, visit }: Props): VNode {
  const { assignment } = contents;
  const { studentId, studentName, mode } = session;
  const [, redraw] = useState({});
  const standing = visit.standing();
  const dropped = droppedAnswers(contents, standing);
  const score = session.score();

  function change(answers: ItemAnswer[]): void {
    visit.change(answers);
    redraw({});
  }

  function handIn(): void {
    visit.handIn();
    redraw({});
  }

  return (
    <>
      <Title assignment={assignment} />
      <p>
        <b>{studentName}</b>
        {` (${studentId}). ${MODES[mode]}`}
      </p>
      {visit.fault && (
        <p class="note caution">{`${FAULTS[visit.fault]} Any score that you have earned still stands.`}</p>
      )}
      {dropped.length > 0 && (
        <p class="note caution">
          {`The platform had no room for what you entered in ${nameExercises(dropped)}. Those attempts and their marks still count, so you need not answer again.`}
        </p>
      )}
      <fieldset class="scorm-work" disabled={mode === 'review'}>
        <Homework {...contents} studentId={studentId} answers={standing.answers} onAnswers={change} />
      </fieldset>
      <div class="homework-end">
        <p role="status">
          {assignment.feedback && score !== undefined && `Your best score is ${score}%. `}
          {session.isComplete() && 'This homework is marked as completed.'}
        </p>
        {mode === 'normal' && (
          <>
            <p>
              {`Only the answers that you have ${assignment.feedback ? 'checked' : 'saved'} count. Hand in when you have finished: some platforms then allow no more changes.`}
            </p>
            <button type="button" class="primary" aria-disabled={session.isComplete()} onClick={handIn}>
              Hand in
            </button>
          </>
        )}
      </div>
    </>
  );
}
