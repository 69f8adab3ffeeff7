import type { VNode } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import type { OrderExercise } from '../../../assessment/exercise/exercise.ts';
import { letterOf, type FieldProps } from './field.ts';
import { Prose } from './Prose.tsx';
import { useCardDrag } from './use-card-drag.ts';
import { draggedBy } from './dragged.ts';

const MOVES = [
  { by: -1, word: 'up', arrow: '↑' },
  { by: 1, word: 'down', arrow: '↓' },
];

/** Steps that are dragged, or moved by buttons. Each keeps its letter, so that it can be named. */
export function Ordering({ variant, answer, onChange, readOnly }: FieldProps<OrderExercise>): VNode {
  const steps = answer ?? variant.order;
  const [moved, setMoved] = useState<{ button?: HTMLElement; news: string }>();
  // An element that moves in the document loses the focus.
  useLayoutEffect(() => moved?.button?.focus(), [moved]);

  const letterAt = (place: number): string => letterOf(variant.order.indexOf(steps[place]));
  const [drag, startDrag] = useCardDrag(move);

  function move(place: number, to: number, button?: HTMLElement): void {
    const letter = letterAt(place);
    if (!(to in steps)) {
      return setMoved({ button, news: `Step ${letter} is already ${place ? 'last' : 'first'}.` });
    }
    onChange(steps.toSpliced(place, 1).toSpliced(to, 0, steps[place]));
    setMoved({ button, news: `Step ${letter} is now in place ${to + 1} of ${steps.length}.` });
  }

  return (
    <>
      <ol class={readOnly ? 'ordering' : 'ordering movable'} aria-label="The steps, in your order">
        {steps.map((step, place) => {
          const letter = letterAt(place);
          return (
            <li
              key={step}
              class={drag?.from === place ? 'held' : undefined}
              style={drag && { translate: `0 ${drag.shifts[place]}px` }}
              onPointerDown={(event) => draggedBy(event) && startDrag(event, place)}
            >
              <b class={readOnly ? 'option-name' : 'option-name grip'}>{letter}</b>
              <Prose text={variant.exercise.steps[step].text} variant={variant} />
              {!readOnly && (
                <div class="movers">
                  {MOVES.map(({ by, word, arrow }) => (
                    <button
                      type="button"
                      aria-label={`Move step ${letter} ${word}`}
                      aria-disabled={!(place + by in steps)}
                      onClick={({ currentTarget }) => move(place, place + by, currentTarget)}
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
