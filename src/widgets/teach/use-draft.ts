import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Assignment } from '../../assessment/homework/assignment.ts';
import { readAssignment, writeAssignment } from '../../assessment/homework/link.ts';
import { draftOf, newAssignment, readDraft, type Draft, type Problems } from './draft.ts';

interface State {
  draft: Draft;
  assignment: Assignment;
  problems: Problems;
  /** Set when the whole assignment is replaced. One that comes from a link may be with students already. */
  origin?: { from: 'link' | 'new'; hasReplaced?: boolean };
  /** Why the page's address could not be read. */
  addressProblem?: string;
}

interface Editor extends State {
  edit: (change: Partial<Draft>) => void;
  /** Replaces the assignment. The browser's Back button returns to the one before. */
  open: (assignment: Assignment, from: 'link' | 'new') => void;
}

function stateOf(assignment: Assignment, origin?: State['origin']): State {
  return { draft: draftOf(assignment), assignment, problems: { points: new Map() }, origin };
}

function addressOf(assignment: Assignment): string {
  const fragment = assignment.items.length ? `#${writeAssignment(assignment)}` : '';
  return location.pathname + location.search + fragment;
}

/** The assignment that is being edited, which the page's address always holds. */
export function useDraft(): Editor {
  const [state, setState] = useState(() => stateOf(newAssignment()));
  const latest = useRef(state);
  const retry = useRef<ReturnType<typeof setTimeout>>();

  function show(next: State): void {
    clearTimeout(retry.current);
    setState((latest.current = next));
  }

  function save(): void {
    const address = addressOf(latest.current.assignment);
    try {
      history.replaceState(null, '', address);
    } catch {
      // Browsers refuse a long burst of changes, as from a held key: Safari aloud, the others in silence.
    }
    if (!location.href.endsWith(address)) retry.current = setTimeout(save, 1000);
  }

  useLayoutEffect(() => {
    function readAddress(): void {
      const fragment = location.hash.slice(1);
      if (!fragment) return show(stateOf(newAssignment()));
      // A link to a place on the page, such as "Skip to the text", must not cost the assignment.
      if (document.getElementById(fragment)) return save();
      try {
        show(stateOf(readAssignment(fragment), { from: 'link' }));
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
      save();
    },
    open(assignment, from) {
      const hasReplaced = latest.current.assignment.items.length > 0;
      show(stateOf(assignment, { from, hasReplaced }));
      history.pushState(null, '', addressOf(assignment));
    },
  };
}
