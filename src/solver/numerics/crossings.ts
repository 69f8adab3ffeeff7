import { TINY } from './extremes.ts';
import { findMinimum, findRoot } from './roots.ts';

export interface Crossing {
  at: number;
  /** The index of the last sample before it. */
  interval: number;
  /** A `jump` changes the sign without a zero, as at a pole; a `touch` is a zero that keeps it. */
  kind: 'zero' | 'jump' | 'touch';
}

/** Shares of the bracket, to which a zero and the bottom of a dip are placed. */
const ROOT_TOLERANCE = 1e-12;
const DIP_PRECISION = 1e-10;
/** A change of sign is a jump if more than this share of the neighbouring values remains at it. */
const JUMP_RESIDUAL = 1e-3;
/** A dip touches zero if it falls to this share of the nearest sample. */
const TOUCH_RESIDUAL = 1e-7;

/**
 * Where `f` starts or stops being positive, or touches zero, given its `values` at ascending
 * `samples`. NaN counts as not positive. Wherever |f| dips below `dipRatio` times its size nearby,
 * the dip is searched for a pair of zeros that lie between two samples.
 */
export function findCrossings(
  f: (at: number) => number,
  samples: number[],
  values: Float64Array,
  dipRatio = 0.5,
): Crossing[] {
  const crossings: Crossing[] = [];
  const last = samples.length - 1;
  const numeric = (at: number) => {
    const value = f(at);
    // A zero counts as just below, so that the search goes on to the end of a level stretch.
    return Number.isNaN(value) ? -1 : value || -TINY;
  };
  const cross = (low: number, high: number) => {
    const at = findRoot(numeric, low, high, ROOT_TOLERANCE * (high - low));
    const size = Math.max(Math.abs(f(low)) || 0, Math.abs(f(high)) || 0);
    return { at, kind: Math.abs(f(at)) <= JUMP_RESIDUAL * size ? 'zero' : 'jump' } as const;
  };

  for (let index = 0; index <= last; index++) {
    const value = values[index];
    const before = Math.max(index - 1, 0);
    const after = Math.min(index + 1, last);
    if (value > 0 !== values[after] > 0) {
      crossings.push({ ...cross(samples[index], samples[after]), interval: index });
      continue;
    }
    const sign = value > 0 ? 1 : -1;
    const size = sign * value;
    if (!((index === 0 || size < sign * values[before]) && size <= sign * values[after])) continue;
    const nearby = Math.max(
      sign * values[index === last ? last - 2 : before],
      sign * values[index === 0 ? 2 : after],
    );
    if (!(size < dipRatio * nearby)) continue;

    const [low, high] = [samples[before], samples[after]];
    const deepest = size === 0 ? samples[index] : findMinimum((at) => sign * f(at), low, high, DIP_PRECISION);
    const least = sign * f(deepest);
    const found: Omit<Crossing, 'interval'>[] =
      Math.abs(least) <= TOUCH_RESIDUAL * size
        ? [{ at: deepest, kind: 'touch' }]
        : least < 0
          ? [cross(low, deepest), cross(deepest, high)]
          : [];
    for (const each of found) {
      const interval = each.at < samples[index] || index === last ? before : index;
      crossings.push({ ...each, interval });
    }
  }
  return crossings;
}
