import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import type { StagedExercise, Variant } from '../../assessment/exercise/exercise.ts';
import type { HelpWork } from '../../assessment/exercise/work.ts';
import { markAnswer } from '../../assessment/marking/mark.ts';
import { Stages } from './Stages.tsx';

interface Props {
  variant: Variant<StagedExercise>;
  help: HelpWork;
  onHelp: (help: HelpWork) => void;
  readOnly: boolean;
  /** Whether the stages may get verdicts. */
  isMarked: boolean;
}

/** The stages of a one-answer question. They neither earn nor cost points, and use no attempts. */
export function HelpStages({ variant, help, onHelp, readOnly, isMarked }: Props): VNode {
  const { answer, checked } = help;
  const marked = useMemo(
    () => (isMarked && checked ? { answer: checked, mark: markAnswer(variant, checked) } : undefined),
    [variant, isMarked, JSON.stringify(checked)],
  );
  return (
    <div class="note help-stages">
      <p class="eyebrow">In stages</p>
      <Stages
        {...{ variant, answer, marked, readOnly }}
        onChange={(changed) => onHelp({ ...help, answer: changed })}
        onCheck={isMarked ? () => onHelp({ answer, checked: answer }) : undefined}
      />
      {!readOnly && (
        <p class="muted">
          {isMarked
            ? 'Now give your answer below.'
            : 'These stages are not checked. Only your answer below counts.'}
        </p>
      )}
    </div>
  );
}
