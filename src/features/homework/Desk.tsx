import type { VNode } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { revisionName, type Exercise } from '../../assessment/exercise/exercise.ts';
import type { Assignment } from '../../assessment/homework/assignment.ts';
import { handInFileName, writeHandIn } from '../../assessment/homework/hand-in.ts';
import { applyEdit } from '../../assessment/homework/merge.ts';
import { scoreWork } from '../../assessment/homework/score.ts';
import { savedAnswers, type StoredWork } from '../../assessment/homework/stored-work.ts';
import { HandingIn } from './HandingIn.tsx';
import { Homework } from './Homework.tsx';
import { Lessons } from './Lessons.tsx';
import { siteAddress } from '../../shared/browser/site-address.ts';
import { download } from '../../shared/browser/download.ts';
import { loadExercises } from '../exercise/exercise-bank.ts';
import { watchScrollers } from '../../shared/browser/scrollers.ts';
import type { Student } from './use-student.ts';

interface Props {
  assignment: Assignment;
  work: StoredWork;
  update: Student['update'];
}

/** The exercises of a student who has given a name, and the way to hand them in. */
export function Desk({ assignment, work, update }: Props): VNode {
  const [exercises, setExercises] = useState<Exercise[] | Error>();
  const root = useRef<HTMLDivElement>(null);
  useEffect(
    () => void loadExercises(assignment).then(setExercises, setExercises),
    [assignment.items.map(revisionName).join(), JSON.stringify(assignment.own)],
  );
  useEffect(() => void (root.current && watchScrollers(root.current)));

  if (!Array.isArray(exercises))
    return (
      <p role="status" class={exercises ? 'note caution' : 'muted'}>
        {exercises?.message ?? 'Loading the exercises…'}
      </p>
    );

  const saveFile = (): void =>
    update(work, ({ name, id, answers }) => {
      const handIn = { assignment, name, id, handedInAt: Date.now(), answers };
      // Without feedback, a score in the file would tell which answers are right.
      const score = assignment.feedback ? scoreWork(assignment, exercises, id, answers) : undefined;
      download(handInFileName(handIn), writeHandIn(handIn, score), 'application/json');
      return { lastFile: { at: handIn.handedInAt, held: savedAnswers(answers) } };
    });

  return (
    <div ref={root}>
      <Lessons
        assignment={assignment}
        exercises={exercises}
        addressOf={(slug) => siteAddress(`lessons/${slug}/`).href}
      />
      <Homework
        assignment={assignment}
        exercises={exercises}
        studentId={work.id}
        answers={work.answers}
        onAnswer={(edit) => update(work, ({ answers }) => ({ answers: applyEdit(answers, edit) }))}
      />
      <HandingIn assignment={assignment} exercises={exercises} work={work} onSave={saveFile} />
    </div>
  );
}
