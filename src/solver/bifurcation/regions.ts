import {
  along,
  between,
  distanceToSegment,
  toUnitSquare,
  turn,
  type Bounds,
  type Point,
} from '../numerics/geometry.ts';
import type { System, Scan } from '../model/types.ts';
import { findCycles } from '../portrait/cycles.ts';
import { findEquilibria } from '../portrait/equilibria.ts';
import { apparentDistance } from '../portrait/surroundings.ts';
import type { Stage } from '../numerics/stages.ts';
import { regimeOf } from './regime.ts';

export interface NamedRegion {
  name: string;
  /** The values of the two parameters at which the portrait was computed, as far from every curve as may be. */
  at: Point;
}

type Segment = [Point, Point];

const CELLS = 30;
const MOST_REGIONS = 14;
/** In shares of the plane: a narrower region would not show, and the curves' chords may misplace it. */
const LEAST_ROOM = 0.002;
/** A name is repeated only for a place with this much room, and this far from the others of that name. */
const REPEAT = { room: 0.09, distance: 0.4 };
/** In shares of the plane: the two distances from a curve at which slivers are looked for. */
const NEAR_WALL = 0.003;
const OFF_WALL = 0.008;

const isLeft = (from: Point, to: Point, point: Point) => turn(from, to, point) > 0;

const crosses = (a: Point, b: Point, [c, d]: Segment) =>
  isLeft(a, b, c) !== isLeft(a, b, d) && isLeft(c, d, a) !== isLeft(c, d, b);

function besideWall([from, to]: Segment, gap: number): Point[] {
  const [x, y] = between(from, to, 0.5);
  const angle = Math.atan2(to[1] - from[1], to[0] - from[0]);
  return [-gap, gap].map((side) => [x - side * Math.sin(angle), y + side * Math.cos(angle)]);
}

/** A grid, and points on both sides of each wall, which find the slivers that the grid misses. */
function trialPoints(walls: Segment[]): Point[] {
  const grid = Array.from({ length: CELLS ** 2 }, (_, cell): Point => [
    ((cell % CELLS) + 0.5) / CELLS,
    (Math.floor(cell / CELLS) + 0.5) / CELLS,
  ]);
  return [
    ...grid,
    ...walls.flatMap((wall) => [...besideWall(wall, NEAR_WALL), ...besideWall(wall, OFF_WALL)]),
  ];
}

/**
 * Names the regions into which `curves` cut a plane of parameters, and yields the share of the work that is done.
 * The roomiest point is named from its portrait, and speaks for all that it sees without looking across a curve; then
 * the roomiest of the rest. Unlike a flood fill, this does not leak through the gap where a curve stops short.
 * Last come the two sides of each curve, which may differ from the rest of their region if a border is missing.
 */
export function* nameRegions(
  system: System,
  [across, up]: [Scan, Scan],
  curves: Point[][],
  bounds: Bounds,
): Generator<Stage<never>, NamedRegion[]> {
  const plane: Bounds = { x: across.range, y: up.range };
  const borders = curves.map((curve) => {
    const unit = curve.map((point) => toUnitSquare(plane, point));
    return unit.slice(1).map((to, index): Segment => [unit[index], to]);
  });
  const walls = borders.flat();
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

  const sites: typeof unseen = [];
  while (unseen.length && sites.length < MOST_REGIONS) {
    const [site] = unseen;
    sites.push(site);
    unseen = unseen.filter(({ point }) => walls.some((wall) => crosses(site.point, point, wall)));
  }
  const sides = borders
    .flatMap((border) => (border.length ? besideWall(border[border.length >> 1], 0.012) : []))
    .filter((point) => roomAt(point) > LEAST_ROOM);
  sites.push(...sides.slice(0, MOST_REGIONS).map((point) => ({ point, room: 0 })));

  const regions: NamedRegion[] = [];
  for (const [index, { point, room }] of sites.entries()) {
    yield { progress: index / sites.length };
    const at: Point = [along(across.range, point[0]), along(up.range, point[1])];
    const here = system.with({ [across.name]: at[0], [up.name]: at[1] });
    const { points } = findEquilibria(here, bounds);
    const name = regimeOf(here, points, findCycles(here, points, bounds));
    const isRedundant = regions.some(
      (other) =>
        other.name === name &&
        (room < REPEAT.room || apparentDistance(plane, at, other.at) < REPEAT.distance),
    );
    if (!isRedundant) regions.push({ name, at });
  }
  return regions;
}
