import { stillFlow } from './discrete/still-flow.ts';
import { followToEnd } from './follow-to-end.ts';
import { equilibriaAtAnyScale, pastTurningPoints, staysPositive, type Found } from './landmarks.ts';
import { hasThresholdPulses, isAutonomousFlow } from './model/autonomous.ts';
import { IDLE_RANGE } from './model/one-variable.ts';
import type { Scan, System } from './model/types.ts';
import { along, boxAround, contains, type Bounds, type Point, type Range } from './numerics/geometry.ts';
import { eigenvector } from './numerics/linear.ts';
import type { Equilibrium } from './portrait/classify.ts';

const DURATION = 100;
const TURNS = 25;
/** In time constants: long enough for an orbit to get well away from a saddle. */
const DEPARTURE = 30;
/** How far from a source or a saddle an orbit starts, as a share of the model's size. */
const OFF_SOURCE = 0.05;
const OFF_SADDLE = 1e-4;
/** How much is shown of an orbit that runs away, in sizes of the model: from the start, and from an equilibrium. */
const RUNAWAY_SHOWN = 4;
const SEPARATRIX_SHOWN = 1.25;
/** The window reaches this many times as far as an equilibrium off the axes, so that orbits can pass round it. */
const ROOM = { centre: 2.5, other: 1.6 };
/** A branch of equilibria may run to infinity, so a scan widens the window at most this many times. */
const WIDEST_SCAN = 10;
/** Where a scan's range is sampled. At its very ends a model often has no value. */
const SCAN_SHARES = [0.001, 0.5, 0.999];
const MARGIN = 0.15;
const LEAST_WIDTH = 1e-100;
/** A dip below zero by this share of the range does not earn a negative axis. */
const ROUNDING_BELOW_ZERO = 1e-9;

const AXES = [0, 1];
const sizesOf = (points: Point[]) =>
  AXES.map((axis) => Math.max(0, ...points.map((at) => Math.abs(at[axis]))));

/**
 * A window, with round edges, that holds the equilibria, the cycles round them, the separatrices between them and the
 * orbit from the start; and the equilibria over any scans.
 */
export function fitWindow(system: System, scans: Scan[] = []): Bounds {
  const { start, dimension, bounds } = system.model;
  const isPopulation = AXES.map((axis) => start[axis] >= 0 && staysPositive(system, axis));
  const still = stillFlow(system);
  const found = equilibriaAtAnyScale(still, isPopulation);
  const { equilibria } = found;
  const landmarks = [start, ...equilibria.map(({ point }) => point)];
  if (dimension === 1 && equilibria.length < 2) landmarks.push(...pastTurningPoints(still, isPopulation));

  const points = [
    ...landmarks,
    ...(dimension === 1 ? [] : equilibria.flatMap(roomRound)),
    ...orbitsOf(system, found, landmarks, isPopulation),
    // An orbit that starts beyond a threshold may never meet it.
    ...(hasThresholdPulses(system) ? orbitsOf(still, found, landmarks, isPopulation) : []),
  ];
  const box = boxAround(points);
  const sizes = sizesOf([
    [box.x[0], box.y[0]],
    [box.x[1], box.y[1]],
  ]);
  for (const { name, range } of scans) {
    const scanned = SCAN_SHARES.flatMap(
      (share) => equilibriaAtAnyScale(still.with({ [name]: along(range, share) }), isPopulation).equilibria,
    );
    const isNear = (point: Point) =>
      AXES.every((axis) => Math.abs(point[axis]) <= WIDEST_SCAN * (sizes[axis] || Infinity));
    points.push(...scanned.map(({ point }) => point).filter(isNear));
  }

  const [x, y] = Object.values(boxAround(points)).map(rangeAround);
  // Nothing gives this axis a size, so it takes the other's.
  const borrowed = (axis: number, own: Range, other?: Range): Range => {
    if (isPopulation[axis]) return [0, other?.[1] || own[1]];
    return other ? [-Math.max(-other[0], other[1]) / 2, Math.max(-other[0], other[1]) / 2] : [-1, 1];
  };
  return {
    x: x ?? borrowed(0, bounds.x, y),
    y: dimension === 1 ? IDLE_RANGE : (y ?? borrowed(1, bounds.y, x)),
  };
}

function roomRound({ point: [x, y], detail }: Equilibrium): Point[] {
  const room = ROOM[detail === 'centre' ? 'centre' : 'other'] / (1 + MARGIN);
  return x && y ? [[room * x, room * y]] : [];
}

/** The points of the orbits that a picture should hold: all of one that settles, and the beginning of one that does not. */
function orbitsOf(
  system: System,
  { equilibria, isLattice }: Found,
  landmarks: Point[],
  isPopulation: boolean[],
): Point[] {
  const { start, duration = DURATION, dimension } = system.model;
  const own = sizesOf(landmarks);
  const sizes = AXES.map((axis) => own[axis] || own[1 - axis] || 1) as Point;

  function follow(from: Point, time: number, shown: number): Point[] {
    const { points, runsAway } = followToEnd(system, from, time, sizes);
    if (!runsAway && (!isLattice || from === start)) return points;
    // An overfished stock crosses zero, but its picture should end there.
    const [x, y] = AXES.map((axis): Range => {
      const isPositive =
        equilibria.every(({ point }) => point[axis] > 0) && own[axis] > 0 && start[axis] >= 0;
      return [isPositive ? 0 : -shown * sizes[axis], shown * sizes[axis]];
    });
    const exit = points.findIndex((point) => !contains({ x, y }, point));
    return exit < 0 ? points : points.slice(0, exit);
  }

  const fromStart = follow(start, Math.abs(duration) || DURATION, RUNAWAY_SHOWN);
  if (!isAutonomousFlow(system)) {
    // Without a start, a population would rest at zero. The second orbit is the prey's, with no predators.
    const inside = AXES.map(
      (axis) => start[axis] || (isPopulation[axis] && axis < (dimension ?? 2) ? sizes[axis] / 3 : 0),
    );
    const others = [inside, [inside[0], 0]] as Point[];
    return [
      ...fromStart,
      ...others
        .filter((from) => `${from}` !== `${start}`)
        .flatMap((from) => follow(from, DURATION, SEPARATRIX_SHOWN)),
    ];
  }
  if (dimension === 1) return fromStart;

  const leaving = equilibria.flatMap(({ point, kind, jacobian, eigenvalues }) => {
    const moved = ([across, up]: Point, by: number): Point => [point[0] + by * across, point[1] + by * up];
    // An orbit that leaves a source ends on the cycle round it, if there is one.
    if (eigenvalues.every(([re]) => re > 0)) {
      const rate = Math.min(...eigenvalues.map((value) => Math.hypot(...value)));
      const from = moved([Math.abs(point[0]) || sizes[0], 0], OFF_SOURCE);
      return follow(from, (2 * Math.PI * TURNS) / rate, RUNAWAY_SHOWN);
    }
    if (kind !== 'saddle') return [];
    const rate = Math.max(eigenvalues[0][0], eigenvalues[1][0]);
    const direction = eigenvector(jacobian, rate);
    const step = OFF_SADDLE / Math.hypot(direction[0] / sizes[0], direction[1] / sizes[1]);
    return [moved(direction, step), moved(direction, -step)]
      .filter((from) => AXES.every((axis) => !isPopulation[axis] || from[axis] >= 0))
      .flatMap((from) => follow(from, DEPARTURE / rate, SEPARATRIX_SHOWN));
  });
  return [...fromStart, ...leaving];
}

/** Zero is always in view, and is the edge where nothing lies beyond it. */
function rangeAround([least, most]: Range): Range | undefined {
  const [low, high] = [Math.min(least, 0), Math.max(most, 0)];
  const width = high - low;
  if (!(width > LEAST_WIDTH)) return undefined;
  const unit = 10 ** Math.floor(Math.log10(width)) / 2;
  const outward = (edge: number) => Number((Math.ceil((edge + MARGIN * width) / unit) * unit).toPrecision(6));
  return [low < -ROUNDING_BELOW_ZERO * width ? -outward(-low) : 0, outward(high)];
}
