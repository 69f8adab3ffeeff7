import * as fc from 'fast-check';

/** Numbers spread evenly over a range; fast-check's own doubles crowd near zero. */
export const between = (low, high) =>
  fc.integer({ min: 0, max: 1e6 }).map((step) => low + ((high - low) * step) / 1e6);

/** Runs a check on seeded draws. Return or await the result. */
export const always = (arbitraries, check, numRuns = 40) =>
  fc.assert(
    fc.property(...arbitraries, (...values) => void check(...values)),
    { seed: 1, numRuns, endOnFailure: true },
  );
