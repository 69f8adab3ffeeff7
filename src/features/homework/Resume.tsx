import type { VNode } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import type { Assignment } from '../../assessment/homework/assignment.ts';
import type { HandIn } from '../../assessment/homework/hand-in.ts';
import { conflictingIds, mergeAnswers } from '../../assessment/homework/merge.ts';
import { LoadFile } from './LoadFile.tsx';
import { formatMoment, nameExercises } from './words.ts';
import { loadWork } from './store.ts';
import type { Student } from './use-student.ts';

interface Props {
  assignment: Assignment;
  student: Student;
  /** The file that the page was opened from, in place of a link. */
  openedFrom?: HandIn;
}

/** Joins a hand-in file to the work in this browser. Where their answers differ, the student chooses. */
export function Resume({ assignment, student, openedFrom }: Props): VNode {
  const [question, setQuestion] = useState<{ file: HandIn; numbers: number[] }>();
  const [loaded, setLoaded] = useState<HandIn>();

  function join(file: HandIn, prefersFile: boolean): void {
    student.update(file, ({ answers }) => ({
      answers: prefersFile ? mergeAnswers(file.answers, answers) : mergeAnswers(answers, file.answers),
    }));
    setQuestion(undefined);
    setLoaded(file);
  }

  function load(file: HandIn): void {
    if (file.assignment.key !== assignment.key)
      throw new Error(
        `This file is for another assignment, “${file.assignment.title}”. Load it at that one’s link.`,
      );
    const ids = conflictingIds(loadWork(assignment, file.id)?.answers ?? [], file.answers);
    const numbers = assignment.items.flatMap(({ id }, index) => (ids.includes(id) ? [index + 1] : []));
    if (numbers.length) setQuestion({ file, numbers });
    else join(file, false);
  }
  useLayoutEffect(() => openedFrom && load(openedFrom), [openedFrom]);

  return (
    <LoadFile onLoad={load}>
      {question ? (
        <div class="note caution">
          <p>
            {`The file, saved on ${formatMoment(question.file.handedInAt)}, and this browser hold different answers to ${nameExercises(question.numbers)}. Which do you want? Attempts that you have used stay used.`}
          </p>
          <div class="button-row">
            <button type="button" onClick={() => join(question.file, false)}>
              Keep this browser’s
            </button>
            <button type="button" onClick={() => join(question.file, true)}>
              Use the file’s
            </button>
          </div>
        </div>
      ) : (
        loaded && loaded.id === student.work?.id && <p>{`Loaded the work of ${loaded.name}.`}</p>
      )}
    </LoadFile>
  );
}
