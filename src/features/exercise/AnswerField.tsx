import { h, type FunctionComponent, type VNode } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { isOpenTask, type Exercise, type Kind } from '../../assessment/exercise/exercise.ts';
import { ProblemContext } from '../../figures/parts/controls/TypedField.tsx';
import type { FieldProps } from './fields/field.ts';
import { OpenTask } from './open/OpenTask.tsx';
import { Options } from './fields/Options.tsx';
import { Ordering } from './fields/Ordering.tsx';
import { TypedAnswer } from './fields/TypedAnswer.tsx';

interface Props extends FieldProps<Exercise> {
  onEnter: () => void;
  /** Hears when a field holds something that it cannot take, so that `answer` is not what the student sees. */
  onProblem?: (problem?: string) => void;
}

const FIELDS: Partial<Record<Kind, unknown>> = { choice: Options, fault: Options, order: Ordering };

/** The way of answering that suits the exercise's kind. */
export function AnswerField({ onEnter, onProblem, ...props }: Props): VNode {
  const { exercise } = props.variant;
  const field = isOpenTask(exercise) ? OpenTask : (FIELDS[exercise.kind] ?? TypedAnswer);
  // Where an answer has several fields, Enter only confirms the one that has the focus.
  const entersAll = !isOpenTask(exercise) || exercise.kind === 'dulac';
  const [problems, setProblems] = useState<{ text: string }[]>([]);
  const [report] = useState(() => (text: string) => {
    const problem = { text };
    setProblems((others) => [...others, problem]);
    return () => setProblems((all) => all.filter((each) => each !== problem));
  });
  useLayoutEffect(() => onProblem?.(problems.at(-1)?.text), [problems]);
  return (
    <div
      class="exercise-answer"
      onKeyDown={({ key, target, isComposing }) =>
        key === 'Enter' && !isComposing && entersAll && target instanceof HTMLInputElement && onEnter()
      }
    >
      <ProblemContext.Provider value={report}>
        {h(field as FunctionComponent<typeof props>, props)}
      </ProblemContext.Provider>
    </div>
  );
}
