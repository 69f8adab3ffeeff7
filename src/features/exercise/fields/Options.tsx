import type { VNode } from 'preact';
import type { ChoiceExercise, FaultExercise } from '../../../assessment/exercise/exercise.ts';
import { ExercisePortrait } from './ExercisePortrait.tsx';
import { letterOf, type FieldProps } from './field.ts';
import { Prose } from './Prose.tsx';

type Props = FieldProps<ChoiceExercise | FaultExercise>;

/** One of several: a choice, or the faulty step of an argument. */
export function Options({ variant, answer, onChange, readOnly }: Props): VNode {
  const { exercise, order } = variant;
  const isChoice = exercise.kind === 'choice';
  const options: Pick<ChoiceExercise['choices'][0], 'text' | 'portrait'>[] = isChoice
    ? exercise.choices
    : exercise.steps;
  return (
    <div
      class={options.some(({ portrait }) => portrait) ? 'options pictures' : 'options'}
      role="radiogroup"
      aria-label={isChoice ? 'Your choice' : 'The faulty step'}
    >
      {order.map((index, place) => {
        const { text, portrait } = options[index];
        return (
          <label key={index}>
            <input
              type="radio"
              name={`${exercise.id} ${variant.seed}`}
              value={index}
              checked={answer === index}
              disabled={readOnly}
              onInput={() => onChange(index)}
            />
            <b class="option-name">{isChoice ? letterOf(place) : place + 1}</b>
            {text && <Prose text={text} variant={variant} />}
            {portrait && <ExercisePortrait settings={portrait} variant={variant} />}
          </label>
        );
      })}
    </div>
  );
}
