import { along, type Range } from '../numerics/geometry.ts';
import {
  axisOf,
  correct,
  dot,
  eliminate,
  lengthOf,
  moved,
  type Curve,
  type Station,
} from './continuation.ts';

const MAX_STEPS = 40;
const LONGEST_STEP = 0.3;
const MAX_CLAMPS = 5;

/** Places spread evenly through a box, and off its round numbers. */
export function scatter(limits: Range[], count: number): number[][] {
  return Array.from({ length: count }, (_, index) =>
    limits.map((range, axis) => along(range, ((index + 1) * Math.sqrt([2, 3, 5, 7][axis])) % 1)),
  );
}

/**
 * A station within the limits, reached from anywhere by the shortest steps that solve the linearised
 * equations. They lead to a closed curve however small it is, where any slice would miss it.
 */
export function seek(curve: Curve, start: number[]): Station | null {
  const weights = start.map(() => 1);
  let at = start;
  for (let count = 0, clamps = 0; count < MAX_STEPS && clamps < MAX_CLAMPS; count++) {
    const rows = curve.rows(at);
    if (!rows) break;
    if (rows.every((row) => row[at.length] === 0)) return stationAt(curve, at);
    const units = curve.units(at);
    const inverse = units.map((unit, axis) => 1 / (unit * weights[axis]));
    const normal = rows.map((row) => [...rows.map((other) => dot(row, other, inverse)), row[at.length]]);
    eliminate(normal);
    const step = inverse.map(
      (size, axis) =>
        rows.reduce((sum, row, index) => sum + row[axis] * normal[index][rows.length], 0) / size / size,
    );
    const length = lengthOf(step, units);
    if (!(length < Infinity)) break;
    if (length < 1e-10) return stationAt(curve, at);
    at = moved(at, step, -Math.min(1, LONGEST_STEP / length)).map((value, axis) => {
      const inside = Math.max(curve.limits[axis][0], Math.min(curve.limits[axis][1], value));
      if (inside !== value) {
        // From now on the other unknowns do the moving, along this face of the box.
        weights[axis] = 1e-3;
        clamps++;
      }
      return inside;
    });
  }
  return null;
}

/** False where the equations are dependent, as on a surface or at a crossing: the tangent there is noise. */
function isRegular(curve: Curve, { at, tangent, orientation, volume }: Station): boolean {
  const volumeAt = (step: number) => correct(curve, moved(at, tangent, step), tangent)?.volume ?? Infinity;
  return Math.abs(orientation) > 1e-10 && Math.min(volumeAt(1e-5), volumeAt(-1e-5)) < 2 * volume!;
}

function stationAt(curve: Curve, at: number[]): Station | null {
  for (let axis = at.length; axis--;) {
    const station = correct(curve, at, axisOf(at, axis));
    if (station && lengthOf(moved(station.at, at, -1), curve.units(at)) < 1e-8 && isRegular(curve, station))
      return station;
  }
  return null;
}
