import { displacementFlow } from './discrete/displacement.ts';
import type { Bounds, Point, Range } from './numerics/geometry.ts';
import { iterate } from './integrate/iterate.ts';
import { tracePulsed } from './integrate/pulsed.ts';
import { type Orbit, trace } from './integrate/trace.ts';
import type { System } from './model/types.ts';
import type { Equilibrium } from './portrait/classify.ts';
import { findEquilibria } from './portrait/equilibria.ts';

/** One search sees about three powers of ten, so these cover sizes from 1e-6 to 1e9. */
const REACHES = [20, 2e-3, 2e4, 2e7, 2e10];
/** More equilibria than this form a lattice, of which a few tell all. */
const MAX_EQUILIBRIA = 9;
const DURATION = 100;
const TURNS = 25;
const MARGIN = 0.15;
const LONGEST_RUN = 1e12;
/** Searches at two scales agree on one equilibrium to this share of its coordinates. */
const SAME_EQUILIBRIUM = 1e-6;
/** Only the extent of an orbit is needed. */
const ROUGH_TOLERANCE = 1e-6;
/** An orbit is cut off at this many times the size of the start and the equilibria. */
const FARTHEST_REACH = 1e12;
const LEAST_WIDTH = 1e-100;
/** A dip below zero by this share of the range does not earn a negative axis. */
const ROUNDING_BELOW_ZERO = 1e-9;

/** A window, with round edges, that holds the equilibria, the cycles round them and the orbit from the start. */
export function fitWindow(system: System): Bounds {
  const { start, duration = DURATION, kind } = system.model;
  const isPopulation = [0, 1].map((axis) => system.perCapita[axis] !== null && start[axis] >= 0);
  const equilibria = equilibriaAtAnyScale(system, isPopulation);
  const landmarks = [start, ...equilibria.map(({ point }) => point)];

  // An orbit that leaves a source ends on the cycle round it, if there is one.
  const sources = equilibria.filter(
    ({ eigenvalues }) => kind === 'flow' && eigenvalues.every(([re]) => re > 0),
  );
  const size = (axis: number) => Math.max(...landmarks.map((point) => Math.abs(point[axis]))) || 1;
  const orbits = [
    orbitOf(system, start, Math.abs(duration)),
    ...sources.slice(0, 2).map(({ point: [x, y], eigenvalues }) => {
      const rate = Math.min(...eigenvalues.map((value) => Math.hypot(...value)));
      return orbitOf(
        system,
        [x + 0.05 * (Math.abs(x) || size(0)), y],
        Math.min((2 * Math.PI * TURNS) / rate, LONGEST_RUN),
      );
    }),
  ];
  const points = [...landmarks, ...orbits.flatMap((orbit) => boundedPart(orbit, [size(0), size(1)]))];
  const [x, y] = [0, 1].map((axis) => rangeAround(points.map((point) => point[axis])));
  return { x, y };
}

function equilibriaAtAnyScale(system: System, isPopulation: boolean[]): Equilibrium[] {
  if (!system.autonomous || system.model.events.length > 0) return [];
  const flow = system.model.kind === 'map' ? displacementFlow(system) : system;
  const { start } = system.model;
  const found: Equilibrium[] = [];
  for (const reach of REACHES) {
    const [x, y] = isPopulation.map((positive): Range => [positive ? 0 : -reach, reach]);
    const { points, curves, cutShort } = findEquilibria(flow, { x, y });
    const isNew = ({ point }: Equilibrium) =>
      !found.some((other) =>
        point.every((at, axis) => Math.abs(at - other.point[axis]) <= SAME_EQUILIBRIUM * Math.abs(at)),
      );
    found.push(...points.filter(isNew));
    if (found.length > MAX_EQUILIBRIA || curves.length > 0 || cutShort) break;
  }
  const distance = ({ point }: Equilibrium) => Math.hypot(point[0] - start[0], point[1] - start[1]);
  found.sort((a, b) => distance(a) - distance(b));
  return found.length > MAX_EQUILIBRIA ? found.slice(0, 3) : found;
}

function orbitOf(system: System, start: Point, duration: number): Orbit {
  if (system.model.kind === 'map')
    return iterate({ apply: (point, step) => system.field(...point, step) }, start, duration);
  return (system.model.events.length > 0 ? tracePulsed : trace)(system, start, {
    duration,
    tolerance: ROUGH_TOLERANCE,
  });
}

/** All of an orbit that settles, but only the beginning of one that runs away. */
function boundedPart({ points, times, stop }: Orbit, sizes: Point): Point[] {
  const reach = (point: Point) => Math.max(...point.map((at, axis) => Math.abs(at) / sizes[axis]));
  const peaks = [0, 0];
  points.forEach((point, index) => {
    const half = Number(times[index] > times.at(-1)! / 2);
    peaks[half] = Math.max(peaks[half], reach(point));
  });
  const runsAway = stop.reason === 'blow-up' || peaks[1] > 1.5 * peaks[0];
  const exit = points.findIndex((point) => !(reach(point) <= (runsAway ? 4 : FARTHEST_REACH)));
  return exit < 0 ? points : points.slice(0, exit);
}

/** Zero is always in view, and is the edge where nothing lies beyond it. */
function rangeAround(values: number[]): Range {
  const low = values.reduce((least, value) => Math.min(least, value), 0);
  const high = values.reduce((most, value) => Math.max(most, value), 0);
  const width = high - low;
  if (!(width > LEAST_WIDTH)) return [-1, 1];
  const unit = 10 ** Math.floor(Math.log10(width)) / 2;
  const outward = (edge: number) => Number((Math.ceil((edge + MARGIN * width) / unit) * unit).toPrecision(6));
  return [low < -ROUNDING_BELOW_ZERO * width ? -outward(-low) : 0, outward(high)];
}
