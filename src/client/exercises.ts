import { readStored } from './storage.ts';

/** Something that the student did before the exercise could answer. */
export interface Deed {
  event: Event;
  value: string;
}

const FAILED = 'This exercise could not be loaded. Check the connection, and reload the page.';

/** Loads an exercise's marking at its first touch, or when it nears the screen with saved work. */
export function watchExercises(): void {
  for (const root of document.querySelectorAll<HTMLElement>('.exercise')) {
    const asleep = new AbortController();
    const deeds: Deed[] = [];
    const nearing = new IntersectionObserver(
      (entries) =>
        entries.at(-1)!.isIntersecting && readStored('progress').has(root.dataset.exercise!) && wake(),
      { rootMargin: '800px' },
    );
    let waking: Promise<unknown> | undefined;

    function wake(): void {
      waking ??= import('./wake-exercise.tsx')
        .then(({ wakeExercise }) => {
          asleep.abort();
          nearing.disconnect();
          return wakeExercise(root, deeds);
        })
        .catch(() => (root.querySelector('.exercise-failure')!.textContent = FAILED));
    }

    const mount = root.querySelector('.exercise-mount')!;
    nearing.observe(mount);
    for (const type of ['pointerdown', 'focusin', 'keydown', 'input', 'change', 'click']) {
      mount.addEventListener(
        type,
        (event) => {
          // A finger that only scrolls past asks for nothing.
          if (type === 'pointerdown' && (event as PointerEvent).pointerType === 'touch') return;
          deeds.push({ event, value: (event.target as HTMLInputElement).value });
          wake();
        },
        { signal: asleep.signal },
      );
    }
  }
}
