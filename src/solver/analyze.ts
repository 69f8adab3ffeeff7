import { isAutonomousFlow } from './model/autonomous.ts';
import { lineDiagram } from './bifurcation/line-diagram.ts';
import { mapDiagram } from './bifurcation/map-diagram.ts';
import { planeDiagram } from './bifurcation/plane-diagram.ts';
import type { Bifurcation, BifurcationCurve, BranchEnd } from './bifurcation/types.ts';
import { juryTest, type JuryTest } from './criteria/jury.ts';
import { findMapFixedPoints } from './discrete/fixed-points.ts';
import { mapOf } from './discrete/map.ts';
import { span, type Point, type Range } from './numerics/geometry.ts';
import { determinant, traceOf } from './numerics/linear.ts';
import { parameterName } from './model/system.ts';
import type { System, Scan } from './model/types.ts';
import { findCycles, type Cycle } from './portrait/cycles.ts';
import type { Equilibrium } from './portrait/classify.ts';
import { findSwitching, noteOnSwitching, type PseudoEquilibrium } from './portrait/sliding.ts';
import { findEquilibria } from './portrait/equilibria.ts';
import { namedOnLine, onLine } from './on-line.ts';
import { chooseWindow, inWindow } from './window.ts';
import { finish } from './numerics/stages.ts';

/** For a model of one variable, each point has one coordinate, and each list of eigenvalues one entry. */
export interface Report {
  parameters: Record<string, number>;
  /** The ranges of the first and the second variable that were searched. */
  window: { x: Range; y?: Range };
  /** For a stroboscopic map: the time that one step covers, and when in each period the state is read. */
  strobe?: { period: number; phase: number };
  /** For a map these are its fixed points, with their multipliers as `eigenvalues`. */
  equilibria: (Omit<Equilibrium, 'jacobian'> & { jury?: JuryTest })[];
  /** Only for an autonomous flow. */
  cycles?: Pick<Cycle, 'period' | 'multiplier' | 'stable' | 'min' | 'max'>[];
  equilibriumCurves?: Point[][];
  /** Where an orbit that slides along a switching line stands still. */
  pseudoEquilibria?: PseudoEquilibrium[];
  scan?: Record<string, Range>;
  bifurcations?: Bifurcation[];
  /** Only for a scan of two parameters. */
  curves?: BifurcationCurve[];
  /** What the lists alone do not say, in sentences. */
  notes?: string[];
}

/** A narrower range, as a share of its values, has too few floating-point numbers in it to follow a curve. */
const NARROWEST_RANGE = 1e-9;

/** The scans with declared names and ascending ranges. Throws if they cannot be followed. */
function checkScans({ model }: System, asked: Scan[]): Scan[] {
  if (asked.length > 2) throw new Error(`Scan one parameter or two, not ${asked.length}.`);
  const scans = asked.map((scan): Scan => {
    const name = parameterName(model, scan.name);
    const range: Range = [Math.min(...scan.range), Math.max(...scan.range)];
    if (!Number.isFinite(span(range))) throw new Error(`The range of “${name}” must have a finite length.`);
    if (span(range) <= NARROWEST_RANGE * Math.abs(range[0]))
      throw new Error(`The two ends of the range of “${name}” must differ within their first nine digits.`);
    return { name, range };
  });
  if (scans[1] && scans[0].name === scans[1].name) throw new Error(`“${scans[0].name}” is scanned twice.`);
  return scans;
}

/** A sentence for each end at which a branch or curve was given up. `placeOf` gives a sample's parameter values. */
function notesOn<Sample>(
  subject: string,
  { samples, ends }: { samples: Sample[]; ends: BranchEnd[] },
  scans: Scan[],
  placeOf: (sample: Sample) => number[],
): string[] {
  return ends.flatMap(({ reason, message }, side) => {
    const sample = samples.at(-side);
    if (reason !== 'no-convergence' || !sample) return [];
    const place = placeOf(sample).map(
      (value, index) => `${scans[index].name} = ${Number(value.toPrecision(6))}`,
    );
    return `${subject} stops at ${place.join(', ')}. ${message}`;
  });
}

function scanReport(
  system: System,
  scans: Scan[],
): Pick<Report, 'bifurcations' | 'curves'> & { notes: string[] } {
  const { bounds } = system.model;
  if (scans.length === 2) {
    const { bifurcations, curves } = finish(planeDiagram(system, [scans[0], scans[1]], bounds));
    const notes = curves.flatMap((curve) =>
      notesOn(`A curve of kind ${curve.kind}`, curve, scans, ({ values }) => values),
    );
    return { bifurcations, curves, notes };
  }
  const diagram = isAutonomousFlow(system) ? lineDiagram : mapDiagram;
  const { bifurcations, equilibria, cycles } = finish(diagram(system, scans[0], bounds));
  const placeOf = ({ value }: { value: number }) => [value];
  const notes = [
    ...equilibria.flatMap((branch) => notesOn('A branch of equilibria', branch, scans, placeOf)),
    ...cycles.flatMap((branch) => notesOn('A branch of cycles', branch, scans, placeOf)),
  ];
  return { bifurcations, notes };
}

/**
 * The equilibria and limit cycles of an autonomous flow in its window, or the fixed points of a map or of a
 * periodic model's stroboscopic map; and the bifurcations over any scans.
 */
export function analyze(system: System, asked: Scan[] = []): Report {
  const scans = checkScans(system, asked);
  const report = planarReport(inWindow(system, chooseWindow(system, scans)), scans);
  const { dimension, notes } = system.model;
  if (notes) report.notes = [...notes, ...(report.notes ?? [])];
  return dimension === 1 ? onLine({ ...report, window: { x: report.window.x } }) : report;
}

function planarReport(system: System, scans: Scan[]): Report {
  const map = isAutonomousFlow(system) ? null : mapOf(system);
  if (map && scans.length > 1)
    throw new Error('Scan one parameter: a map, or a model with pulses or forcing, has no diagram in two.');
  const { bounds, dimension } = system.model;
  const { points, curves, cutShort } = (map ? findMapFixedPoints : findEquilibria)(system, bounds);
  const report: Report = {
    parameters: { ...system.parameters },
    window: { x: [...bounds.x], y: [...bounds.y] },
    ...(map?.period && { strobe: { period: map.period, phase: map.phase! } }),
    equilibria: (dimension === 1 ? points.map((each) => namedOnLine(each, !!map)) : points).map(
      ({ point, kind, eigenvalues, detail, jacobian }) => ({
        point,
        kind,
        eigenvalues,
        ...(detail && { detail }),
        ...(map && dimension !== 1 && { jury: juryTest(traceOf(jacobian), determinant(jacobian)) }),
      }),
    ),
  };
  if (!map) {
    report.cycles = findCycles(system, points, bounds).map(({ period, multiplier, stable, min, max }) => ({
      period,
      multiplier,
      stable,
      min,
      max,
    }));
  }
  if (curves.length > 0) {
    report.equilibriumCurves = curves;
    report.notes = [
      'Every point of equilibriumCurves is an equilibrium; equilibria lists only the isolated ones.',
    ];
  }
  if (cutShort)
    report.notes = [
      'The search for equilibria was cut short, so the lists may lack some. Try a smaller window.',
    ];
  const switching = map ? null : findSwitching(system, bounds);
  if (switching) {
    if (switching.pseudoEquilibria.length > 0) report.pseudoEquilibria = switching.pseudoEquilibria;
    report.notes = [...(report.notes ?? []), noteOnSwitching(switching, dimension)];
  }
  if (scans.length === 0) return report;

  const { notes, ...found } = scanReport(system, scans);
  if (notes.length > 0) report.notes = [...new Set([...(report.notes ?? []), ...notes])];
  return { ...report, scan: Object.fromEntries(scans.map(({ name, range }) => [name, range])), ...found };
}
