import type { RefObject } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { nextTask } from '../../shared/next-task.ts';

export const awaitsSolver = (root: Element | null): boolean =>
  Boolean(root?.querySelector('[aria-busy="true"], .stale'));

/** Counts up to `total`, a step in each task. It is ready when, after that, no picture in `root` awaits the solver. */
export function useSteps(total: number, root: RefObject<HTMLElement>): { done: number; ready: boolean } {
  const [state, setState] = useState({ done: 0, ready: false });
  useEffect(() => {
    let wanted = true;
    void (async () => {
      for (let done = 1; done <= total && wanted; done++) {
        setState({ done, ready: false });
        await nextTask();
      }
      while (wanted && awaitsSolver(root.current)) {
        await new Promise((resolve) => setTimeout(resolve, 200));
      }
      if (wanted) setState({ done: total, ready: true });
    })();
    return () => (wanted = false);
  }, [total]);
  return state;
}
