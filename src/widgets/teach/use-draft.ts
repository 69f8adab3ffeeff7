import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Assignment } from '../../assessment/homework/assignment.ts';
import { readAssignment, writeAssignment } from '../../assessment/homework/link.ts';
import { draftOf, newAssignment, readDraft, type Draft, type Problems } from './draft.ts';

interface State {
  draft: Draft;
  assignment: Assignment;
  problems: Problems;
  /** Set when the whole assignment is replaced. One that comes from a link may be with students already. */
  origin?: { from: 'link' | 'new' };
  /** Why the page's address could not be read. */
  addressProblem?: string;
}

interface Editor extends State {
  edit: (change: Partial<Draft>) => void;
  /** Replaces the assignment. The browser's Back button returns to the one before. */
  open: (assignment: Assignment, from: 'link' | 'new') => void;
}

/** Safari refuses more than 100 changes of address in ten seconds. */
const TYPING_PAUSE = 150;

function stateOf(assignment: Assignment, from?: 'link' | 'new'): State {
  return {
    draft: draftOf(assignment),
    assignment,
    problems: { points: new Map() },
    origin: from && { from },
  };
}

function addressOf(assignment: Assignment): string {
  const fragment = assignment.items.length ? `#${writeAssignment(assignment)}` : '';
  return location.pathname + location.search + fragment;
}

/** The assignment that is being edited, which the page's address always holds. */
export function useDraft(): Editor {
  const [state, setState] = useState(() => stateOf(newAssignment()));
  const latest = useRef(state);
  const saving = useRef<{ at: number; timer?: ReturnType<typeof setTimeout> }>({ at: -Infinity });

  function show(next: State): void {
    clearTimeout(saving.current.timer);
    setState((latest.current = next));
  }

  function save(): void {
    saving.current.at = performance.now();
    history.replaceState(null, '', addressOf(latest.current.assignment));
  }

  useLayoutEffect(() => {
    function readAddress(): void {
      const fragment = location.hash.slice(1);
      if (!fragment) return show(stateOf(newAssignment()));
      // A link to a place on the page, such as "Skip to the text", must not cost the assignment.
      if (document.getElementById(fragment)) return save();
      try {
        show(stateOf(readAssignment(fragment), 'link'));
      } catch (error) {
        show({ ...latest.current, addressProblem: (error as Error).message });
      }
    }
    readAddress();
    addEventListener('hashchange', readAddress);
    return () => removeEventListener('hashchange', readAddress);
  }, []);

  return {
    ...state,
    edit(change) {
      const { origin, assignment } = latest.current;
      const draft = { ...latest.current.draft, ...change };
      show({ origin, draft, ...readDraft(draft, assignment) });
      const wait = saving.current.at + TYPING_PAUSE - performance.now();
      if (wait > 0) saving.current.timer = setTimeout(save, wait);
      else save();
    },
    open(assignment, from) {
      save();
      show(stateOf(assignment, from));
      history.pushState(null, '', addressOf(assignment));
    },
  };
}
