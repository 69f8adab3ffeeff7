import { FOREVER, NEAR_OVERFLOW, TINY } from '../numerics/extremes.ts';
import type { Bounds, Point } from '../numerics/geometry.ts';
import { Stepper } from '../integrate/stepper.ts';
import { describeStop, type Stop } from '../integrate/stop.ts';
import { trace, type Orbit } from '../integrate/trace.ts';
import type { System } from '../model/types.ts';
import { findRoot } from '../numerics/roots.ts';
import type { Equilibrium } from './classify.ts';
import { prepareLossWatch } from './lost-orbit.ts';
import { apparentDistance } from './surroundings.ts';

/** The points origin + distance × direction, for distances above zero. */
export interface Ray {
  origin: Point;
  direction: Point;
}

/** One turn round a ray's origin, from the ray back to it. */
export interface Lap {
  /** Where on the ray the lap ends. */
  distance: number;
  /** Negative for a backward lap. */
  time: number;
  /** The derivative of the end's distance by the start's. */
  slope: number;
  /** The integral of the divergence. On a cycle it is the logarithm of the multiplier. */
  divergence: number;
}

/**
 * Gives null where the orbit does not come round. `tolerance` is the error allowed in a step, relative to the
 * distance from the origin: 1e-11 by default.
 */
export type ReturnMap = (distance: number, timeDirection?: 1 | -1, tolerance?: number) => Lap | null;

export interface ReturnMapOptions {
  /** Sets the scale; the model's window by default. Laps may leave it. */
  bounds?: Bounds;
  /** Known equilibria, which let an orbit that falls into one be given up early. */
  equilibria?: Equilibrium[];
  /** Told of each lap that ran out of steps, or stuck at a switch, so that it may have come round after all. */
  onGiveUp?(stop: Stop): void;
}

const MAX_STEPS = 20_000;
const LOG_INVISIBLE = -30;
const FIGURE_TOLERANCE = 1e-9;
const LAP_TOLERANCE = 1e-11;

export function pointOnRay({ origin, direction }: Ray, distance: number): Point {
  return [origin[0] + distance * direction[0], origin[1] + distance * direction[1]];
}

/** The size of the origin's coordinates as a distance along the ray. Rounding errors are relative to it. */
export function originSize({ origin, direction }: Ray, bounds: Bounds): number {
  return apparentDistance(bounds, origin, [0, 0]) / apparentDistance(bounds, direction, [0, 0]);
}

/** A population that climbs back from next to nothing makes no visible progress, yet its orbit is not lost. */
function isLeavingAxis({ method, coordinates: { isPopulation } }: Stepper): boolean {
  const climbs = (before: number, after: number) => after < LOG_INVISIBLE && after > before + 0.01;
  return (
    (isPopulation[0] && climbs(method.u0, method.u1)) || (isPopulation[1] && climbs(method.v0, method.v1))
  );
}

/** The first-return map of an autonomous flow on a ray from an equilibrium. */
export function returnMap(system: System, ray: Ray, options: ReturnMapOptions = {}): ReturnMap {
  const { bounds = system.model.bounds, equilibria = [] } = options;
  const { origin, direction } = ray;
  const [dx, dy] = direction;
  const across = ([x, y]: Point) => dx * y - dy * x;
  const sideOf = (point: Point) => across([point[0] - origin[0], point[1] - origin[1]]);
  const distanceOf = ([x, y]: Point) => ((x - origin[0]) * dx + (y - origin[1]) * dy) / (dx * dx + dy * dy);
  const size = originSize(ray, bounds);
  const watchForLoss = prepareLossWatch(system, origin, equilibria, bounds);

  return (distance, timeDirection = 1, tolerance = LAP_TOLERANCE) => {
    const start = pointOnRay(ray, distance);
    const startFlux = across(system.field(...start));
    const sense = Math.sign(startFlux) * timeDirection;
    if (!sense || !(distance > 0)) return null;
    const stepper = new Stepper(system, start, {
      duration: timeDirection * FOREVER,
      tolerance: tolerance * Math.min(1, distance / size),
      maxSteps: MAX_STEPS,
      divergence: true,
    });
    const firstSystem = stepper.system;
    const isLost = watchForLoss(start, timeDirection);
    // The start lies on the ray, and counts as just past it.
    const sideAt = (time: number) => (time === 0 ? sense * TINY : sideOf(stepper.pointAt(time)));
    let side = sense;
    // Crossings against the sense of the start are subtracted, so only a whole turn counts as a return.
    let turns = 0;

    while (stepper.advance()) {
      const point: Point = [stepper.x, stepper.y];
      if (sideOf(point) * side < 0) {
        side = -side;
        const time = findRoot(sideAt, stepper.method.time, stepper.time);
        const crossing = stepper.pointAt(time);
        if (distanceOf(crossing) > 0) turns += side * sense;
        if (turns === 1) {
          const [endFlux, fluxAsAtStart] = [stepper.system, firstSystem].map((each) =>
            across(each.field(...crossing)),
          );
          // The two differ if the ray lies along a switching line, whose effect belongs to the lap.
          const stretch = Math.log(Math.abs(fluxAsAtStart / endFlux)) || 0;
          const divergence = stepper.divergenceAt(time) + stretch;
          const slope = (Math.exp(divergence - stretch) * startFlux) / endFlux;
          return { distance: distanceOf(crossing), time, slope: Math.min(slope, NEAR_OVERFLOW), divergence };
        }
      }
      if (!isLeavingAxis(stepper) && isLost(point)) return null;
    }
    const { reason, time } = stepper;
    if (reason === 'step-limit' || reason === 'stiff' || stepper.switching?.isStuck)
      options.onGiveUp?.(describeStop(reason!, time));
    return null;
  };
}

export function rayToTheRight(origin: Point): Ray {
  return { origin, direction: [1, 0] };
}

function mapForFigure(system: System, centre: Point, bounds: Bounds): ReturnMap {
  const lapFrom = returnMap(system, rayToTheRight(centre), { bounds });
  return (distance) => lapFrom(distance, 1, FIGURE_TOLERANCE);
}

/** The graph of the return map from `centre` to the window's right edge, without the starts that never return. */
export function sampleReturnMap(
  system: System,
  centre: Point,
  bounds: Bounds,
  count = 80,
): [distance: number, nextDistance: number][] {
  const lapFrom = mapForFigure(system, centre, bounds);
  const samples: [number, number][] = [];
  for (let i = 1; i <= count; i++) {
    // The graph bends most near the centre, so the samples crowd there.
    const distance = (bounds.x[1] - centre[0]) * (i / count) ** 2;
    const lap = lapFrom(distance);
    if (lap) samples.push([distance, lap.distance]);
  }
  return samples;
}

/** `distance` and up to `count` returns after it, on the ray to the right of `centre`. */
export function iterateReturnMap(
  system: System,
  centre: Point,
  bounds: Bounds,
  distance: number,
  count: number,
): number[] {
  const lapFrom = mapForFigure(system, centre, bounds);
  const distances = [distance];
  for (let i = 0; i < count; i++) {
    const lap = lapFrom(distances[i]);
    if (!lap) break;
    distances.push(lap.distance);
  }
  return distances;
}

/** The orbit from `distance` to its first return, on the ray to the right of `centre`; null if there is none. */
export function traceLap(system: System, centre: Point, bounds: Bounds, distance: number): Orbit | null {
  const lap = mapForFigure(system, centre, bounds)(distance);
  const start = pointOnRay(rayToTheRight(centre), distance);
  return lap && trace(system, start, { duration: lap.time, bounds, tolerance: FIGURE_TOLERANCE });
}
