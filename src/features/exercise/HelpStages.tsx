import type { VNode } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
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
  /** They open above the answer, which on a phone may be off the screen, so the focus goes to them. */
  isJustOpened: boolean;
}

/** The stages of a one-answer question. They neither earn nor cost points, and use no attempts. */
export function HelpStages({ variant, help, onHelp, readOnly, isMarked, isJustOpened }: Props): VNode {
  const { answer, checked } = help;
  const marked = useMemo(
    () => (isMarked && checked ? { answer: checked, mark: markAnswer(variant, checked) } : undefined),
    [variant, isMarked, JSON.stringify(checked)],
  );
  const heading = useRef<HTMLParagraphElement>(null);
  useLayoutEffect(() => void (isJustOpened && heading.current!.focus()), [isJustOpened]);
  return (
    <div class="note help-stages">
      <p class="eyebrow" ref={heading} tabIndex={-1}>
        In stages
      </p>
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
