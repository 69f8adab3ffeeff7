import type { VNode } from 'preact';

/** "Previous" or "Next". At an end it stays focusable, so that the keyboard keeps its place. */
export function Turn({ label, can, onTurn }: { label: string; can: boolean; onTurn: () => void }): VNode {
  return (
    <button type="button" aria-disabled={!can} onClick={() => can && onTurn()}>
      {label}
    </button>
  );
}
