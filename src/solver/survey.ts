import type { PeriodicOrbit } from './discrete/periodic-newton.ts';
import { surveyMap } from './discrete/periodic-orbits.ts';
import { afterLastPulse, findThresholdCycles, type PulsedCycle } from './discrete/threshold-cycles.ts';
import { integratePulsed } from './integrate/pulsed.ts';
import { stillFlow } from './discrete/still-flow.ts';
import { isStepwise } from './model/autonomous.ts';
import type { System } from './model/types.ts';
import type { Bounds } from './numerics/geometry.ts';
import { namedOnLine } from './on-line.ts';
import { searchCycles, type Cycle } from './portrait/cycles.ts';
import { findEquilibria, type Equilibria } from './portrait/equilibria.ts';
import { noteUnlistedEnds } from './portrait/long-run.ts';
import type { PseudoEquilibrium } from './portrait/sliding.ts';
import { trialStarts } from './portrait/trial-starts.ts';

const TRIAL_ORBITS = 6;

/** All that is found in a window. For a map, `points` are its fixed points. */
export interface Survey extends Equilibria {
  /** Only for a flow that does not depend on the time. */
  cycles?: (Cycle | PulsedCycle)[];
  /** Only for a map, or a periodic model's stroboscopic map. */
  periodicOrbits?: PeriodicOrbit[];
  pseudoEquilibria?: PseudoEquilibrium[];
  /** Where a search gave up, or has reason to doubt its lists. */
  notes: string[];
}

/** The one search behind `analyze` and the lab's tables. `onRun` is a sign of life from a stroboscopic map. */
export function survey(system: System, bounds: Bounds, onRun?: () => void): Survey {
  const stepwise = isStepwise(system);
  const found: Survey = stepwise ? surveyMap(system, bounds, onRun) : surveyFlow(system, bounds);
  if (found.cutShort)
    found.notes.unshift(
      `The search for ${stepwise ? 'fixed points' : 'equilibria'} was cut short, so the lists may lack some. Try a smaller window.`,
    );
  if (system.model.dimension === 1) found.points = found.points.map((each) => namedOnLine(each, stepwise));
  return found;
}

function surveyFlow(system: System, bounds: Bounds): Survey {
  const flow = stillFlow(system);
  const equilibria = findEquilibria(flow, bounds);
  const { cycles, pseudoEquilibria, notes } = searchCycles(flow, equilibria.points, bounds);
  const found = { ...equilibria, ...(pseudoEquilibria.length > 0 && { pseudoEquilibria }) };
  const restingPlaces = pseudoEquilibria.map(({ point }) => point);
  const starts = trialStarts(system.model, bounds, TRIAL_ORBITS).flatMap((start) =>
    flow === system ? [start] : afterLastPulse(system, start),
  );
  notes.push(...noteUnlistedEnds(flow, bounds, equilibria, restingPlaces, cycles, starts));
  if (flow === system) return { ...found, cycles, notes };

  const unpulsed = cycles.filter(
    ({ points, period }) =>
      !integratePulsed(system, points[0], { duration: period, maxJumps: 1 }).jumps.length,
  );
  const mayCircle =
    unpulsed.length > 0 ||
    equilibria.points.some(({ kind, detail }) => /^(stable|centre)/.test(detail ?? kind));
  const pulsed = findThresholdCycles(system, flow, bounds, mayCircle);
  return { ...found, cycles: [...unpulsed, ...pulsed.cycles], notes: [...notes, ...pulsed.notes] };
}
