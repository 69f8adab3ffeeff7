import type { VNode } from 'preact';
import type { StagedExercise, Variant } from '../../assessment/exercise/exercise.ts';
import { fieldsOf, isAsked, labelsOf, sharesOf } from '../../assessment/exercise/stages.ts';
import { pointsFor } from '../../assessment/homework/score.ts';
import { Prose } from './fields/Prose.tsx';
import { KeyAnswer } from './KeyAnswer.tsx';

/** The right answer to each stage, with its part of the exercise's `points` if they are given. */
function StageKey({ variant, points }: { variant: Variant<StagedExercise>; points?: number }): VNode {
  const { stages } = variant.exercise;
  const shares = sharesOf(stages);
  return (
    <ol class="stages stage-key">
      {stages.map(
        (stage, index) =>
          isAsked(stage) && (
            <li value={index + 1}>
              <div
                class={`number-grid ${stage.kind}`}
                style={stage.kind === 'matrix' ? { '--columns': stage.answer[0].length } : undefined}
              >
                {fieldsOf(variant, index).map((field, place) => (
                  <div>
                    {stage.kind === 'numbers' && <Prose text={labelsOf(stage)[place]} variant={variant} />}
                    <KeyAnswer variant={field} />
                  </div>
                ))}
              </div>
              {points !== undefined && <small class="muted">{`[${pointsFor(shares[index], points)}]`}</small>}
            </li>
          ),
      )}
    </ol>
  );
}

/** The right answer to an exercise of any kind. */
export function AnswerKey({ variant, points }: { variant: Variant; points?: number }): VNode {
  const { exercise } = variant;
  return exercise.kind === 'stages' ? (
    <StageKey variant={{ ...variant, exercise }} points={points} />
  ) : (
    <KeyAnswer variant={variant} />
  );
}
