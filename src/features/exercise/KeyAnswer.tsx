import type { VNode } from 'preact';
import { answerAsText } from '../../assessment/marking/answers.ts';
import { isOpenTask, type Variant } from '../../assessment/exercise/exercise.ts';
import { keyAnswer } from '../../assessment/marking/key.ts';
import { previewAnswer, readNumber } from '../../assessment/exercise/read-answer.ts';
import { formatNumber } from '../../solver/numerics/format.ts';
import { renderMath } from '../../shared/typeset.ts';

/** The right answer to a question with one answer, as a teacher would write it. */
export function KeyAnswer({ variant }: { variant: Variant }): VNode {
  const { exercise } = variant;
  const answer = keyAnswer(variant);
  const typeset = typeof answer === 'string' ? previewAnswer(variant, answer) : undefined;
  // Students may give a fraction's decimals.
  const isFraction = exercise.kind === 'number' && String(answer).includes('/');
  const hasOtherOrders = exercise.kind === 'order' && exercise.steps.some(({ after }) => after);
  return (
    <span class="key-answer">
      {typeset && 'tex' in typeset ? (
        <span dangerouslySetInnerHTML={{ __html: renderMath(`\\displaystyle ${typeset.tex}`) }} />
      ) : (
        answerAsText(variant, answer)
      )}
      {isFraction && ` ≈ ${formatNumber(readNumber(variant, String(answer)), 4)}`}
      {isOpenTask(exercise) && <small class="muted"> (one example; many answers are right)</small>}
      {hasOtherOrders && (
        <small class="muted"> (or any order in which each step follows those it uses)</small>
      )}
    </span>
  );
}
