import type { Bounds } from '../numerics/geometry.ts';
import { isAutonomousFlow } from '../model/autonomous.ts';
import type { System } from '../model/types.ts';
import { findSwitching } from '../portrait/sliding.ts';
import { MAX_PATHS } from './paths.ts';

/** What a diagram with so many `branches` of equilibria or fixed points has left out. */
export function notesOnLimits(system: System, bounds: Bounds, branches: number): string[] {
  return [
    branches >= MAX_PATHS && `The scan stopped at ${MAX_PATHS} branches. Try a smaller window.`,
    isAutonomousFlow(system) &&
      findSwitching(system, bounds) &&
      'The scan follows no pseudo-equilibria, and does not look for bifurcations at a switching line.',
  ].filter((note) => typeof note === 'string');
}
