/** Calls `onFrame` once, at the next frame, with the time in milliseconds. */
export type Clock = (onFrame: (time: number) => void) => void;

export const GLIDE_MS = 450;

const ease = (share: number): number => share * share * (3 - 2 * share);

/** Reports at each frame how far a glide has come, ending with exactly 1. Returns a function that stops it. */
export function glide(onProgress: (share: number) => void, clock: Clock = requestAnimationFrame): () => void {
  let start: number | undefined;
  let stopped = false;
  clock(function tick(time) {
    if (stopped) return;
    start ??= time;
    const share = Math.min(1, (time - start) / GLIDE_MS);
    if (share < 1) clock(tick);
    onProgress(ease(share));
  });
  return () => (stopped = true);
}
