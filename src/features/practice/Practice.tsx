import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { drawVariant } from '../../assessment/exercise/draw.ts';
import type { Exercise, Mark } from '../../assessment/exercise/exercise.ts';
import { withSeen, type Entry } from '../../assessment/progress/progress.ts';
import { readWork } from '../../assessment/exercise/read-work.ts';
import type { Work } from '../../assessment/exercise/work.ts';
import { FigureContext, type FigureEnvironment } from '../../figures/runtime/context.ts';
import { ExerciseView } from '../exercise/ExerciseView.tsx';
import { PRACTICE } from '../exercise/policy.ts';
import { FIRST_SEED, withNewDraw } from './fresh-seed.ts';

export interface PracticeProps extends Omit<FigureEnvironment, 'light'> {
  exercise: Exercise;
  /** The revision that the saved work is on, where the course has a later one. */
  earlier?: Exercise;
  entry?: Entry;
  onEntry?: (entry: Entry) => void;
}

/** An exercise for a student's own practice. A right answer solves it only while the solution is closed. */
export function Practice({
  exercise,
  earlier,
  entry,
  onEntry,
  active,
  results,
  onMissing,
}: PracticeProps): VNode {
  const shown = earlier && earlier.revision === entry?.revision ? earlier : exercise;
  const current = entry?.revision === shown.revision ? entry : undefined;
  const { seed = FIRST_SEED, seen, missed } = current ?? {};
  const variant = useMemo(() => drawVariant(shown, seed), [shown, seed]);
  const work = useMemo(() => readWork(current?.work, variant), [JSON.stringify(current?.work), variant]);
  const environment = useMemo(() => ({ active, results, onMissing, light: [] }), [active, results]);
  const [news, setNews] = useState('');
  const solved = Boolean(entry?.solved);

  const save = (changed: Work, mark?: Mark): void =>
    onEntry?.({
      revision: shown.revision,
      seed,
      work: changed,
      solved: solved || (mark?.verdict === 'right' && !changed.solution),
      seen: changed.solution ? withSeen(seen, [seed]) : seen,
      missed,
    });

  function drawAnother(): void {
    const next = withNewDraw(exercise, { revision: shown.revision, seed, work, solved, seen, missed });
    onEntry?.(next);
    setNews(`Version ${next.seed} of the question is above.`);
  }

  const varies =
    Boolean(exercise.draw ?? exercise.table) ||
    ['choice', 'order'].includes(exercise.kind) ||
    shown !== exercise;
  const another = { label: varies ? 'Another like this' : 'Start again', onClick: drawAnother };
  return (
    <FigureContext.Provider value={environment}>
      {shown !== exercise && (
        <p class="note">{`This exercise has been revised. Your work is on the earlier version, and “${another.label}” brings the new one.`}</p>
      )}
      <ExerciseView
        key={shown.revision}
        variant={variant}
        work={work}
        policy={PRACTICE}
        onWork={save}
        another={varies || work.solution ? another : undefined}
      />
      {work.solution && !solved && (
        <p class="solution-seen">
          {`You have seen the solution, so this one does not count as solved. Press “${another.label}”, and do it on your own.`}
        </p>
      )}
      <p class="sr-only" aria-live="polite">
        {news}
      </p>
    </FigureContext.Provider>
  );
}
