import type { VNode } from 'preact';
import { rightIndex } from '../../assessment/marking/answers.ts';
import type { Variant } from '../../assessment/exercise/exercise.ts';
import { stagedVariant } from '../../assessment/exercise/stages.ts';
import { AnswerKey } from './AnswerKey.tsx';
import { letterOf } from './fields/field.ts';
import { Prose } from './fields/Prose.tsx';

/** An author cannot name the right choice or order, since the seed shuffles them. */
function keyOf(variant: Variant): string | undefined {
  const { exercise, order } = variant;
  const letter = (index: number): string => letterOf(order.indexOf(index));
  if (exercise.kind === 'order') return `A right order is ${[...order.keys()].map(letter).join(', ')}.`;
  if (exercise.kind === 'choice') return `The answer is ${letter(rightIndex({ ...variant, exercise }))}.`;
  if (exercise.kind === 'fault') return `The fault is in step ${rightIndex({ ...variant, exercise }) + 1}.`;
}

export function Solution({ variant, withStages }: { variant: Variant; withStages: boolean }): VNode {
  const key = keyOf(variant);
  const staged = stagedVariant(variant);
  return (
    <div class="note solution">
      <p class="eyebrow">Worked solution</p>
      {key && <p>{key}</p>}
      <Prose text={variant.exercise.solution} variant={variant} />
      {staged && withStages && (
        <>
          <p>The answers to the stages:</p>
          <AnswerKey variant={staged} />
        </>
      )}
    </div>
  );
}
