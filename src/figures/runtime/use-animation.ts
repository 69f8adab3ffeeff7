import { useContext, useEffect, useRef } from 'preact/hooks';
import { FigureContext } from './context.ts';

/** After a pause in the frames, as in a hidden tab, motion goes on from where it was. */
const LONGEST_FRAME = 0.1;

/** Calls `onFrame` with the seconds since the last frame, while `running` and the figure is on the screen. */
export function useAnimation(running: boolean, onFrame: (seconds: number) => void): void {
  const { active } = useContext(FigureContext);
  const callback = useRef<typeof onFrame | null>(null);
  // An effect is undone only after the next frame, which must not move what has been stopped.
  callback.current = running ? onFrame : null;
  useEffect(() => {
    if (!running || !active) return;
    let previous: number | undefined;
    let frame = requestAnimationFrame(function tick(now) {
      frame = requestAnimationFrame(tick);
      callback.current?.(Math.min((now - (previous ?? now)) / 1000, LONGEST_FRAME));
      previous = now;
    });
    return () => cancelAnimationFrame(frame);
  }, [running, active]);
}
