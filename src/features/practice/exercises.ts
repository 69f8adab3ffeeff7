import { readStored } from '../../shared/browser/storage.ts';
import { draggedBy } from '../exercise/fields/dragged.ts';
import { AREA } from './changes.ts';
import { followEarlyDrag } from './early-drag.ts';

/** Something that the student did before the exercise could answer. */
export interface EarlyEvent {
  event: Event;
  value: string;
}

const FAILED = 'This exercise could not be loaded. Check the connection, and reload the page.';

/** Loads an exercise's marking at its first touch, or when it nears the screen with saved work. */
export function watchExercises(): void {
  for (const root of document.querySelectorAll<HTMLElement>('.exercise')) {
    const beforeHydration = new AbortController();
    const earlyEvents: EarlyEvent[] = [];
    const nearing = new IntersectionObserver(
      (entries) =>
        entries.at(-1)!.isIntersecting && readStored(AREA).has(root.dataset.exercise!) && hydrate(),
      { rootMargin: '800px' },
    );
    let hydrating: Promise<unknown> | undefined;

    function hydrate(): void {
      hydrating ??= import('./hydrate-exercise.tsx')
        .then(({ hydrateExercise }) => {
          beforeHydration.abort();
          nearing.disconnect();
          return hydrateExercise(root, earlyEvents);
        })
        .catch(() => (root.querySelector('.exercise-failure')!.textContent = FAILED));
    }

    function record(event: Event): void {
      earlyEvents.push({ event, value: (event.target as HTMLInputElement).value });
      hydrate();
    }

    function press(event: PointerEvent): void {
      const dragged = draggedBy(event);
      if (dragged) followEarlyDrag(event, dragged, beforeHydration.signal, record);
      // A finger that only scrolls past asks for nothing.
      else if (event.pointerType !== 'touch') hydrate();
    }

    const mount = root.querySelector<HTMLElement>('.exercise-mount')!;
    nearing.observe(mount);
    const { signal } = beforeHydration;
    for (const type of ['focusin', 'keydown', 'input', 'change', 'click'])
      mount.addEventListener(type, record, { signal });
    mount.addEventListener('pointerdown', press, { signal });
  }
}
