import { along, between, distanceToSegment, toUnitSquare, type Bounds, type Point } from '../geometry.ts';
import type { System } from '../model/types.ts';
import { findCycles } from '../portrait/cycles.ts';
import { findEquilibria } from '../portrait/equilibria.ts';
import { regimeOf } from './regime.ts';
import type { Scan } from './types.ts';

export interface NamedRegion {
  name: string;
  /** The values of the two parameters at which the portrait was computed, as far from every curve as may be. */
  at: Point;
}

type Segment = [Point, Point];

const CELLS = 30;
const MOST_PORTRAITS = 14;
/** In shares of the plane: a narrower region would not show, and the curves' chords may misplace it. */
const LEAST_ROOM = 0.002;
/** A name is repeated only for a place with this much room, and this far from the others of that name. */
const REPEAT = { room: 0.09, distance: 0.4 };

const turn = (a: Point, b: Point, c: Point) => (b[0] - a[0]) * (c[1] - a[1]) > (b[1] - a[1]) * (c[0] - a[0]);

const crosses = (a: Point, b: Point, [c, d]: Segment) =>
  turn(a, b, c) !== turn(a, b, d) && turn(c, d, a) !== turn(c, d, b);

/** A grid, and points on both sides of each wall, which find the slivers that the grid misses. */
function trialPoints(walls: Segment[]): Point[] {
  const points = Array.from({ length: CELLS ** 2 }, (_, cell): Point => [
    ((cell % CELLS) + 0.5) / CELLS,
    (Math.floor(cell / CELLS) + 0.5) / CELLS,
  ]);
  for (const [from, to] of walls) {
    const [x, y] = between(from, to, 0.5);
    const angle = Math.atan2(to[1] - from[1], to[0] - from[0]);
    for (const gap of [-0.008, -0.003, 0.003, 0.008])
      points.push([x - gap * Math.sin(angle), y + gap * Math.cos(angle)]);
  }
  return points;
}

/**
 * Names the regions into which `curves` cut a plane of parameters, and yields the share of the work that is done.
 * The roomiest point is named from its portrait, and speaks for all that it sees without looking across a curve; then
 * the roomiest of the rest. Unlike a flood fill, this does not leak through the gap where a curve stops short.
 */
export function* nameRegions(
  system: System,
  [across, up]: [Scan, Scan],
  curves: Point[][],
  bounds: Bounds,
): Generator<{ progress: number }, NamedRegion[]> {
  const walls = curves.flatMap((curve) => {
    const unit = curve.map((point) => toUnitSquare({ x: across.range, y: up.range }, point));
    return unit.slice(1).map((to, index): Segment => [unit[index], to]);
  });
  const roomAt = (point: Point) =>
    walls.reduce(
      (room, wall) => Math.min(room, distanceToSegment(point, ...wall)),
      // Names are wider than they are tall, so the sides of the plane count as nearer.
      Math.min(0.6 * point[0], 0.6 * (1 - point[0]), point[1], 1 - point[1]),
    );
  let unseen = trialPoints(walls)
    .map((point) => ({ point, room: roomAt(point) }))
    .filter(({ room }) => room > LEAST_ROOM)
    .sort((a, b) => b.room - a.room);

  const regions: (NamedRegion & { point: Point })[] = [];
  for (let count = 0; count < MOST_PORTRAITS && unseen.length; count++) {
    yield { progress: count / MOST_PORTRAITS };
    const { point, room } = unseen[0];
    unseen = unseen.filter((other) => walls.some((wall) => crosses(point, other.point, wall)));
    const at: Point = [along(across.range, point[0]), along(up.range, point[1])];
    const here = system.with({ [across.name]: at[0], [up.name]: at[1] });
    const { points } = findEquilibria(here, bounds);
    const name = regimeOf(here, points, findCycles(here, points, bounds));
    const isRedundant = regions.some(
      (other) =>
        other.name === name &&
        (room < REPEAT.room || distanceToSegment(point, other.point, other.point) < REPEAT.distance),
    );
    if (!isRedundant) regions.push({ name, at, point });
  }
  return regions.map(({ name, at }) => ({ name, at }));
}
