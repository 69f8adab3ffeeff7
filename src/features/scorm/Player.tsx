import type { VNode } from 'preact';
import type { Contents } from '../../assessment/scorm/package.ts';
import type { ScormSession } from '../../assessment/scorm/session.ts';
import type { SuspendFault } from '../../assessment/scorm/suspend-data.ts';
import { droppedAnswers } from '../../assessment/scorm/standing.ts';
import type { Visit } from '../../assessment/scorm/visit.ts';
import { HandInButton } from '../homework/HandInButton.tsx';
import { Homework } from '../homework/Homework.tsx';
import { Lessons } from '../homework/Lessons.tsx';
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
  normal:
    'Your work is saved on the platform as you go. Your last answer to each exercise counts. Work on one device at a time.',
  review: 'The platform has opened this homework for review, so the answers cannot be changed.',
  browse: 'This is a preview: the platform records nothing that you do here.',
};

const STATES: Record<ReturnType<Visit['state']>, string> = {
  saved: 'All your work is saved.',
  saving: 'Saving…',
  failed: 'Your latest work is not saved yet.',
};

/** A package's homework, for the student whom the platform names. */
export function Player({ contents, session, visit }: Props): VNode {
  const { assignment } = contents;
  const { studentId, studentName, mode } = session;
  const standing = visit.standing();
  const dropped = droppedAnswers(contents, standing);
  const { score, complete } = visit.held();
  const state = visit.state();
  const outcome = (
    <p>
      {mode === 'normal' && `${STATES[state]} `}
      {assignment.feedback && score !== undefined && `The platform holds a score of ${score}%. `}
      {complete && 'This homework is marked as completed.'}
    </p>
  );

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
      <Lessons {...contents} />
      <Homework
        {...contents}
        studentId={studentId}
        answers={standing.answers}
        onAnswer={visit.change}
        hasEnded={mode === 'review'}
      />
      {mode === 'normal' ? (
        <HandInButton
          {...contents}
          answers={standing.answers}
          explanation="Hand in when you have finished: some platforms then allow no more changes."
          label="Hand in"
          labelDespiteDrafts="Hand in anyway"
          isDone={complete && state === 'saved'}
          onHandIn={visit.handIn}
        >
          {outcome}
        </HandInButton>
      ) : (
        <div class="homework-end">{outcome}</div>
      )}
    </>
  );
}
