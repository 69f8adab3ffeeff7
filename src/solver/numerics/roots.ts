const MAX_STEPS = 200;
const MINIMUM_PRECISION = 1e-9;

/**
 * A zero of `f` between `a` and `b` by Brent's method, to rounding or to the absolute `tolerance`.
 * The values at the two ends must not have the same sign.
 */
export function findRoot(f: (x: number) => number, a: number, b: number, tolerance = 0): number {
  let [previous, best] = [a, b];
  let [fPrevious, fBest] = [f(a), f(b)];
  if (Math.sign(fPrevious) * Math.sign(fBest) > 0) {
    throw new Error(`No root is bracketed: the function has the same sign at ${a} and ${b}.`);
  }
  let [opposite, fOpposite] = [previous, fPrevious];
  let step = b - a;
  let stepBefore = step;
  for (let count = 0; count < MAX_STEPS; count++) {
    if (Math.abs(fOpposite) < Math.abs(fBest)) {
      previous = best;
      fPrevious = fBest;
      best = opposite;
      fBest = fOpposite;
      opposite = previous;
      fOpposite = fPrevious;
    }
    const least = Number.EPSILON * Math.abs(best) + tolerance / 2;
    const half = (opposite - best) / 2;
    if (fBest === 0 || Math.abs(half) <= least) break;

    const s = fBest / fPrevious;
    const q = fPrevious / fOpposite;
    const r = fBest / fOpposite;
    const interpolated =
      previous === opposite
        ? (2 * half * s) / (s - 1)
        : (s * ((best - previous) * (r - 1) - 2 * half * q * (q - r))) / ((q - 1) * (r - 1) * (s - 1));
    const trusted =
      interpolated / half >= 0 &&
      interpolated / half < 1.5 &&
      Math.abs(stepBefore) > Math.max(least, 2 * Math.abs(interpolated));
    stepBefore = trusted ? step : half;
    step = trusted ? interpolated : half;

    previous = best;
    fPrevious = fBest;
    best += Math.abs(step) > least ? step : Math.sign(half) * least;
    fBest = f(best);
    if (fBest > 0 === fOpposite > 0) {
      opposite = previous;
      fOpposite = fPrevious;
      step = stepBefore = best - previous;
    }
  }
  return best;
}

/**
 * Where `f` is least between `a` and `b`, by golden sections, to `precision` times their distance.
 * With several dips it finds one of them.
 */
export function findMinimum(
  f: (x: number) => number,
  a: number,
  b: number,
  precision = MINIMUM_PRECISION,
): number {
  const golden = (Math.sqrt(5) - 1) / 2;
  let best = a + golden * (b - a);
  let least = f(best);
  // `far` is the end of the longer of the two parts into which `best` cuts the bracket.
  let [far, near] = [a, b];
  for (let width = 1; width > precision; width *= golden) {
    const trial = far + golden * (best - far);
    const value = f(trial);
    if (value < least) {
      near = best;
      best = trial;
      least = value;
    } else {
      far = near;
      near = trial;
    }
  }
  return best;
}
