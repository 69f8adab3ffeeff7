import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import {
  isOpenTask,
  type Answer,
  type Mark,
  type StagedAnswer,
  type Variant,
} from '../../assessment/exercise/exercise.ts';
import { markAnswer } from '../../assessment/marking/mark.ts';
import { isSameAnswer, type Work } from '../../assessment/exercise/work.ts';
import { AnswerField } from './AnswerField.tsx';
import { ExercisePortrait } from './fields/ExercisePortrait.tsx';
import { Feedback } from './Feedback.tsx';
import { helpVariant } from '../../assessment/exercise/stages.ts';
import { HelpStages } from './HelpStages.tsx';
import { Stages, type Marked } from './Stages.tsx';
import { openingAnswer } from './open/opening.ts';
import type { Policy } from './policy.ts';
import { Prose } from './fields/Prose.tsx';
import { Solution } from './Solution.tsx';

interface Props {
  variant: Variant;
  work: Work;
  /** An attempt comes with its mark. */
  onWork?: (work: Work, mark?: Mark) => void;
  /** A button that leads to another variant. */
  another?: { label: string; onClick: () => void };
  policy: Policy;
}

/** Steps, corners and sliders show an answer before anybody has moved them. */
function untouchedAnswer(variant: Variant): Answer | undefined {
  const { exercise, order } = variant;
  if (isOpenTask(exercise)) return openingAnswer({ ...variant, exercise });
  return exercise.kind === 'order' ? order : undefined;
}

function describeAttempts(used: number, allowed?: number): string {
  if (allowed) return `${used} of ${allowed} ${allowed > 1 ? 'attempts' : 'attempt'} used`;
  return used ? `${used} ${used > 1 ? 'attempts' : 'attempt'}` : '';
}

/** One variant of an exercise with a student's work on it. Whoever shows it keeps the work. */
export function ExerciseView({ variant, work, onWork, another, policy }: Props): VNode {
  const { exercise } = variant;
  const { mode, feedback } = policy;
  const onScreen = mode === 'answer' || mode === 'review';
  const canAnswer = mode === 'answer' && !policy.closed && work.attempts < (policy.attempts ?? Infinity);
  const answer = canAnswer ? (work.answer ?? work.checked) : work.checked;
  const isChecked = work.checked !== undefined && isSameAnswer(answer, work.checked);

  // The solver takes a while over an open task, so no answer is marked twice.
  const markOf = useMemo(() => {
    const marks = new Map<string, Mark>();
    return (given?: Answer): Mark => {
      const key = JSON.stringify(given);
      if (!marks.has(key)) marks.set(key, markAnswer(variant, given));
      return marks.get(key)!;
    };
  }, [variant]);
  const [refused, setRefused] = useState<{ variant: Variant; answer?: Answer }>();
  const isRefused = refused?.variant === variant && isSameAnswer(refused.answer, answer);
  const [problem, setProblem] = useState<string>();
  const lastMark = feedback && work.checked !== undefined ? markOf(work.checked) : undefined;

  function check(): void {
    if (!canAnswer || isChecked || problem) return;
    const given = answer ?? untouchedAnswer(variant);
    const mark = markOf(given);
    if (mark.verdict === 'unreadable') setRefused({ variant, answer });
    else onWork?.({ ...work, answer: given, checked: given, attempts: work.attempts + 1 }, mark);
  }

  // With a limit on attempts, a stage checked by itself would use one up, or else be a verdict for nothing.
  const checksAreFree = feedback && !policy.attempts;
  const helping = useMemo(() => helpVariant(variant), [variant]);
  const staged = useMemo(
    () => (exercise.kind === 'stages' ? { ...variant, exercise } : undefined),
    [variant],
  );
  const change = (changed: Answer): void => onWork?.({ ...work, answer: changed });
  const marked = isRefused
    ? { answer, mark: markOf(answer) }
    : lastMark && { answer: work.checked, mark: lastMark };
  const solution = <Solution variant={variant} withStages={Boolean(staged ?? work.help)} />;

  const [helped, setHelped] = useState<Variant>();
  function openHelp(): void {
    if (!canAnswer || work.help) return;
    setHelped(variant);
    onWork?.({ ...work, help: {} });
  }

  const hintsLeft = exercise.hints.length - work.hints;
  return (
    <div class="exercise-view" data-mode={mode}>
      <Prose text={exercise.question} variant={variant} />
      {exercise.figure && !isOpenTask(exercise) && (
        <ExercisePortrait settings={exercise.figure} variant={variant} withLegend />
      )}
      {helping && work.help && (
        <HelpStages
          key={`help ${variant.seed}`}
          variant={helping}
          help={mode === 'review' ? { ...work.help, checked: work.help.answer } : work.help}
          onHelp={(help) => onWork?.({ ...work, help })}
          readOnly={!canAnswer}
          isJustOpened={helped === variant}
          isMarked={checksAreFree || mode === 'review'}
        />
      )}
      {staged ? (
        <Stages
          key={variant.seed}
          variant={staged}
          answer={answer as StagedAnswer}
          marked={marked as Marked}
          onChange={change}
          onCheck={checksAreFree ? check : undefined}
          readOnly={!canAnswer}
        />
      ) : (
        <AnswerField
          key={variant.seed}
          variant={variant}
          answer={answer}
          onChange={change}
          onEnter={check}
          onProblem={setProblem}
          evidence={isChecked && !problem ? lastMark?.evidence : undefined}
          readOnly={!canAnswer}
        />
      )}
      {mode === 'answer' && (
        <div class="exercise-tools">
          <button type="button" class="check" aria-disabled={!canAnswer} onClick={check}>
            {feedback ? 'Check' : 'Save answer'}
          </button>
          {exercise.hints.length > 0 && (
            <button
              type="button"
              class="quiet"
              aria-disabled={!hintsLeft}
              onClick={() => hintsLeft && onWork?.({ ...work, hints: work.hints + 1 })}
            >
              Hint
            </button>
          )}
          {helping && (
            <button
              type="button"
              class="quiet"
              aria-disabled={!canAnswer || Boolean(work.help)}
              onClick={openHelp}
            >
              Stages
            </button>
          )}
          {policy.solutions && (
            <button
              type="button"
              class="quiet"
              aria-disabled={work.solution}
              onClick={() => onWork?.({ ...work, solution: true })}
            >
              Solution
            </button>
          )}
          {another && (
            <button type="button" class="quiet" onClick={another.onClick}>
              {another.label}
            </button>
          )}
        </div>
      )}
      {onScreen && (
        <>
          <div class="exercise-verdict" role="status">
            {problem ? (
              <Feedback mark={{ verdict: 'unreadable', reply: problem }} earlier={false} />
            ) : isRefused ? (
              <Feedback mark={markOf(answer)} earlier={false} />
            ) : lastMark ? (
              <Feedback mark={lastMark} earlier={!isChecked} />
            ) : (
              work.checked !== undefined && (
                <p>{isChecked ? 'This answer is saved.' : 'Your change does not count until you save it.'}</p>
              )
            )}
            <p class="attempts">{describeAttempts(work.attempts, policy.attempts)}</p>
          </div>
          <div aria-live="polite">
            {exercise.hints.slice(0, work.hints).map((hint, index) => (
              <div class="note hint">
                <p class="eyebrow">{`Hint ${index + 1} of ${exercise.hints.length}`}</p>
                <Prose text={hint} variant={variant} />
              </div>
            ))}
            {policy.solutions && work.solution && solution}
          </div>
        </>
      )}
      {mode === 'key' && solution}
    </div>
  );
}
