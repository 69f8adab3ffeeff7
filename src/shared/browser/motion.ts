/** Whether the reader has asked for as little motion as possible. Never so in the build, which has no reader. */
export const prefersReducedMotion = (): boolean =>
  Boolean(globalThis.matchMedia?.('(prefers-reduced-motion: reduce)').matches);
