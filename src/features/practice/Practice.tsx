import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { drawVariant } from '../../assessment/exercise/draw.ts';
import type { Exercise, Seed, Variant } from '../../assessment/exercise/exercise.ts';
import type { Entry } from '../../assessment/progress/progress.ts';
import { readWork } from '../../assessment/exercise/read-work.ts';
import { NO_WORK, type Work } from '../../assessment/exercise/work.ts';
import { FigureContext, type FigureEnvironment } from '../../figures/runtime/context.ts';
import { ExerciseView } from '../exercise/ExerciseView.tsx';
import { PRACTICE } from '../exercise/policy.ts';

/** The seed of the variant that a page is built with. */
export const FIRST_SEED = 1;

/** An exercise with few variants often draws the same one again. */
const DRAWS_TRIED = 50;

export interface PracticeProps extends Omit<FigureEnvironment, 'light'> {
  exercise: Exercise;
  entry?: Entry;
  onEntry?: (entry: Entry) => void;
}

function nextSeed({ exercise, seed, values }: Variant): Seed {
  const first = (Number.isSafeInteger(seed) ? Number(seed) : FIRST_SEED) + 1;
  for (let next = first; next < first + DRAWS_TRIED; next++) {
    if (JSON.stringify(drawVariant(exercise, next).values) !== JSON.stringify(values)) return next;
  }
  return first;
}

/** An exercise for a student's own practice. Work on another revision of it is set aside. */
export function Practice({ exercise, entry, onEntry, active, results, onMissing }: PracticeProps): VNode {
  const current = entry?.revision === exercise.revision ? entry : undefined;
  const seed = current?.seed ?? FIRST_SEED;
  const variant = useMemo(() => drawVariant(exercise, seed), [exercise, seed]);
  const work = useMemo(() => readWork(current?.work, variant), [JSON.stringify(current?.work), variant]);
  const environment = useMemo(() => ({ active, results, onMissing, light: [] }), [active, results]);
  const [news, setNews] = useState('');

  const save = (seed: Seed, work: Work, isRight = false): void =>
    onEntry?.({ revision: exercise.revision, seed, work, solved: isRight || Boolean(entry?.solved) });

  const varies = exercise.draw || exercise.kind === 'choice' || exercise.kind === 'order';
  function drawAnother(): void {
    const next = nextSeed(variant);
    save(next, NO_WORK);
    setNews(`Version ${next} of the question is above.`);
  }

  return (
    <FigureContext.Provider value={environment}>
      <ExerciseView
        variant={variant}
        work={work}
        policy={PRACTICE}
        onWork={(changed, mark) => save(seed, changed, mark?.verdict === 'right')}
        onAnother={varies ? drawAnother : undefined}
      />
      <p class="sr-only" aria-live="polite">
        {news}
      </p>
    </FigureContext.Provider>
  );
}
