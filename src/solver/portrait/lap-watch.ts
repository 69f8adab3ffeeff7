import type { Point } from '../numerics/geometry.ts';
import type { Stepper } from '../integrate/stepper.ts';
import { findRoot } from '../numerics/roots.ts';
import type { Cycle } from './cycles.ts';
import type { Equilibrium } from './classify.ts';

/** A smaller change from lap to lap, relative to the distance from the centre, may be error. */
const DRIFT_NOISE = 1e-5;

/** How often a closed polygon winds round a point. */
function windings(ring: Point[], [x, y]: Point): number {
  return ring.slice(1).reduce((turns, [toX, toY], index) => {
    const [fromX, fromY] = ring[index];
    const crosses = fromY > y !== toY > y && fromX + ((y - fromY) / (toY - fromY)) * (toX - fromX) > x;
    return turns + (crosses ? Math.sign(toY - fromY) : 0);
  }, 0);
}

/**
 * A spiral can take thousands of laps to settle, but one lap shows where. By the Poincaré–Bendixson theorem it goes on
 * to the next cycle, or to the centre, provided that no equilibrium lies between. For each orbit this makes a function
 * to call after every step. It gives that limit once it is known, or "closed" if the lap ends where it began.
 */
export function prepareLapWatch(
  equilibria: Equilibrium[],
  cycles: Cycle[],
  isAttractor: (limit: Equilibrium | Cycle) => boolean,
): (stepper: Stepper) => () => Equilibrium | Cycle | 'closed' | undefined {
  // What lies on the ray to the right of each equilibrium, outward, and which equilibria it surrounds.
  const rays = equilibria.map((centre) =>
    [
      { limit: centre, distance: 0, surrounds: equilibria.map((other) => +(other === centre)).join() },
      ...cycles
        .filter(({ points }) => points[0][1] === centre.point[1] && windings(points, centre.point))
        .map((cycle) => ({
          limit: cycle,
          distance: cycle.points[0][0] - centre.point[0],
          surrounds: equilibria.map(({ point }) => Math.abs(windings(cycle.points, point))).join(),
        })),
    ].sort((a, b) => a.distance - b.distance),
  );

  return (stepper) => {
    const turns = equilibria.map(() => 0);
    const earlier: { distance: number; sense: number; turns: number[] }[] = [];
    let height = stepper.y;
    return () => {
      const before = height;
      height = stepper.y;
      const sense = Math.sign(height - before);
      const crossings: { index: number; time: number }[] = [];
      equilibria.forEach(({ point: [, y] }, index) => {
        if (before > y === height > y) return;
        const time = findRoot((when) => stepper.valueAt(1, when) - y, stepper.method.time, stepper.time);
        if (stepper.valueAt(0, time) > equilibria[index].point[0]) crossings.push({ index, time });
      });
      for (const { index, time } of crossings.sort((a, b) => a.time - b.time)) {
        turns[index] += sense;
        const distance = stepper.valueAt(0, time) - equilibria[index].point[0];
        const last = earlier[index];
        earlier[index] = { distance, sense, turns: [...turns] };
        const ray = rays[index];
        if (last?.sense !== sense) continue;
        const surrounds = turns.map((count, other) => Math.abs(count - last.turns[other])).join();
        const [inner, outer] = [
          ray.findLast((each) => each.distance < distance),
          ray.find((each) => each.distance >= distance),
        ].map((each) => (each?.surrounds === surrounds && isAttractor(each.limit) ? each.limit : undefined));
        const drift = distance / last.distance - 1;
        if (Math.abs(drift) <= DRIFT_NOISE) return inner ?? outer ?? 'closed';
        const limit = drift > 0 ? outer : inner;
        if (limit) return limit;
      }
    };
  };
}
