import * as fc from 'fast-check';
import { onTestFinished } from 'vitest';

/** Numbers spread evenly over a range; fast-check's own doubles crowd near zero. */
export const between = (low, high) =>
  fc.integer({ min: 0, max: 1e6 }).map((step) => low + ((high - low) * step) / 1e6);

/** Runs a check on seeded draws. The test waits for the result and fails with it, whether or not it awaits this. */
export function always(arbitraries, check, numRuns = 40) {
  const outcome = fc.assert(
    fc.property(...arbitraries, (...values) => Promise.resolve(check(...values)).then(() => true)),
    { seed: 1, numRuns, endOnFailure: true },
  );
  // Until the test ends, Node would report a failure as an unhandled rejection.
  outcome.catch(() => {});
  onTestFinished(() => outcome);
  return outcome;
}
