import type { VNode } from 'preact';
import { titleOf, type Assignment } from '../../assessment/homework/assignment.ts';

interface Props {
  shared: Assignment;
  /** What has changed since. */
  signs: string[];
  onNew: () => void;
  onSame: () => void;
}

/** Asks whether an edit is the next assignment, whose hand-ins would otherwise replace those of the last. */
export function SameOrNew({ shared, signs, onNew, onSame }: Props): VNode {
  return (
    <div class="note caution" role="group" aria-label="New or corrected">
      <p>
        {`You have changed ${signs.join(' and ')} of “${titleOf(shared)}”, which students may already have. `}
        <strong>Is this a new assignment?</strong> If it stays the same one, a student’s next hand-in replaces
        their earlier marks.
      </p>
      <div class="button-row">
        <button class="primary" onClick={onNew}>
          Make it a new assignment
        </button>
        <button onClick={onSame}>Keep it as a correction</button>
      </div>
    </div>
  );
}
