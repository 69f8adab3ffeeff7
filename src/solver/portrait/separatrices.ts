import { FOREVER } from '../numerics/extremes.ts';
import { contains, span, type Bounds, type Point } from '../numerics/geometry.ts';
import { Polyline } from '../integrate/polyline.ts';
import { Stepper } from '../integrate/stepper.ts';
import { eigenvector } from '../numerics/linear.ts';
import type { System } from '../model/types.ts';
import { findRoot } from '../numerics/roots.ts';
import type { Equilibrium } from './classify.ts';
import { normalFormOf } from './normal-form.ts';
import { apparentDistance, attracts, roomAround, widenWithinAxes } from './surroundings.ts';

export interface Separatrix {
  /** The saddle, saddle-node or cusp that it belongs to. */
  from: Point;
  /** A stable separatrix runs into its equilibrium, and an unstable one out of it. */
  stable: boolean;
  /** In the direction of time. */
  points: Point[];
}

interface Branch {
  start: Point;
  stable: boolean;
}

const MAX_STEPS = 10_000;
const MAX_POINTS = 3000;
/** How many windows away a branch may stray and still be followed back. */
const MARGIN = 10;
/** An apparent distance of less than a pixel. */
const SUBPIXEL = 1e-3;
/** A smaller component of an eigenvector is rounding. */
const EIGENVECTOR_ROUNDING = 1e-12;
/** How far from its equilibrium a branch starts, as a share of the room round it. */
const START_OFFSET = 1e-5;

/** The orbits that divide the sectors of the saddles, saddle-nodes and cusps. */
export function findSeparatrices(system: System, equilibria: Equilibrium[], bounds: Bounds): Separatrix[] {
  if (system.model.kind !== 'flow' || !system.autonomous) return [];
  const range = widenWithinAxes(system, bounds, MARGIN);
  return equilibria.flatMap((equilibrium) =>
    findBranches(system, equilibrium, bounds, roomAround(equilibrium, equilibria, bounds))
      .filter(({ start }) => contains(range, start))
      .map((branch) => {
        const { stable } = branch;
        const points = [equilibrium.point, ...follow(system, branch, equilibria, bounds)];
        return { from: equilibrium.point, stable, points: stable ? points.reverse() : points };
      }),
  );
}

function findBranches(system: System, equilibrium: Equilibrium, bounds: Bounds, room: number): Branch[] {
  const { point, kind, detail, jacobian } = equilibrium;
  const [weak, strong] = equilibrium.eigenvalues.map(([re]) => re).sort((a, b) => Math.abs(a) - Math.abs(b));
  const stepAlong = (vector: Point, offset: number): Point => {
    const length = (offset * room) / apparentDistance(bounds, vector, [0, 0]);
    // Rounding must not lift a branch off the axis that it runs along.
    const move = (axis: number) =>
      Math.abs(vector[axis] * length) >
      EIGENVECTOR_ROUNDING * Math.abs(offset) * room * span(axis ? bounds.y : bounds.x)
        ? vector[axis] * length
        : 0;
    return [point[0] + move(0), point[1] + move(1)];
  };
  const pair = (value: number): Branch[] =>
    [START_OFFSET, -START_OFFSET].map((offset) => ({
      start: stepAlong(eigenvector(jacobian, value), offset),
      stable: value < 0,
    }));
  if (kind === 'saddle') return [...pair(weak), ...pair(strong)];
  if (detail !== 'saddle-node' && detail !== 'cusp') return [];

  const { basis, q, fromLocal } = normalFormOf(system, equilibrium, bounds);
  if (detail === 'cusp') {
    // The two halves of the curve v² = 2qu³/3.
    const u = 0.1 * SUBPIXEL * room;
    const v = Math.sqrt((2 * q * u ** 3) / 3);
    return [v, -v].map((side) => ({ start: fromLocal(u, side), stable: side < 0 }));
  }
  // The slow separatrix lies where the slow flow opposes the fast one. It takes about |λ|/qu steps to leave from u.
  const offset = Math.min(0.2, Math.max(2 * SUBPIXEL, Math.abs(strong) / (q * room * MAX_STEPS)));
  return [...pair(strong), { start: stepAlong(basis[0], strong < 0 ? offset : -offset), stable: strong > 0 }];
}

/** Follows a branch away from its equilibrium until there is nothing new to draw. */
function follow(
  system: System,
  { start, stable }: Branch,
  equilibria: Equilibrium[],
  bounds: Bounds,
): Point[] {
  const timeDirection = stable ? -1 : 1;
  const stepper = new Stepper(system, start, { duration: timeDirection * FOREVER, maxSteps: MAX_STEPS });
  const line = new Polyline(stepper, bounds);
  const range = widenWithinAxes(system, bounds, MARGIN);
  const isRepeating = watchRepeats(system, stepper, bounds);
  const ends = equilibria.flatMap((equilibrium) => {
    const { point, kind } = equilibrium;
    // An orbit off an invariant axis can pass a saddle on it at any distance, and still go on.
    const passes = point.some((value, axis) => system.perCapita[axis] && value === 0 && start[axis] !== 0);
    const canEnd =
      kind === 'saddle' ? !passes : kind === 'non-hyperbolic' || attracts(equilibrium, timeDirection);
    const radius = (kind === 'saddle' ? 0.2 : 1) * SUBPIXEL * roomAround(equilibrium, equilibria, bounds);
    return canEnd ? [{ point, radius, hasLeft: false }] : [];
  });

  while (line.points.length < MAX_POINTS && stepper.advance()) {
    line.extend();
    const point: Point = [stepper.x, stepper.y];
    for (const end of ends) {
      const distance = apparentDistance(bounds, point, end.point);
      if (end.hasLeft && distance < end.radius) return [...line.points, end.point];
      end.hasLeft ||= distance > 3 * end.radius;
    }
    if (!contains(range, point))
      return line.points.slice(0, line.points.findIndex((point) => !contains(range, point)) + 1);
    if (isRepeating()) break;
  }
  return line.points;
}

/** Returns a function to call after each step, which says whether x has peaked where it peaked a lap before. */
function watchRepeats(system: System, stepper: Stepper, bounds: Bounds): () => boolean {
  const rateAt = (time: number) => system.field(...stepper.pointAt(time))[0];
  const peaks: { point: Point; travelled: number }[] = [];
  let last = stepper.pointAt(stepper.time);
  let rate = rateAt(stepper.time);
  let travelled = 0;
  return () => {
    const [point, before] = [stepper.pointAt(stepper.time), rate];
    travelled += apparentDistance(bounds, last, point);
    last = point;
    rate = rateAt(stepper.time);
    if (!(before > 0 && rate < 0)) return false;
    const peak = stepper.pointAt(findRoot(rateAt, stepper.method.time, stepper.time));
    const repeats = peaks.slice(-8).some((earlier) => {
      const lap = travelled - earlier.travelled;
      return (
        lap > 5 * SUBPIXEL && apparentDistance(bounds, peak, earlier.point) < SUBPIXEL * Math.min(1, lap)
      );
    });
    peaks.push({ point: peak, travelled });
    return repeats;
  };
}
