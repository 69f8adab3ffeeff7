import type { Range } from '../numerics/geometry.ts';
import { findRoot } from '../numerics/roots.ts';
import type { BranchEnd } from './types.ts';

/** A curve, given by n equations in n + 1 unknowns. */
export interface Curve {
  /** A row for each equation: its n + 1 derivatives, then its value. Null where there is none. Rows are overwritten. */
  rows(at: number[]): number[][] | null;
  /** The unit of each unknown near a place. Lengths, angles and tolerances are measured in these. */
  units(at: number[]): number[];
  /** The curve is followed while each unknown stays within its range. Ranges may be infinite. */
  limits: Range[];
  /** Newton's method stops after a step as short as this. */
  tolerance?: number;
  longestStep?: number;
  shortestStep?: number;
  /** The most that the tangent may turn in one step, in radians. */
  turn?: number;
  /** Slow down before a crossing. Otherwise a step may pass the tip of a narrow pitchfork onto its other branch. */
  slowsAtCrossings?: boolean;
}

/** A point of a curve. */
export interface CurvePoint {
  at: number[];
  /** The way ahead, of length 1 in the units at this point. */
  tangent: number[];
  /** The determinant of the derivatives and the tangent. It changes sign where another curve crosses. */
  orientation: number;
  /** The size of that determinant before its rows are scaled to length 1. It falls steadily towards a crossing. */
  volume?: number;
}

const MAX_NEWTON_STEPS = 12;
const MAX_STEPS = 3000;
/** A change of orientation over a step this short is a crossing, and over a longer one perhaps a jump. */
const CROSSING_STEP = 1e-4;
const DEFAULT_TOLERANCE = 1e-10;
const DEFAULT_SHORTEST_STEP = 1e-9;
/** A place within this many tolerances of a curve lies on it. */
const ON_CURVE_FACTOR = 1e3;

export const dot = (u: number[], v: number[], units: number[]): number =>
  units.reduce((sum, unit, index) => sum + (u[index] / unit) * (v[index] / unit), 0);

export const lengthOf = (u: number[], units: number[]): number => Math.sqrt(dot(u, u, units));

/** The vector from + share · by. */
export const moved = (from: number[], by: number[], share: number): number[] =>
  from.map((value, index) => value + share * by[index]);

/** The direction in which only one unknown changes. */
export const axisOf = (at: number[], index: number, sign = 1): number[] =>
  at.map((_, each) => (each === index ? sign : 0));

/** Gauss–Jordan elimination in place, which leaves solutions in the further columns. Returns the determinant. */
export function eliminate(rows: number[][]): number {
  const size = rows.length;
  let determinant = 1;
  for (let column = 0; column < size; column++) {
    let best = column;
    for (let row = column + 1; row < size; row++) {
      if (Math.abs(rows[row][column]) > Math.abs(rows[best][column])) best = row;
    }
    const chosen = rows[best];
    const pivot = chosen[column];
    rows[best] = rows[column];
    rows[column] = chosen;
    determinant *= best === column ? pivot : -pivot;
    for (let index = column; index < chosen.length; index++) chosen[index] /= pivot;
    for (const row of rows) {
      const factor = row === chosen ? 0 : row[column];
      if (factor) for (let index = column; index < row.length; index++) row[index] -= factor * chosen[index];
    }
  }
  return determinant;
}

/**
 * Newton's method from `guess` onto the curve, at right angles to `direction`, which also orients the
 * tangent. An unknown is held fixed by taking its axis for the direction.
 */
export function correct(curve: Curve, guess: number[], direction: number[]): CurvePoint | null {
  const units = curve.units(guess);
  const size = guess.length;
  const length = lengthOf(direction, units);
  const { tolerance = DEFAULT_TOLERANCE } = curve;
  let at = guess;
  for (let count = 0, last = Infinity; count < MAX_NEWTON_STEPS; count++) {
    const rows = curve.rows(at);
    if (!rows) break;
    let scale = 1;
    for (const row of rows) {
      let norm = 0;
      for (let index = 0; index < size; index++) norm += (row[index] *= units[index]) ** 2;
      scale *= norm = Math.sqrt(norm);
      for (let index = 0; index <= size; index++) row[index] /= norm;
      row[size + 1] = 0;
    }
    const bordered = [...rows, [...direction.map((part, index) => part / units[index] / length), 0, 1]];
    const determinant = eliminate(bordered);
    const step = bordered.map((row, index) => row[size] * units[index]);
    const stride = lengthOf(step, units);
    if (!(stride < 2 * last)) break;
    at = moved(at, step, -1);
    if (stride <= tolerance) {
      const ahead = bordered.map((row, index) => row[size + 1] * units[index]);
      const norm = lengthOf(ahead, units);
      const orientation = determinant * norm;
      return {
        at,
        tangent: ahead.map((part) => part / norm),
        orientation,
        volume: Math.abs(orientation) * scale,
      };
    }
    last = stride;
  }
  return null;
}

export function reversed(curvePoint: CurvePoint): CurvePoint {
  return {
    ...curvePoint,
    tangent: curvePoint.tangent.map((part) => -part),
    orientation: -curvePoint.orientation,
  };
}

/** The point of the curve a `share` of the way between two neighbouring points. */
export function curvePointBetween(curve: Curve, from: CurvePoint, to: CurvePoint, share: number): CurvePoint {
  if (share === 0 || share === 1) return share ? to : from;
  const chord = moved(to.at, from.at, -1);
  const length = lengthOf(chord, curve.units(from.at));
  const bend = (index: number, curvePoint: CurvePoint) => length * curvePoint.tangent[index] - chord[index];
  const guess = moved(from.at, chord, share).map(
    (value, index) =>
      value + share * (1 - share) * ((1 - share) * bend(index, from) - share * bend(index, to)),
  );
  // Where another curve crosses, Newton's method fails, but the steps there are so short that the cubic serves.
  return (
    correct(curve, guess, chord) ?? {
      at: guess,
      tangent: moved(from.tangent, moved(to.tangent, from.tangent, -1), share),
      orientation: from.orientation + share * (to.orientation - from.orientation),
    }
  );
}

/** Where `test`, which has opposite signs at two neighbouring points, is zero between them. */
export function locate(
  curve: Curve,
  from: CurvePoint,
  to: CurvePoint,
  test: (curvePoint: CurvePoint) => number,
): CurvePoint {
  const between = (share: number) => curvePointBetween(curve, from, to, share);
  return between(
    findRoot((share) => test(between(share)), 0, 1, (curve.tolerance ?? DEFAULT_TOLERANCE) / 100),
  );
}

/** Whether the curve goes through `place`, or as `near` to it, between two neighbouring points. */
export function passes(
  curve: Curve,
  from: CurvePoint,
  to: CurvePoint,
  place: number[],
  near = ON_CURVE_FACTOR * (curve.tolerance ?? DEFAULT_TOLERANCE),
): boolean {
  const units = curve.units(from.at);
  const chord = moved(to.at, from.at, -1);
  const offset = moved(place, from.at, -1);
  const share = dot(offset, chord, units) / dot(chord, chord, units);

  if (!(lengthOf(moved(offset, chord, -0.5), units) <= 0.51 * lengthOf(chord, units) + near)) return false;
  let foot: CurvePoint | null = curvePointBetween(curve, from, to, Math.max(0, Math.min(1, share)));
  for (let count = 0; foot && count < 3; count++) {
    const { at, tangent }: CurvePoint = foot;
    const gap = moved(place, at, -1);
    const ahead = dot(gap, tangent, units) / dot(tangent, tangent, units);
    if (lengthOf(moved(gap, tangent, -ahead), units) <= near) return true;
    foot = correct(curve, moved(at, tangent, ahead), tangent);
  }
  return false;
}

/** The first limit that a step oversteps: the index of the unknown, and the value there. */
function firstLimit({ limits }: Curve, from: number[], to: number[], slack: number[]) {
  let first: { index: number; edge: number; share: number } | undefined;
  limits.forEach(([low, high], index) => {
    const edge = Math.max(low, Math.min(high, to[index]));
    const share = (edge - from[index]) / (to[index] - from[index]);
    if (Math.abs(edge - to[index]) > slack[index] && !(first && first.share < share))
      first = { index, edge, share };
  });
  return first;
}

/** About how far the curve turns in a step; infinite if the step cannot be trusted. */
function bendOf(curve: Curve, here: CurvePoint, next: CurvePoint, step: number): number {
  const units = curve.units(here.at);
  const chord = moved(next.at, here.at, -1);
  const isShort = step <= Math.max(CROSSING_STEP, 2 * (curve.shortestStep ?? 0));
  const jumped = !isShort && next.orientation * here.orientation < 0;
  // Right on a crossing the tangent is noise, and could lead onto the other curve.
  const isOnCrossing = isShort && curve.slowsAtCrossings && next.volume! < here.volume! / 4;
  const isBelowRounding = lengthOf(chord, units) < step / 2;
  if (jumped || isOnCrossing || isBelowRounding) return Infinity;
  return Math.max(
    lengthOf(moved(here.tangent, next.tangent, -1 / lengthOf(next.tangent, units)), units),
    (2 * lengthOf(moved(chord, here.tangent, -step), units)) / step,
  );
}

/**
 * Pseudo-arclength continuation. Yields the points after `start`, in the direction of its tangent, and
 * returns why there are no more. The last lies on a limit for `edge`, and is `start` for `closed`.
 */
export function* follow(curve: Curve, start: CurvePoint): Generator<CurvePoint, BranchEnd> {
  const {
    longestStep = 0.04,
    shortestStep = DEFAULT_SHORTEST_STEP,
    turn = 0.15,
    tolerance = DEFAULT_TOLERANCE,
  } = curve;
  let here = start;
  let step = curve.slowsAtCrossings ? 10 * CROSSING_STEP : longestStep / 4;
  for (let count = 0; count < MAX_STEPS; count++) {
    const units = curve.units(here.at);
    const guess = moved(here.at, here.tangent, step);
    const next = correct(curve, guess, here.tangent);
    const bend = next ? bendOf(curve, here, next, step) : Infinity;
    if (!next || !(bend <= turn)) {
      if ((step /= 2) >= shortestStep) continue;
      return { reason: 'no-convergence', message: 'Newton’s method does not converge beyond this point.' };
    }
    const slack = units.map((size) => size * tolerance);
    const limit = firstLimit(curve, here.at, next.at, slack);
    if (limit) {
      const { index, edge } = limit;
      const inwards = Math.sign(edge - next.at[index]);
      const clearance = inwards * (here.at[index] - edge);
      // From a start on the limit, one step may pass over a whole short arc inside.
      if (clearance <= slack[index] && inwards * here.tangent[index] * step > slack[index]) {
        step /= 2;
        continue;
      }
      if (clearance > slack[index]) {
        const last = locate(curve, here, next, ({ at }) => at[index] - edge);
        yield { ...last, at: last.at.map((value, each) => (each === index ? edge : value)) };
      }
      return { reason: 'edge', message: 'It leaves the diagram here.' };
    }
    if (
      here !== start &&
      passes(curve, here, next, start.at) &&
      dot(next.tangent, start.tangent, units) > 0
    ) {
      yield start;
      return { reason: 'closed', message: 'It is a closed curve.' };
    }
    const fall = curve.slowsAtCrossings ? here.volume! / next.volume! - 1 : 0;
    const clear = fall > 0 ? Math.max((0.6 * step) / fall, CROSSING_STEP / 10) : Infinity;
    yield (here = next);
    step = Math.min(longestStep, clear, step * Math.min(2, (0.7 * turn) / bend));
  }
  return { reason: 'no-convergence', message: `It had not ended after ${MAX_STEPS} steps.` };
}
