/** The duration of a run that something other than the clock will end. The stepper needs a finite one. */
export const FOREVER = 1e30;
/** Stands in for zero where a value must keep a sign or be divided by. */
export const TINY = 1e-300;
/** Stands in for a value that would overflow, which JSON could not hold. */
export const NEAR_OVERFLOW = 1e300;

export const capped = (value: number): number => Math.max(-NEAR_OVERFLOW, Math.min(NEAR_OVERFLOW, value));
