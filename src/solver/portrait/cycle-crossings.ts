import type { Lap, ReturnMap } from './return-map.ts';

/** Where a cycle crosses the ray, and its lap in the direction of time in which it attracts. */
export interface CycleCrossing {
  distance: number;
  lap: Lap;
}

interface Sample {
  distance: number;
  /** 1 where orbits spiral outward, −1 inward, 0 where the error hides which, and null where none returns. */
  drift: number | null;
  /** The forward lap, or failing that the backward one. */
  lap: Lap | null;
}

/** A tolerance that is enough to tell which way most orbits drift. */
const ROUGH_TOLERANCE = 1e-7;
const MAX_SPLITS = 16;
const MAX_ITERATIONS = 60;
/** A rough lap is trusted if it drifts by this many times its tolerance. */
const ROUGH_MARGIN = 1e3;
/** Newton's method stops after a step of this share of the distance. */
const CONVERGED_STEP = 1e-10;
/** A closed orbit whose multiplier has a smaller logarithm cannot be told from one round a centre. */
const LEAST_CONTRACTION = 1e-9;

/**
 * The isolated fixed points of a return map, searched for between the given distances, which must increase.
 * `noise` bounds the map's error: a smaller displacement proves nothing, so a centre has no fixed points.
 * `onGiveUp` is called if closing in on one takes too long.
 */
export function findCycleCrossings(
  lapFrom: ReturnMap,
  distances: number[],
  noise: (distance: number) => number,
  onGiveUp?: () => void,
): CycleCrossing[] {
  const found: CycleCrossing[] = [];

  function sample(distance: number): Sample {
    const rough = lapFrom(distance, 1, ROUGH_TOLERANCE) ?? lapFrom(distance, -1, ROUGH_TOLERANCE);
    const isPlain =
      !rough ||
      Math.abs(rough.distance - distance) >
        ROUGH_MARGIN * ROUGH_TOLERANCE * distance * Math.max(1, rough.slope);
    const lap = isPlain ? rough : lapFrom(distance, rough.time > 0 ? 1 : -1);
    if (!lap) return { distance, drift: null, lap };
    const gap = (lap.distance - distance) * Math.sign(lap.time);
    const isClear = Math.abs(gap) > noise(distance) * Math.min(100, Math.max(1, lap.slope));
    return { distance, drift: isClear ? Math.sign(gap) : 0, lap };
  }

  /**
   * Follows the orbits from one sample towards `far`, in whichever direction of time takes them there, to the
   * cycle that stops them. The map is monotone, so every image narrows the bracket, and Newton's method speeds it up.
   */
  function convergeOnCycle(from: Sample, far: number): void {
    const side = Math.sign(far - from.distance);
    const timeDirection = from.drift === side ? 1 : -1;
    let near = from.distance;
    let distance = near;
    for (let i = 0; i < MAX_ITERATIONS; i++) {
      const lap = lapFrom(distance, timeDirection);
      if (!lap) {
        if (distance === near) return;
        far = distance;
        distance = near;
        continue;
      }
      const gap = lap.distance - distance;
      const newton = distance + gap / (1 - lap.slope);
      const isClose =
        Math.abs(newton - distance) < CONVERGED_STEP * distance || Math.abs(gap) < noise(distance) / 300;
      if (isClose && Math.abs(gap) < noise(distance)) {
        if (lap.divergence < -LEAST_CONTRACTION) found.push({ distance, lap });
        return;
      }
      if (gap * side > 0) near = lap.distance;
      else far = lap.distance;
      if ((near - far) * side > noise(distance)) return;
      const isInside = (newton - near) * (newton - far) <= 0 && lap.slope < 1;
      distance = isInside ? newton : (near + far) / 2;
    }
    onGiveUp?.();
  }

  function search(inner: Sample, outer: Sample, splits: number): void {
    if (!inner.drift || !outer.drift) {
      if (inner.drift) convergeOnCycle(inner, outer.distance);
      if (outer.drift) convergeOnCycle(outer, inner.distance);
      return;
    }
    const looksCloser =
      splits < MAX_SPLITS && mayHideCycles(inner.distance, inner.lap!, outer.distance, outer.lap!);
    const between = looksCloser && sample((inner.distance + outer.distance) / 2);
    if (between && between.drift !== 0) {
      search(inner, between, splits + 1);
      search(between, outer, splits + 1);
    } else if (inner.drift !== outer.drift) {
      const before = found.length;
      convergeOnCycle(inner, outer.distance);
      // Orbits from the inner sample may end on an equilibrium that the cycle also surrounds.
      if (found.length === before) convergeOnCycle(outer, inner.distance);
    }
  }

  let inner: Sample | undefined;
  for (const distance of distances) {
    const outer = sample(distance);
    if (outer.drift === 0) continue;
    if (inner) search(inner, outer, 0);
    inner = outer;
  }
  return found;
}

/** Whether there may be more fixed points between two starts than the signs of their displacements show. */
function mayHideCycles(inner: number, innerLap: Lap, outer: number, outerLap: Lap): boolean {
  // No cycle lies between a point and its image.
  if (innerLap.distance > outer || outerLap.distance < inner) return false;
  if (innerLap.time * outerLap.time < 0) return true;
  const gaps = [innerLap.distance - inner, outerLap.distance - outer];
  const chord = gaps[1] - gaps[0];
  const bend = Math.max(
    ...[innerLap, outerLap].map(({ slope }) => Math.abs((slope - 1) * (outer - inner) - chord)),
  );
  const clearance = gaps[0] * gaps[1] > 0 ? Math.min(Math.abs(gaps[0]), Math.abs(gaps[1])) : 0;
  // A displacement that is nearly straight, or bends little beside its size, has no zeros to hide.
  return bend > Math.max(clearance, Math.abs(chord) / 2);
}
