import { hydrate, render } from 'preact';
import type { Exercise } from '../../assessment/exercise/exercise.ts';
import { isDueAgain, isUsed, type Entry } from '../../assessment/progress/progress.ts';
import { loadEarlier } from '../exercise/exercise-bank.ts';
import { FIRST_SEED, withNewDraw } from './fresh-seed.ts';
import { Practice, type PracticeProps } from './Practice.tsx';
import type { EarlyEvent } from './exercises.ts';
import { AGAIN, onProgress } from './changes.ts';
import { readEntry, saveEntry } from './store.ts';
import { watchScrollers } from '../../shared/browser/scrollers.ts';

/** Lets Preact draw what the last event changed. */
const drawn = (): Promise<void> => Promise.resolve();

function repeat({ event, value }: EarlyEvent): void {
  const target = event.target as HTMLInputElement;
  if (event.type === 'input' || event.type === 'change') {
    if (target.value !== value) target.value = value;
    target.dispatchEvent(new Event(event.type, event));
  } else if (event instanceof KeyboardEvent) {
    target.dispatchEvent(new KeyboardEvent(event.type, event));
  } else if (event instanceof MouseEvent && !target.closest('label')) {
    const { pointerId, pointerType } = event as PointerEvent;
    const place = { clientX: event.pageX - scrollX, clientY: event.pageY - scrollY };
    target.dispatchEvent(new PointerEvent(event.type, { bubbles: true, pointerId, pointerType, ...place }));
  }
}

/** Of a run of typing or dragging only the end matters, and leaving a field alone keeps its caret. */
function endsOfRuns(earlyEvents: EarlyEvent[]): EarlyEvent[] {
  return earlyEvents
    .filter(({ event }) => !(event instanceof KeyboardEvent) || /^(Enter|Arrow)/.test(event.key))
    .filter(({ event }, index, all) => {
      const next = all[index + 1]?.event;
      return !(
        /^(input|pointermove)$/.test(event.type) &&
        next?.type === event.type &&
        next.target === event.target
      );
    });
}

/** Draws new numbers, once, for the exercise that a link under “To try again” has led to. */
function renewIfAsked(exercise: Exercise): void {
  const address = new URL(location.href);
  if (address.searchParams.get(AGAIN) !== exercise.id) return;
  address.searchParams.delete(AGAIN);
  history.replaceState(history.state, '', address);
  const entry = readEntry(exercise.id);
  if (entry && isDueAgain(entry) && isUsed(entry)) saveEntry(exercise.id, withNewDraw(exercise, entry));
}

/** Brings a built exercise to life, ties it to the saved progress, and repeats what was done meanwhile. */
export async function hydrateExercise(root: HTMLElement, earlyEvents: EarlyEvent[]): Promise<void> {
  const mount = root.querySelector<HTMLElement>('.exercise-mount')!;
  const data = JSON.parse(mount.nextElementSibling!.textContent) as Pick<
    PracticeProps,
    'exercise' | 'results'
  >;
  const { id, revision } = data.exercise;
  const onEntry = (entry: Entry): void => saveEntry(id, entry);
  let shown: string | undefined;

  let earlier: Exercise | undefined;

  async function show(): Promise<void> {
    const worked = readEntry(id)?.revision ?? revision;
    if (worked < revision && earlier?.revision !== worked)
      [earlier] = await loadEarlier({ id, revision: worked }).catch(() => []);
    const entry = readEntry(id);
    if (JSON.stringify(entry) === shown) return;
    shown = JSON.stringify(entry);
    render(<Practice {...data} active earlier={earlier} entry={entry} onEntry={onEntry} />, mount);
    watchScrollers(mount);
  }

  // Hydrating keeps the elements, and with them the focus.
  hydrate(<Practice {...data} active onEntry={onEntry} />, mount);
  renewIfAsked(data.exercise);
  await show();
  onProgress(show);

  // An answer to the built numbers is no answer to other, saved ones.
  const saved = readEntry(id);
  if (!earlier && (saved?.revision !== revision || saved.seed === FIRST_SEED)) {
    for (const earlyEvent of endsOfRuns(earlyEvents)) {
      repeat(earlyEvent);
      await drawn();
    }
  }
  root.dataset.hydrated = '';
}
