import { requireAutonomousFlow } from './autonomous.ts';
import type { Point } from './geometry.ts';
import type { System } from './model/types.ts';
import { findCycles, type Cycle } from './portrait/cycles.ts';
import { findEquilibria, type Equilibrium } from './portrait/equilibria.ts';

export interface Report {
  parameters: Record<string, number>;
  equilibria: Omit<Equilibrium, 'jacobian'>[];
  cycles: Pick<Cycle, 'period' | 'multiplier' | 'stable' | 'min' | 'max'>[];
  equilibriumCurves?: Point[][];
  /** What the lists alone do not say, in sentences. */
  notes?: string[];
}

/** The equilibria and limit cycles of an autonomous flow, in its model's window. */
export function analyze(system: System): Report {
  requireAutonomousFlow(system, 'There is no report of equilibria and cycles');
  const { bounds } = system.model;
  const { points, curves } = findEquilibria(system, bounds);
  const report: Report = {
    parameters: { ...system.parameters },
    equilibria: points.map(({ point, kind, eigenvalues, detail }) => ({
      point,
      kind,
      eigenvalues,
      ...(detail && { detail }),
    })),
    cycles: findCycles(system, points, bounds).map(({ period, multiplier, stable, min, max }) => ({
      period,
      multiplier,
      stable,
      min,
      max,
    })),
  };
  if (curves.length > 0) {
    report.equilibriumCurves = curves;
    report.notes = [
      'Every point of equilibriumCurves is an equilibrium; equilibria lists only the isolated ones.',
    ];
  }
  return report;
}
