import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Assignment } from '../../assessment/homework/assignment.ts';
import { readAssignment, writeAssignment } from '../../assessment/homework/link.ts';
import { keptAddress } from '../../shared/links/address.ts';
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

function fragmentOf(assignment: Assignment): string {
  return assignment.items.length ? writeAssignment(assignment) : '';
}

/** The assignment that is being edited, which the page's address always holds. */
export function useDraft(): Editor {
  const [state, setState] = useState(() => stateOf(newAssignment()));
  const latest = useRef(state);
  const [address] = useState(keptAddress);

  function show(next: State): void {
    setState((latest.current = next));
  }

  useLayoutEffect(() => {
    function readAddress(fragment: string): void {
      if (!fragment) return show(stateOf(newAssignment()));
      try {
        show(stateOf(readAssignment(fragment), { from: 'link' }));
      } catch (error) {
        show({ ...latest.current, addressProblem: (error as Error).message });
      }
    }
    return address.watch(readAddress);
  }, []);

  return {
    ...state,
    edit(change) {
      const { origin, assignment } = latest.current;
      const draft = { ...latest.current.draft, ...change };
      show({ origin, draft, ...readDraft(draft, assignment) });
      const edited = latest.current.assignment;
      address.record(() => fragmentOf(edited));
    },
    open(assignment, from) {
      const hasReplaced = latest.current.assignment.items.length > 0;
      show(stateOf(assignment, { from, hasReplaced }));
      address.record(() => fragmentOf(assignment), true);
    },
  };
}
