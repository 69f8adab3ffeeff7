import { useEffect, useReducer, useState } from 'preact/hooks';
import type { Assignment } from '../../assessment/homework/assignment.ts';
import type { StoredWork } from '../../assessment/homework/stored-work.ts';
import { lastStudent, loadWork, rememberStudent, replaceUnreadable, saveWork } from './store.ts';

export interface Student {
  /** Of the student at the keyboard, once there is one. */
  work?: StoredWork;
  /** Puts a student at the keyboard, and changes their work as it is stored now: another tab may have added to it. */
  update: (who: { name: string; id: string }, change?: (work: StoredWork) => Partial<StoredWork>) => void;
  repair: () => void;
  leave: () => void;
}

export function useStudent(assignment: Assignment): Student {
  const [id, setId] = useState(() => lastStudent(assignment));
  const [, redraw] = useReducer<number, void>((count) => count + 1, 0);
  useEffect(() => {
    const listening = new AbortController();
    for (const type of ['storage', 'pageshow'])
      addEventListener(type, () => redraw(), { signal: listening.signal });
    return () => listening.abort();
  }, []);

  const work = id === undefined ? undefined : loadWork(assignment, id);
  function seat(next?: string): void {
    rememberStudent(assignment, next);
    setId(next);
    redraw();
  }
  return {
    work,
    update(who, change) {
      const current = { answers: [], ...loadWork(assignment, who.id), name: who.name, id: who.id };
      saveWork(assignment, { ...current, ...change?.(current) });
      seat(who.id);
    },
    repair() {
      replaceUnreadable(assignment, work!);
      redraw();
    },
    leave: () => seat(undefined),
  };
}
