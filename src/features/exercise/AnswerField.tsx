import { h, type FunctionComponent, type VNode } from 'preact';
import { isOpenTask, type Exercise, type Kind } from '../../assessment/exercise/exercise.ts';
import type { FieldProps } from './fields/field.ts';
import { OpenTask } from './open/OpenTask.tsx';
import { Options } from './fields/Options.tsx';
import { Ordering } from './fields/Ordering.tsx';
import { TypedAnswer } from './fields/TypedAnswer.tsx';

interface Props extends FieldProps<Exercise> {
  onEnter: () => void;
}

const FIELDS: Partial<Record<Kind, unknown>> = { choice: Options, fault: Options, order: Ordering };

/** The way of answering that suits the exercise's kind. */
export function AnswerField({ onEnter, ...props }: Props): VNode {
  const { exercise } = props.variant;
  const field = isOpenTask(exercise) ? OpenTask : (FIELDS[exercise.kind] ?? TypedAnswer);
  // Where an answer has several fields, Enter only confirms the one that has the focus.
  const entersAll = !isOpenTask(exercise) || exercise.kind === 'dulac';
  return (
    <div
      class="exercise-answer"
      onKeyDown={({ key, target, isComposing }) =>
        key === 'Enter' && !isComposing && entersAll && target instanceof HTMLInputElement && onEnter()
      }
    >
      {h(field as FunctionComponent<typeof props>, props)}
    </div>
  );
}
