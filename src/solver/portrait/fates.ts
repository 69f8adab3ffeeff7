import { requireAutonomousFlow } from '../model/autonomous.ts';
import { FOREVER } from '../numerics/extremes.ts';
import { contains, distanceToSegment, toUnitSquare, type Bounds, type Point } from '../numerics/geometry.ts';
import { Stepper } from '../integrate/stepper.ts';
import { traceOf } from '../numerics/linear.ts';
import type { System } from '../model/types.ts';
import { findCycles, type Cycle } from './cycles.ts';
import type { Equilibrium } from './classify.ts';
import { findEquilibria } from './equilibria.ts';
import { prepareLapWatch } from './lap-watch.ts';
import { apparentDistance, attracts, widenWithinAxes } from './surroundings.ts';
import { foldTrap, sinkTrap } from './traps.ts';

export interface Attractor {
  /** "extinction" is an origin at which the equations are singular. It is listed whether or not any orbit reaches it. */
  kind: 'stable node' | 'stable focus' | 'saddle-node' | 'stable cycle' | 'extinction';
  /** The equilibrium, or a point of the cycle. */
  point: Point;
}

/** An index into the attractors, or the reason why there is none. */
export type Fate = number | 'escapes' | 'undecided';

export interface Fates {
  attractors: Attractor[];
  /** A start on a separatrix, on a closed orbit or bound for a degenerate point is undecided. */
  fateOf(start: Point): Fate;
  /** The index of the attracting equilibrium at a place, or of a stable cycle that passes near it; otherwise −1. */
  attractorAt(place: Point): number;
}

const MAX_STEPS = 4000;
/** In windows: how far away attractors are looked for, and how far an orbit must go to have escaped. */
const SEARCHED = 2;
const ESCAPED = 1000;
/** An orbit is given up after so many steps beside a degenerate equilibrium. */
const MAX_LINGERING = 150;
/** In windows: the two searches place one equilibrium no further apart than this. */
const SAME_EQUILIBRIUM = 1e-6;
/** In windows: an orbit may pass very near a singular origin and still recover, but hardly from here. */
const EXTINCT = 1e-60;
const STEP_TOLERANCE = 1e-8;
/** In windows: how near a place must be to an equilibrium, or to a cycle, to stand for it. */
const NEAR_EQUILIBRIUM = 1e-3;
const NEAR_CYCLE = 0.05;

/** Finds the attractors in and around a window, and prepares to say which of them an orbit tends to. */
export function findFates(system: System, bounds: Bounds): Fates {
  requireAutonomousFlow(system, 'Basins cannot be found');
  const around = widenWithinAxes(system, bounds, SEARCHED);
  const distance = (a: Point, b: Point) => apparentDistance(bounds, a, b);
  const shown = findEquilibria(system, bounds).points;
  const equilibria = shown.concat(
    findEquilibria(system, around).points.filter(
      ({ point }) =>
        !contains(bounds, point) && shown.every((other) => distance(other.point, point) > SAME_EQUILIBRIUM),
    ),
  );
  const cycles = findCycles(system, equilibria, bounds);

  const attractors: Attractor[] = [];
  const indices = new Map<Equilibrium | Cycle | 'closed', number>();
  const traps: ((at: Point) => Fate | false)[] = [];
  for (const equilibrium of equilibria) {
    const { point, kind, detail, jacobian } = equilibrium;
    const others = equilibria.filter((other) => other !== equilibrium).map((other) => other.point);
    const index = attractors.length;
    if (attracts(equilibrium, 1)) {
      const holds = sinkTrap(
        system,
        equilibrium,
        others.concat(cycles.flatMap(({ points }) => points)),
        bounds,
      );
      traps.push((at) => holds(at) && index);
      attractors.push({ kind: kind as Attractor['kind'], point });
    } else if (detail === 'saddle-node' && traceOf(jacobian) < 0) {
      const { sideOf, exitFor } = foldTrap(system, equilibrium, others, bounds);
      const onward = new Map<string, Fate>();
      traps.push((at) => {
        const side = sideOf(at);
        if (side <= 0) return side < 0 && index;
        const exit = exitFor(at);
        const key = String(exit);
        // The separatrix may come back to this very sector, which must not start the question again.
        if (!onward.has(key)) onward.set(key, 'undecided').set(key, fateOf(exit));
        return onward.get(key)!;
      });
      attractors.push({ kind: 'saddle-node', point });
    } else if (detail === 'stable weak focus') attractors.push({ kind: 'stable focus', point });
    else continue;
    indices.set(equilibrium, index);
  }
  const stableCycles = cycles.filter(({ stable }) => stable);
  for (const cycle of stableCycles)
    indices.set(cycle, attractors.push({ kind: 'stable cycle', point: cycle.points[0] }) - 1);
  if (system.perCapita.every(Boolean) && !system.jacobian(0, 0).every(Number.isFinite)) {
    const index = attractors.push({ kind: 'extinction', point: [0, 0] }) - 1;
    traps.push((at) => distance(at, [0, 0]) < EXTINCT && index);
  }
  const degenerate = equilibria.filter(({ detail }) => detail === 'degenerate');
  const watchLaps = prepareLapWatch(equilibria, cycles, (limit) => indices.has(limit));

  function fateOf(start: Point): Fate {
    const stepper = new Stepper(system, start, {
      duration: FOREVER,
      tolerance: STEP_TOLERANCE,
      maxSteps: MAX_STEPS,
    });
    const limitOf = watchLaps(stepper);
    let lingering = 0;
    do {
      const at: Point = [stepper.x, stepper.y];
      for (const trap of traps) {
        const fate = trap(at);
        if (fate !== false) return fate;
      }
      if (distance(at, start) > ESCAPED) return 'escapes';
      const limit = limitOf();
      if (limit) return indices.get(limit) ?? 'undecided';
      if (degenerate.some(({ point }) => distance(at, point) < 0.05)) lingering++;
    } while (lingering < MAX_LINGERING && stepper.advance());
    return stepper.reason === 'blow-up' ? 'escapes' : 'undecided';
  }

  function attractorAt(place: Point): number {
    if (!contains(around, place)) return -1;
    const unit = (point: Point) => toUnitSquare(bounds, point);
    // Each gap is a share of what is allowed: a place on a cycle has no formula, and can only be rough.
    const gaps = attractors.map(({ point }) => distance(point, place) / NEAR_EQUILIBRIUM);
    for (const cycle of stableCycles) {
      const ring = cycle.points.map(unit);
      const gapTo = (to: Point, index: number) =>
        distanceToSegment(unit(place), ring[index], to) / NEAR_CYCLE;
      gaps[indices.get(cycle)!] = Math.min(...ring.slice(1).map(gapTo));
    }
    return gaps.indexOf(Math.min(1, ...gaps));
  }

  return { attractors, fateOf, attractorAt };
}
