const RANGE = 64;
const PARTS = 32;
/** Adding this and taking it away again rounds to a multiple of 1/32, sooner than a trip through an integer does. */
const ROUNDER = 3 * 2 ** 46;

/** e to the power of every multiple of 1/32 from −64 to 64, filled in as they are needed. */
const table = /* @__PURE__ */ new Float64Array(2 * RANGE * PARTS + 1);

/**
 * `Math.exp` to within a few roundings, in a form that the engine can inline. Every stage of a step in logarithms
 * needs two exponentials, and with the built-in one they cost more than all the rest.
 */
export function exponential(power: number): number {
  if (!(Math.abs(power) < RANGE)) return Math.exp(power);
  const knot = power + ROUNDER - ROUNDER;
  const index = ((knot * PARTS) | 0) + RANGE * PARTS;
  const base = table[index] || (table[index] = Math.exp(knot));
  const r = power - knot;
  const r2 = r * r;
  return base + base * (r + r2 * (1 / 2 + r * (1 / 6)) + r2 * r2 * (1 / 24 + r * (1 / 120) + r2 * (1 / 720)));
}
