import type { Scan } from '../../../solver/bifurcation/types.ts';
import { mapOf } from '../../../solver/discrete/map.ts';
import type { Point, Range } from '../../../solver/geometry.ts';
import { loadSystem } from '../../../solver/model/system.ts';
import type { System } from '../../../solver/model/types.ts';
import type { FigureState } from '../../figure/state.ts';
import { windowOf, type ModelSource, type ModelState } from '../../figure/use-model.ts';
import { windowOn, type Scales } from '../viewport/window.ts';

export interface SavedState extends FigureState {
  widget: string;
}

interface Settings extends Partial<ModelState> {
  lab?: { scales?: Scales };
  starts?: Point[];
  duration?: number;
  count?: number;
  along?: Record<string, Range>;
  plane?: Record<string, Range>;
}

/** An orbit runs for a time, or for a number of steps of the model's map. */
export interface Run {
  start: Point;
  length: number;
  stepwise: boolean;
}

/** What a figure has to save, beside its picture. */
export interface Contents {
  system: System;
  source: ModelSource;
  run?: Run;
  /** Absent when the model has no analysis. */
  scans?: Scan[];
}

const STEPS: Record<string, number> = { MapPlane: 40, JuryTriangle: 40, OrbitDiagram: 300 };
const FLOWING = [
  'PhasePlane',
  'BasinMap',
  'EulerComparison',
  'TrappingRegion',
  'ParameterDiagram',
  'RegimeMap',
  'BifurcationDiagram',
];
const SCANNED: Record<string, 'along' | 'plane'> = {
  BifurcationDiagram: 'along',
  OrbitDiagram: 'along',
  ParameterDiagram: 'plane',
  RegimeMap: 'plane',
};

/** The orbit that a widget draws, with that widget's own defaults. */
function runOf(widget: string, { model }: System, { starts, duration, count }: Settings): Run | undefined {
  const [start] = starts ?? (widget === 'TrappingRegion' || widget === 'JuryTriangle' ? [] : [model.start]);
  if (widget === 'PulsedOrbit')
    return { start: start ?? model.start, length: duration ?? model.duration ?? 10, stepwise: false };
  if (!start) return;
  if (Object.hasOwn(STEPS, widget)) return { start, length: count ?? STEPS[widget], stepwise: true };
  if (FLOWING.includes(widget)) return { start, length: duration ?? 30, stepwise: false };
}

function hasAnalysis(system: System): boolean {
  if (system.autonomous && !system.model.events.length) return true;
  try {
    return Boolean(mapOf(system));
  } catch {
    return false;
  }
}

/** Nothing, for a figure without a model that can be read. */
export function contentsOf(state: SavedState): Contents | undefined {
  const settings = state as Settings;
  const { model, set, lab } = settings;
  if (typeof model !== 'string') return;
  try {
    const system = loadSystem(model, set);
    const shown = Object.hasOwn(SCANNED, state.widget) ? settings[SCANNED[state.widget]] : {};
    return {
      system,
      source: { model, set, bounds: windowOn(windowOf(system, settings.bounds), lab?.scales ?? []) },
      run: runOf(state.widget, system, settings),
      scans: hasAnalysis(system)
        ? Object.entries(shown ?? {}).map(([name, range]) => ({ name, range }))
        : undefined,
    };
  } catch {
    return;
  }
}
