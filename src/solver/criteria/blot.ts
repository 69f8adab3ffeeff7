// A blot is a patch of the plane that the flow carries along. Only its edge need be followed.
import { integrate } from '../integrate/integrate.ts';
import { requireAutonomousFlow } from '../model/autonomous.ts';
import type { System } from '../model/types.ts';
import { span, type Bounds, type Point } from '../numerics/geometry.ts';
import { withinBudget } from '../numerics/work.ts';

/** An ellipse, or the inside of a closed orbit. */
export type BlotShape = { centre: Point; radii: Point } | { start: Point; period: number; stable: boolean };

/** Where a point is at each time. It is nowhere once its orbit has ended. */
export type Path = (time: number) => Point | undefined;

export interface Blot {
  /** How long it could be followed: the whole duration, unless it blew up or grew too long to resolve. */
  reach: number;
  /** For each variable, whether the blot stays on the positive side of an invariant axis. */
  positive: boolean[];
  /** The start and the middle of each arc of the edge, in turn. A parabola through an arc's three points fits it. */
  outlineAt(time: number): Point[] | undefined;
}

const FIRST_ARCS = 32;
const MOST_ARCS = 1500;
/** As a share of the edge. The ends of a shorter arc differ by no more than the error of their orbits. */
const SHORTEST_ARC = 2 ** -40;
/** How far the middle of an arc may lie from that of its chord, as a share of the window. */
const FLATNESS = 1e-3;
/** The same for the logarithm of a population, as a share of its size. A weight such as 1/x needs this near an axis. */
const LOG_FLATNESS = 5e-3;
/** The edge is refined at this many times, since a thin tongue is seen only while it is being drawn out. */
const CHECKS = 16;

export function pathFrom(system: System, start: Point, duration: number): Path {
  const solution = integrate(system, start, { duration });
  return (time) => (time <= solution.time ? solution.at(time) : undefined);
}

/** The path of the point that starts a given share of the way round the edge. */
function edgeOf(system: System, shape: BlotShape, duration: number): (share: number) => Path {
  if ('centre' in shape) {
    const { centre, radii } = shape;
    return (share) => {
      const angle = 2 * Math.PI * share;
      const start: Point = [centre[0] + radii[0] * Math.cos(angle), centre[1] + radii[1] * Math.sin(angle)];
      return pathFrom(system, start, duration);
    };
  }
  // One lap serves for all times. It is run in the direction in which errors die away.
  const { start, period, stable } = shape;
  const lap = integrate(system, start, { duration: stable ? period : -period });
  const isWhole = lap.stop.reason === 'finished';
  return (share) => (time) =>
    isWhole ? lap.at(((share * period + time) % period) - (stable ? 0 : period)) : undefined;
}

/** Follows a blot, and adds points to its edge wherever that stretches or bends. Each new point starts at time 0. */
export function followBlot(system: System, shape: BlotShape, duration: number, bounds: Bounds): Blot {
  requireAutonomousFlow(system, 'A blot cannot be followed');
  const edge = edgeOf(system, shape, duration);
  const positive = system.perCapita.map(
    (rate, axis) =>
      rate !== null && ('centre' in shape ? shape.centre[axis] > shape.radii[axis] : shape.start[axis] > 0),
  );
  const paths = new Map<number, Path>();

  function pointAt(share: number, time: number): Point | undefined {
    if (!paths.has(share)) paths.set(share, edge(share));
    return paths.get(share)!(time);
  }

  function isBent(from: Point, middle: Point, to: Point): boolean {
    return [bounds.x, bounds.y].some((range, axis) => {
      const [a, b, c] = [from[axis], middle[axis], to[axis]];
      // Far outside the window, accuracy relative to the distance is enough.
      if (Math.abs(b - (a + c) / 2) > FLATNESS * Math.max(span(range), range[0] - b, b - range[1]))
        return true;
      if (!positive[axis] || !(Math.min(a, b, c) > 0)) return false;
      const logBend = Math.abs(Math.log(b) - (Math.log(a) + Math.log(c)) / 2);
      return logBend > LOG_FLATNESS * Math.max(1, Math.abs(Math.log(b / span(range))));
    });
  }

  /** Halves the arcs that begin at `coarse` until all are flat at this time. */
  function refine(coarse: number[], time: number): { shares: number[]; outline: Point[] } | undefined {
    const shares: number[] = [];
    const outline: Point[] = [];
    function add(low: number, high: number, from?: Point, to?: Point): boolean {
      const half = (low + high) / 2;
      const middle = pointAt(half, time);
      if (!from || !middle || !to || high - low < SHORTEST_ARC || shares.length >= MOST_ARCS) return false;
      if (isBent(from, middle, to)) return add(low, half, from, middle) && add(half, high, middle, to);
      shares.push(low);
      outline.push(from, middle);
      return true;
    }
    let isResolved = false;
    withinBudget(() => {
      const ends = coarse.map((share) => pointAt(share, time));
      isResolved = coarse.every((low, arc) =>
        add(low, coarse[arc + 1] ?? 1, ends[arc], ends[(arc + 1) % ends.length]),
      );
    });
    return isResolved ? { shares, outline } : undefined;
  }

  let arcs = Array.from({ length: FIRST_ARCS }, (_, arc) => arc / FIRST_ARCS);
  let reach = 0;
  withinBudget(() => {
    for (let check = 1; check <= CHECKS; check++) {
      const time = duration * (check / CHECKS);
      const finer = refine(arcs, time);
      if (!finer) break;
      [arcs, reach] = [finer.shares, time];
    }
  });
  return { reach, positive, outlineAt: (time) => (time <= reach ? refine(arcs, time)?.outline : undefined) };
}
