import type { VNode } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import type { OrderExercise } from '../../../assessment/exercise/exercise.ts';
import { letterOf, type FieldProps } from './field.ts';
import { Prose } from './Prose.tsx';

const MOVES = [
  { by: -1, word: 'up', arrow: '↑' },
  { by: 1, word: 'down', arrow: '↓' },
];

/** Steps that move up and down by buttons. Each keeps its letter, so that it can be named. */
export function Ordering({ variant, answer, onChange, readOnly }: FieldProps<OrderExercise>): VNode {
  const steps = answer ?? variant.order;
  const [moved, setMoved] = useState<{ button: HTMLElement; news: string }>();
  // An element that moves in the document loses the focus.
  useLayoutEffect(() => moved?.button.focus(), [moved]);

  function move(place: number, to: number, letter: string, button: HTMLElement): void {
    if (!(to in steps)) {
      return setMoved({ button, news: `Step ${letter} is already ${place ? 'last' : 'first'}.` });
    }
    onChange(steps.with(place, steps[to]).with(to, steps[place]));
    setMoved({ button, news: `Step ${letter} is now in place ${to + 1} of ${steps.length}.` });
  }

  return (
    <>
      <ol class="ordering" aria-label="The steps, in your order">
        {steps.map((step, place) => {
          const letter = letterOf(variant.order.indexOf(step));
          return (
            <li key={step}>
              <b class="option-name">{letter}</b>
              <Prose text={variant.exercise.steps[step].text} variant={variant} />
              {!readOnly && (
                <div class="movers">
                  {MOVES.map(({ by, word, arrow }) => (
                    <button
                      type="button"
                      aria-label={`Move step ${letter} ${word}`}
                      aria-disabled={!(place + by in steps)}
                      onClick={({ currentTarget }) => move(place, place + by, letter, currentTarget)}
                    >
                      {arrow}
                    </button>
                  ))}
                </div>
              )}
            </li>
          );
        })}
      </ol>
      <p class="sr-only" aria-live="polite">
        {moved?.news}
      </p>
    </>
  );
}
