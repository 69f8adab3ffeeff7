import { useEffect, useRef } from 'preact/hooks';
import type { LabSession } from './state/session.ts';

/** The page's address, which the build does not have. */
export interface Address {
  watch: (onState: (state?: LabSession) => void, onProblem: (problem: string) => void) => () => void;
  record: (state: LabSession, options: { push: boolean }) => void;
}

/** Back undoes one step, one whole gesture, or one run of edits. */
export type Move = 'step' | 'gesture' | 'edit';

/** A gesture has ended once no pointer is down and nothing has changed for this long. */
const REST_MS = 400;

export function useHistory(address?: Address): {
  record: (state: LabSession, move: Move) => void;
  forget: () => void;
} {
  const run = useRef<{ move?: Move; held?: boolean; timer?: ReturnType<typeof setTimeout> }>({}).current;

  function rest(): void {
    clearTimeout(run.timer);
    run.timer = setTimeout(() => {
      if (run.move === 'gesture' && !run.held) run.move = undefined;
    }, REST_MS);
  }

  useEffect(() => {
    const listening = new AbortController();
    function hear({ type }: PointerEvent): void {
      run.held = type === 'pointerdown';
      if (run.held && run.move === 'gesture') run.move = undefined;
      rest();
    }
    for (const name of ['pointerdown', 'pointerup', 'pointercancel'] as const)
      addEventListener(name, hear, { capture: true, signal: listening.signal });
    return () => listening.abort();
  }, []);

  return {
    record(state, move) {
      address?.record(state, { push: move === 'step' || move !== run.move });
      run.move = move;
      rest();
    },
    forget: () => (run.move = undefined),
  };
}
