import {
  along,
  contains,
  distanceToSegment,
  signedArea,
  toUnitSquare,
  type Bounds,
  type Point,
  type Range,
} from '../numerics/geometry.ts';
import type { System, Scan } from '../model/types.ts';
import type { Stage } from '../numerics/stages.ts';
import { thin } from './contour.ts';
import { findFates, type Fate, type Fates } from './fates.ts';
import { traceRegions } from './regions.ts';

export interface Basin {
  fate: Fate;
  /** To fill by the even–odd rule. Each ends on its first point. */
  rings: Point[][];
  /** Of the window's area. */
  share: number;
  /** A place well inside, if the basin is wide enough to have one. */
  middle?: Point;
}

/** Cells a side: for the first look, the final map, each point of a curve of shares, and wherever a basin is small. */
const CELLS = { coarse: 24, fine: 128, curve: 48, finest: 256 };
/** A basin with a smaller share may be a strip that a coarser lattice would break up. */
const SMALL = 0.04;
const EDGE_GAP = 1e-5;
/**
 * The window's edge is often an invariant axis, whose orbits are not typical, so it is read from just inside. The
 * margins differ, which keeps the lattice off separatrices through round numbers.
 */
const INSET: Bounds = {
  x: [EDGE_GAP, 1 - Math.PI * EDGE_GAP],
  y: [Math.SQRT2 * EDGE_GAP, 1 - Math.E * EDGE_GAP],
};
const CURVE_INTERVALS = 24;
const CURVE_REFINEMENTS = 14;

function toWindow({ x, y }: Bounds, [u, v]: Point): Point {
  return [along(x, u), along(y, v)];
}

function regionsOf(
  { attractors, fateOf }: Fates,
  bounds: Bounds,
  cells: number,
): Generator<number, Map<Fate, Point[][]>> {
  // However small a basin is, it touches its attractor.
  const heights = attractors
    .map(({ point }) => toUnitSquare(bounds, point)[1])
    .filter((v) => v >= 0 && v <= 1);
  return traceRegions((point) => fateOf(toWindow(bounds, toWindow(INSET, point))), cells, heights);
}

const areaOf = (rings: Point[][] = []) => rings.reduce((sum, ring) => sum + signedArea(ring), 0);

/** The point of a coarse grid that lies deepest in a region of the unit square. */
function middleOf(rings: Point[][], isInside: (point: Point) => boolean): Point | undefined {
  const sides = rings.flatMap((ring) => ring.slice(1).map((to, index) => [ring[index], to]));
  return Array.from({ length: 400 }, (_, index) => {
    const point: Point = [((index % 20) + 0.5) / 20, (Math.floor(index / 20) + 0.5) / 20];
    const depth = sides.reduce((least, [from, to]) => Math.min(least, distanceToSegment(point, from, to)), 1);
    return { point, depth };
  })
    .sort((a, b) => b.depth - a.depth)
    .find(({ point, depth }) => depth > 0.03 && isInside(point))?.point;
}

/** The basins that show in the window, in the order of their attractors: first coarsely, then finely. */
export function* findBasins(fates: Fates, bounds: Bounds): Generator<Stage<Basin[]>, Basin[]> {
  const order: Fate[] = [...fates.attractors.keys(), 'escapes', 'undecided'];
  function* basinsAt(cells: number, shareOfWork: Range): Generator<Stage<never>, Basin[]> {
    const steps = regionsOf(fates, bounds, cells);
    let step = steps.next();
    for (; !step.done; step = steps.next()) yield { progress: along(shareOfWork, step.value) };
    const regions = step.value;
    return order
      .filter((fate) => regions.has(fate))
      .map((fate) => {
        const rings = regions.get(fate)!.map((ring) => thin(ring, 0.06 / cells));
        const middle = middleOf(rings, (point) => fates.fateOf(toWindow(bounds, point)) === fate);
        return {
          fate,
          rings: rings.map((ring) => ring.map((point) => toWindow(bounds, point))),
          share: areaOf(regions.get(fate)),
          ...(middle && { middle: toWindow(bounds, middle) }),
        };
      });
  }
  const coarse = yield* basinsAt(CELLS.coarse, [0, 0.15]);
  yield { value: coarse, progress: 0.15 };
  const hasSmall = fates.attractors.some(
    ({ kind, point }, index) =>
      kind !== 'extinction' &&
      contains(bounds, point) &&
      !coarse.some(({ fate, share }) => fate === index && share > SMALL),
  );
  return yield* basinsAt(hasSmall ? CELLS.finest : CELLS.fine, [0.15, 1]);
}

/**
 * A basin's share of the window against a parameter, as ascending points. The attractor is the one at `placeIn` each
 * system, and where there is none the share is 0. A few values come first, and the last go where the curve is steepest.
 */
export function* shareCurve(
  system: System,
  { name, range }: Scan,
  placeIn: (system: System) => Point,
  bounds: Bounds,
): Generator<Stage<Point[]>, Point[]> {
  const curve: Point[] = [];
  const total = CURVE_INTERVALS + 1 + CURVE_REFINEMENTS;
  function* add(value: number): Generator<Stage<Point[]>> {
    const changed = system.with({ [name]: value });
    const fates = findFates(changed, bounds);
    const index = fates.attractorAt(placeIn(changed));
    let share = 0;
    for (const cells of [CELLS.curve, CELLS.finest]) {
      if (index < 0 || share > SMALL) break;
      const steps = regionsOf(fates, bounds, cells);
      let step = steps.next();
      for (; !step.done; step = steps.next()) yield { progress: curve.length / total };
      share = areaOf(step.value.get(index));
    }
    curve.push([value, share]);
    curve.sort((a, b) => a[0] - b[0]);
    yield { value: [...curve], progress: curve.length / total };
  }
  for (const offset of [0, 2, 1, 3])
    for (let step = offset; step <= CURVE_INTERVALS; step += 4)
      yield* add(along(range, step / CURVE_INTERVALS));
  for (let count = 0; count < CURVE_REFINEMENTS; count++) {
    // The area of the box between two neighbours bounds the error of joining them by a line.
    const boxes = curve.slice(1).map(([at, share], i) => (at - curve[i][0]) * Math.abs(share - curve[i][1]));
    const worst = boxes.indexOf(Math.max(...boxes));
    if (boxes[worst] > 0) yield* add((curve[worst][0] + curve[worst + 1][0]) / 2);
  }
  return curve;
}
