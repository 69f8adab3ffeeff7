import { findMapFixedPoints } from '../../solver/discrete/fixed-points.ts';
import { loadSystem } from '../../solver/model/system.ts';
import { namedOnLine } from '../../solver/on-line.ts';
import type { Equilibrium } from '../../solver/portrait/classify.ts';
import { findCycles, type Cycle } from '../../solver/portrait/cycles.ts';
import { findEquilibria } from '../../solver/portrait/equilibria.ts';
import type { ModelSource } from '../../figures/parts/model/use-model.ts';

export interface Found {
  points: Equilibrium[];
  /** How many whole lines of such points there are. */
  lines: number;
  cycles: Omit<Cycle, 'points'>[];
}

/** The numbers behind a portrait, or with `discrete` those of a map's fixed points. */
export default function findings({
  model,
  set,
  bounds,
  discrete,
}: ModelSource & { discrete: boolean }): Found {
  const system = loadSystem(model, set);
  const { points, curves, cutShort } = (discrete ? findMapFixedPoints : findEquilibria)(system, bounds);
  if (cutShort) throw new Error('The search was cut short. Try a smaller window.');
  const cycles = findCycles(system, points, bounds).map(({ period, multiplier, stable, min, max }) => ({
    period,
    multiplier,
    stable,
    min,
    max,
  }));
  const named = system.model.dimension === 1 ? points.map((each) => namedOnLine(each, discrete)) : points;
  return { points: named, lines: curves.length, cycles };
}
