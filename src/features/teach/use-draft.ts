import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Assignment } from '../../assessment/homework/assignment.ts';
import { readTeachersLink, writeTeachersLink } from '../../assessment/homework/link.ts';
import { newOriginal, type Original } from '../../assessment/homework/original.ts';
import { keptAddress } from '../../shared/links/address.ts';
import { draftOf, newAssignment, readDraft, type Draft, type Problems } from './draft.ts';
import { eraseAssignment, storeAssignment, storedAssignment } from './stored-assignments.ts';

interface State extends Original {
  draft: Draft;
  problems: Problems;
  /** The assignment as students may have it: as it was last given out, or else as it was reopened. */
  shared?: Assignment;
  /** Set when the whole assignment is replaced. */
  origin?: { from: 'link' | 'new'; hasReplaced?: boolean };
  /** Why the page's address could not be read. */
  addressProblem?: string;
}

interface Editor extends State {
  edit: (change: Partial<Draft>) => void;
  /** These two replace the assignment. The browser's Back button returns to the one before. */
  reopen: (original: Original) => void;
  start: (contents?: Assignment) => void;
  /** Makes a new assignment of the edited one, and leaves the earlier one in the list as students have it. */
  branch: () => void;
  markShared: () => void;
}

function stateOf({ assignment, secret }: Original, origin?: State['origin']): State {
  return { draft: draftOf(assignment), assignment, secret, problems: { points: new Map() }, origin };
}

const emptyState = (): State => stateOf(newOriginal(newAssignment()));

function fragmentOf(original: Original): string {
  return original.assignment.items.length ? writeTeachersLink(original) : '';
}

function store({ assignment, secret, shared }: Pick<State, 'assignment' | 'secret' | 'shared'>): void {
  // With no exercises there is no link to keep, but students may still have an earlier one.
  const kept = assignment.items.length ? assignment : shared;
  if (kept) storeAssignment({ assignment: kept, secret, shared, editedAt: Date.now() });
  else eraseAssignment(assignment.key);
}

/** Looking at an old link does not replace a later edit in the list. */
function reopened(original: Original): State {
  const stored = storedAssignment(original.assignment.key);
  const state = { ...stateOf(original, { from: 'link' }), shared: stored?.shared ?? original.assignment };
  if (!stored) store(state);
  return state;
}

/** The assignment that is being edited, which the page's address and the browser's list always hold. */
export function useDraft(): Editor {
  const [state, setState] = useState(emptyState);
  const latest = useRef(state);
  const [address] = useState(keptAddress);

  function show(next: State): void {
    setState((latest.current = next));
  }

  function replace(next: State): void {
    show(next);
    address.record(() => fragmentOf(next), true);
  }

  function start(contents = newAssignment()): void {
    const hasReplaced = latest.current.assignment.items.length > 0;
    const next = stateOf(newOriginal(contents), { from: 'new', hasReplaced });
    store(next);
    replace(next);
  }

  useLayoutEffect(() => {
    function readAddress(fragment: string): void {
      try {
        show(fragment ? reopened(readTeachersLink(fragment)) : emptyState());
      } catch (error) {
        show({ ...latest.current, addressProblem: (error as Error).message });
      }
    }
    return address.watch(readAddress);
  }, []);

  return {
    ...state,
    edit(change) {
      const { origin, assignment, secret, shared } = latest.current;
      const draft = { ...latest.current.draft, ...change };
      const next = { origin, secret, shared, draft, ...readDraft(draft, assignment) };
      store(next);
      show(next);
      address.record(() => fragmentOf(next));
    },
    reopen: (original) => replace(reopened(original)),
    start,
    branch() {
      const { assignment, secret, shared = assignment } = latest.current;
      store({ assignment: shared, secret, shared });
      start(assignment);
    },
    markShared() {
      const { assignment, shared } = latest.current;
      if (shared === assignment) return;
      show({ ...latest.current, shared: assignment });
      store(latest.current);
    },
  };
}
