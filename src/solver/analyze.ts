import { hasThresholdPulses, isAutonomousFlow, isStepwise } from './model/autonomous.ts';
import { lineDiagram } from './bifurcation/line-diagram.ts';
import { mapDiagram } from './bifurcation/map-diagram.ts';
import { planeDiagram } from './bifurcation/plane-diagram.ts';
import type { Bifurcation, BifurcationCurve, BranchEnd } from './bifurcation/types.ts';
import { juryTest, type JuryTest } from './criteria/jury.ts';
import { mapOf } from './discrete/map.ts';
import type { PeriodicOrbit } from './discrete/periodic-newton.ts';
import { capped } from './numerics/extremes.ts';
import { span, type Point, type Range } from './numerics/geometry.ts';
import { determinant, traceOf } from './numerics/linear.ts';
import { parameterName } from './model/system.ts';
import type { System, Scan } from './model/types.ts';
import type { Cycle } from './portrait/cycles.ts';
import type { Equilibrium } from './portrait/classify.ts';
import type { PseudoEquilibrium } from './portrait/sliding.ts';
import { survey, type Survey } from './survey.ts';
import { onLine } from './on-line.ts';
import { chooseWindow, inWindow } from './window.ts';
import type { Stage } from './numerics/stages.ts';

/** For a model of one variable, each point has one coordinate, and each list of eigenvalues one entry. */
export interface Report {
  parameters: Record<string, number>;
  /** The ranges of the first and the second variable that were searched. */
  window: { x: Range; y?: Range };
  /** For a stroboscopic map: the time that one step covers, and when in each period the state is read. */
  strobe?: { period: number; phase: number };
  /** For a map these are its fixed points, with their multipliers as `eigenvalues`. */
  equilibria: (Omit<Equilibrium, 'jacobian'> & { jury?: JuryTest })[];
  /** Only for a flow that does not depend on the time. One with pulses has their number, and the state after each. */
  cycles?: (Pick<Cycle, 'period' | 'multiplier' | 'stable' | 'min' | 'max'> & {
    order?: number;
    points?: Point[];
  })[];
  /** Only for a map, a stroboscopic one too: its orbits of period 2 or more. */
  periodicOrbits?: PeriodicOrbit[];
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

/** Told what is being done and, where that is known, the share of it that is behind. */
export type OnProgress = (task: string, share?: number) => void;

const ON_CURVES =
  'Every point of equilibriumCurves is an equilibrium; equilibria lists only the isolated ones.';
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
    if ((reason !== 'no-convergence' && reason !== 'long-period') || !sample) return [];
    const place = placeOf(sample).map(
      (value, index) => `${scans[index].name} = ${Number(value.toPrecision(6))}`,
    );
    return `${subject} stops at ${place.join(', ')}. ${message}`;
  });
}

/** The result of a computation in stages, whose progress is reported on the way. */
function watch<Value>(stages: Generator<Stage<unknown>, Value>, onProgress: OnProgress): Value {
  for (;;) {
    const stage = stages.next();
    if (stage.done) return stage.value;
    onProgress('Following the branches', stage.value.progress);
  }
}

function scanReport(
  system: System,
  scans: Scan[],
  onProgress: OnProgress,
): Pick<Report, 'bifurcations' | 'curves'> & { notes: string[] } {
  const { bounds } = system.model;
  if (scans.length === 2) {
    const {
      bifurcations,
      curves,
      notes = [],
    } = watch(planeDiagram(system, [scans[0], scans[1]], bounds), onProgress);
    const stops = curves.flatMap((curve) =>
      notesOn(`A curve of kind ${curve.kind}`, curve, scans, ({ values }) => values),
    );
    return { bifurcations, curves, notes: [...notes, ...stops] };
  }
  const diagram = isAutonomousFlow(system) ? lineDiagram : mapDiagram;
  const {
    bifurcations,
    equilibria,
    cycles,
    notes = [],
  } = watch(diagram(system, scans[0], bounds), onProgress);
  const placeOf = ({ value }: { value: number }) => [value];
  const stops = [
    ...equilibria.flatMap((branch) => notesOn('A branch of equilibria', branch, scans, placeOf)),
    ...cycles.flatMap((branch) => notesOn('A branch of cycles', branch, scans, placeOf)),
  ];
  return { bifurcations, notes: [...notes, ...stops] };
}

/**
 * The equilibria and cycles of a flow in its window, or the fixed points and periodic orbits of a map or of a periodic
 * model's stroboscopic map; and the bifurcations over any scans.
 */
export const analyze = (system: System, asked: Scan[] = []): Report =>
  analyzeWithProgress(system, asked, () => {});

export function analyzeWithProgress(given: System, asked: Scan[], onProgress: OnProgress): Report {
  const scans = checkScans(given, asked);
  if (scans.length > 0 && hasThresholdPulses(given))
    throw new Error(
      'A model whose pulses depend on the state cannot be scanned. Analyse it at single values instead.',
    );
  if (scans.length > 1 && isStepwise(given))
    throw new Error('Scan one parameter: a map, or a model with pulses or forcing, has no diagram in two.');
  onProgress('Choosing the window');
  const system = inWindow(given, chooseWindow(given, scans));
  const { bounds, dimension, notes: readingNotes = [] } = system.model;

  const searching = () => onProgress('Searching the window');
  searching();
  const found = survey(system, bounds, searching);
  const { notes: scanNotes = [], ...scanned } = scans.length > 0 ? scanReport(system, scans, onProgress) : {};
  const notes = new Set([
    ...readingNotes,
    ...(found.curves.length > 0 ? [ON_CURVES] : []),
    ...found.notes,
    ...scanNotes,
  ]);
  const report: Report = {
    parameters: { ...system.parameters },
    window: { x: [...bounds.x], ...(dimension !== 1 && { y: [...bounds.y] }) },
    ...listsOf(system, found),
    ...(notes.size > 0 && { notes: [...notes] }),
    ...(scans.length > 0 && { scan: Object.fromEntries(scans.map(({ name, range }) => [name, range])) }),
    ...scanned,
  };
  return dimension === 1 ? onLine(report) : report;
}

/** A survey without what only a picture needs. */
function listsOf(
  system: System,
  { points, curves, cycles, periodicOrbits, pseudoEquilibria }: Survey,
): Omit<Report, 'parameters' | 'window'> {
  const map = isStepwise(system) ? mapOf(system) : null;
  const hasJury = map && system.model.dimension !== 1;
  return {
    ...(map?.period && { strobe: { period: map.period, phase: map.phase! } }),
    equilibria: points.map(({ point, kind, eigenvalues, detail, jacobian }) => ({
      point,
      kind,
      eigenvalues,
      ...(detail && { detail }),
      ...(hasJury && { jury: juryTest(traceOf(jacobian), capped(determinant(jacobian) || 0)) }),
    })),
    ...(cycles && {
      cycles: cycles.map((cycle) => {
        const { period, multiplier, stable, min, max } = cycle;
        const pulses = 'afterPulses' in cycle && {
          order: cycle.afterPulses.length,
          points: cycle.afterPulses,
        };
        return { period, multiplier, stable, min, max, ...pulses };
      }),
    }),
    ...(periodicOrbits && { periodicOrbits }),
    ...(pseudoEquilibria && { pseudoEquilibria }),
    ...(curves.length > 0 && { equilibriumCurves: curves }),
  };
}
