import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Exercise } from '../../assessment/exercise/exercise.ts';
import { exerciseFor, type Assignment } from '../../assessment/homework/assignment.ts';
import { isClosed, offersSolution } from '../../assessment/homework/attempts.ts';
import type { ItemAnswer } from '../../assessment/homework/hand-in.ts';
import { normaliseId, variantFor } from '../../assessment/homework/student.ts';
import { markAnswer } from '../../assessment/marking/mark.ts';
import { readWork } from '../../assessment/exercise/read-work.ts';
import type { Work } from '../../assessment/exercise/work.ts';
import { ExerciseView } from '../exercise/ExerciseView.tsx';
import { renderLine } from '../../shared/typeset.ts';
import { Missing } from './Missing.tsx';
import { countOf } from './words.ts';

interface Props {
  assignment: Assignment;
  exercises: Exercise[];
  studentId: string;
  answers: ItemAnswer[];
  onAnswer: (changed: ItemAnswer) => void;
  /** The work is over, so no answer is taken and every solution that the teacher allows can be opened. */
  hasEnded?: boolean;
}

interface QuestionProps extends Pick<Props, 'assignment' | 'studentId' | 'hasEnded'> {
  exercise: Exercise;
  answer?: ItemAnswer;
  onWork: (work: Work) => void;
}

function Question({ assignment, studentId, exercise, answer, onWork, hasEnded }: QuestionProps): VNode {
  const { attempts, feedback } = assignment;
  const isStale = answer && answer.revision !== exercise.revision;
  const given = isStale ? undefined : answer?.work;
  const variant = useMemo(
    () => variantFor(assignment, studentId, exercise),
    [assignment.key, studentId, exercise],
  );
  const work = useMemo(() => readWork(given, variant), [JSON.stringify(given), variant]);
  const verdict = useMemo(
    () => (feedback ? markAnswer(variant, work.checked, { evidence: false }).verdict : undefined),
    [feedback, variant, JSON.stringify(work.checked)],
  );
  const closed = hasEnded || isClosed(assignment, work, verdict);
  return (
    <>
      {isStale && (
        <p class="note caution">
          Your earlier work was on another version of this exercise, and does not count. Please answer it
          again.
        </p>
      )}
      <ExerciseView
        variant={variant}
        work={work}
        onWork={onWork}
        policy={{
          mode: 'answer',
          feedback,
          attempts,
          closed,
          solutions: offersSolution(assignment, closed, Date.now()),
        }}
      />
    </>
  );
}

/** An assignment's exercises with one student's numbers. Whoever shows it keeps the answers. */
export function Homework({ assignment, exercises, studentId, answers, onAnswer, hasEnded }: Props): VNode {
  return (
    <div class="homework">
      {assignment.items.map((item, index) => {
        const { id, revision, points } = item;
        const exercise = exerciseFor(item, exercises);
        return (
          <section
            key={`${assignment.key} ${normaliseId(studentId)} ${id}`}
            class="homework-item"
            aria-label={`Exercise ${index + 1}`}
            data-item={id}
          >
            <div class="exercise-heading">
              <h2 class="exercise-title" tabIndex={-1}>
                <b>{`Exercise ${index + 1}`}</b>{' '}
                {exercise && <i dangerouslySetInnerHTML={{ __html: renderLine(exercise.title) }} />}
              </h2>
              <span class="eyebrow">{countOf(points, 'point')}</span>
            </div>
            {!exercise ? (
              <Missing />
            ) : (
              <Question
                assignment={assignment}
                studentId={studentId}
                exercise={exercise}
                answer={answers.find((answer) => answer.id === id)}
                hasEnded={hasEnded}
                onWork={(work) => onAnswer({ id, revision, work })}
              />
            )}
          </section>
        );
      })}
    </div>
  );
}
