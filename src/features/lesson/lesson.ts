import { watchFigures } from './figures.ts';
import { watchFolds } from './folds.ts';
import { watchPhrases } from './phrases.ts';
import { watchPredictions } from './predictions.ts';
import { watchSteps } from './steps.ts';

/** Brings the figures of a page to life, with all that sets them, holds them back or enlarges them. */
export function watchLesson(): void {
  watchFigures();
  watchPhrases();
  watchSteps();
  watchPredictions();
  watchFolds();
  document.addEventListener('click', async ({ target }) => {
    const source = (target as Element).closest('[data-enlarge]')?.closest<HTMLElement>('.figure, .pinned');
    if (source) await (await import('./lecture.ts')).openLecture(source);
  });
}
