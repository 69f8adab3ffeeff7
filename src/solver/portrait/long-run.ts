import { FOREVER } from '../numerics/extremes.ts';
import { boxAround, contains, type Bounds, type Point } from '../numerics/geometry.ts';
import { BUDGET, withinBudget } from '../numerics/work.ts';
import { integrate } from '../integrate/integrate.ts';
import type { System } from '../model/types.ts';
import type { Cycle } from './cycles.ts';
import type { Equilibria } from './equilibria.ts';
import { apparentDistance } from './surroundings.ts';
import { formatState } from './trial-starts.ts';

const MAX_STEPS = 2500;
/** In windows: an orbit that ends as near as this to a listed point has reached it. */
const REACHED = 1e-4;
/** Peaks that agree to this share of the swing between them belong to one closed orbit. */
const REPEATS = 1e-6;
const SAME_PEAK = 1e-2;

/**
 * A check on the searches of an autonomous flow: follows the orbits of some `starts`, and says where one settles if that is not among
 * the `equilibria`, the `restingPlaces` or the `cycles`.
 */
export function noteUnlistedEnds(
  system: System,
  bounds: Bounds,
  { points, curves }: Equilibria,
  restingPlaces: Point[],
  cycles: Cycle[],
  starts: Point[],
): string[] {
  const { model } = system;
  const listed = [...points.map(({ point }) => point), ...restingPlaces];
  const hasClosedOrbits = points.some(({ detail }) => detail === 'centre');
  const turns = [{ condition: system.scalar(system.perCapita[0] ?? system.equations[0]) }];

  function unlistedEnd(start: Point): string | undefined {
    const { end, stop, events } = integrate(system, start, {
      duration: FOREVER,
      maxSteps: MAX_STEPS,
      events: turns,
    });
    const isListed = listed.some((point) => apparentDistance(bounds, point, end) < REACHED);
    if (isListed || stop.reason === 'blow-up' || !contains(bounds, start)) return;
    const place = formatState(model, end);
    if (stop.reason === 'singular' || stop.reason === 'undefined')
      return `cannot be followed beyond ${place}, where the equations have no value or jump`;
    if (stop.reason === 'finished') {
      if (apparentDistance(bounds, start, end) > 1 / REACHED) return;
      if (!contains(bounds, end)) return `settles at ${place}, outside the window`;
      return curves.length ? undefined : `tends to ${place}, which is not a listed equilibrium`;
    }
    const [before, between, last] = events.slice(-3).map(({ point }) => point);
    if (!last || hasClosedOrbits) return;
    const swing = Math.abs(last[0] - between[0]);
    const peak = boxAround([between, last]).x[1];
    const isClosed =
      apparentDistance(bounds, last, between) > REACHED && Math.abs(last[0] - before[0]) < REPEATS * swing;
    if (isClosed && !cycles.some(({ max }) => Math.abs(max[0] - peak) < SAME_PEAK * swing))
      return `settles on a closed orbit through ${formatState(model, last)}, which is not listed`;
  }

  const notes: string[] = [];
  withinBudget(() => {
    for (const start of starts) {
      const ending = unlistedEnd(start);
      if (ending) return notes.push(`The orbit from ${formatState(model, start)} ${ending}.`);
    }
  }, 2 * BUDGET);
  return notes;
}
