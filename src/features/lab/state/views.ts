import { isAutonomousFlow, requireAutonomousFlow } from '../../../solver/model/autonomous.ts';
import { mapOf } from '../../../solver/discrete/map.ts';
import { along, type Range } from '../../../solver/numerics/geometry.ts';
import type { Scan, System } from '../../../solver/model/types.ts';
import type { Sliders } from '../../../figures/parts/controls/ParameterSliders.tsx';
import type { Place } from '../../../figures/parts/model/use-model.ts';
import { slidersFor } from './ranges.ts';
import { firstStart, hasPhasePlane, only, type LabSession, type Subject } from './session.ts';
import { MOST_STEPS } from '../../../figures/settings/defaults.ts';

export interface View {
  label: string;
  widget: string;
  /** What kind of model it is for. */
  needs: 'flow' | 'map' | 'changing flow';
  /** How many parameters it varies. */
  scans?: number;
  series?: boolean;
  /** It has no plane in which to add orbits. */
  orbitless?: boolean;
  /** What to try. */
  hint: string;
}

/** The first view that suits a model is the one in which it opens. */
export const VIEWS: View[] = [
  {
    label: 'Portrait',
    widget: 'PhasePlane',
    needs: 'flow',
    hint: 'Click in the plane to start the orbit there, or drag to move the window.',
  },
  {
    label: 'Time series',
    widget: 'PhasePlane',
    needs: 'flow',
    series: true,
    hint: 'Press Play to follow the orbit in both pictures.',
  },
  { label: 'Basins', widget: 'BasinMap', needs: 'flow', hint: 'All starts of one colour share a fate.' },
  {
    label: 'One parameter',
    widget: 'BifurcationDiagram',
    needs: 'flow',
    scans: 1,
    hint: 'Click in the diagram to see the portrait at that value.',
  },
  {
    label: 'Two parameters',
    widget: 'ParameterDiagram',
    needs: 'flow',
    scans: 2,
    hint: 'Click in a region to see its portrait.',
  },
  {
    label: 'Trapping region',
    widget: 'TrappingRegion',
    needs: 'flow',
    hint: 'Drag the corners until the flow leaves by no edge.',
  },
  {
    label: 'Dulac',
    widget: 'DulacExplorer',
    orbitless: true,
    needs: 'flow',
    hint: 'Look for a function that gives the divergence one sign.',
  },
  {
    label: 'Pulses and forcing',
    widget: 'PulsedOrbit',
    needs: 'changing flow',
    hint: 'Click in the plane to start the orbit there, or drag to move the window.',
  },
  {
    label: 'Iterates',
    widget: 'MapPlane',
    needs: 'map',
    hint: 'Click in the plane to start the iterates there.',
  },
  {
    label: 'Jury triangle',
    widget: 'JuryTriangle',
    orbitless: true,
    needs: 'map',
    hint: 'A fixed point is stable while its trace and determinant lie inside the triangle.',
  },
  {
    label: 'Orbit diagram',
    widget: 'OrbitDiagram',
    needs: 'map',
    scans: 1,
    hint: 'Click in the diagram to see the iterates at that value.',
  },
];

const DURATION = 50;
const PULSED_DURATION = 20;
const STEPS = 100;
export const LONGEST_DURATION = 100_000;

export function viewOf({ widget, series, model }: LabSession): View | undefined {
  return model ? VIEWS.findLast((view) => view.widget === widget && (series || !view.series)) : undefined;
}

/** Why a view does not suit a system, if it does not. */
export function objectionTo(
  { needs, scans = 0 }: Pick<View, 'needs' | 'scans'>,
  system: System,
): string | undefined {
  const { kind, parameters } = system.model;
  if (needs === 'changing flow' && (kind === 'map' || isAutonomousFlow(system)))
    return 'Only for differential equations that have pulses or depend on the time t.';
  if (needs === 'map' && isAutonomousFlow(system))
    return 'Only for maps, such as x(t+1) = …, and for models with periodic pulses or forcing.';
  try {
    if (needs === 'flow') requireAutonomousFlow(system, 'Not offered');
    if (needs === 'map') mapOf(system);
  } catch (error) {
    return (error as Error).message;
  }
  const count = Object.keys(parameters).length;
  if (count >= scans) return undefined;
  return `This model has ${count ? 'only one parameter' : 'no parameters'}. Put a letter in place of a number.`;
}

/** Whether a system has equilibria or fixed points to look for. */
export function hasAnalysis(system: System): boolean {
  return isAutonomousFlow(system) || !objectionTo({ needs: 'map' }, system);
}

/** How many steps a view's orbit takes, or how long it runs, until the reader says otherwise. */
export function usualLength({ needs }: View, { model: { kind, events, duration } }: System): number {
  const total = duration && duration > 0 ? duration : undefined;
  if (needs !== 'map')
    return Math.min(total ?? (events.length ? PULSED_DURATION : DURATION), LONGEST_DURATION);
  return kind === 'map' && total ? Math.min(Math.ceil(total), MOST_STEPS) : STEPS;
}

/** The setting that holds the length of a view's orbit. */
export const lengthSetting = ({ needs }: View): 'count' | 'duration' =>
  needs === 'map' ? 'count' : 'duration';

/** The setting that holds the ranges of a view's diagram. */
export const scanSetting = ({ scans }: View): 'along' | 'plane' => (scans === 1 ? 'along' : 'plane');

/** The ranges over which the view on show varies the system's parameters. */
export function scansOf(state: LabSession, { parameters }: System): Scan[] {
  const view = viewOf(state);
  const ranges = view?.scans ? only(state[scanSetting(view)], parameters) : {};
  return Object.entries(ranges).map(([name, range]) => ({ name, range }));
}

/** The preferred view if it suits, and otherwise the first that does. */
export function viewFor(system: System, preferred?: View): View {
  const candidates = preferred ? [preferred, ...VIEWS] : VIEWS;
  return candidates.find((view) => !objectionTo(view, system)) ?? VIEWS.find(({ needs }) => needs === 'map')!;
}

/** The ranges of `count` parameters, those that were `chosen` before coming first. */
function scanned(count: number, sliders: Sliders, chosen: Record<string, Range>): Record<string, Range> {
  const names = [...new Set([...Object.keys(only(chosen, sliders)), ...Object.keys(sliders)])];
  return Object.fromEntries(names.slice(0, count).map((name) => [name, sliders[name].slice(0, 2) as Range]));
}

function box({ bounds: { x, y } }: Subject): Place[] {
  const shares = [
    [0.1, 0.1],
    [0.8, 0.1],
    [0.8, 0.8],
    [0.1, 0.8],
  ];
  return shares.map(([across, up]) => [+along(x, across).toPrecision(6), +along(y, up).toPrecision(6)]);
}

/** Shows a subject in a view. The reader's choices in `state` carry over; a lesson's marks and highlights do not. */
export function inView(view: View, subject: Subject, state: LabSession): LabSession {
  const { text, system, bounds } = subject;
  const own: Partial<LabSession> = hasPhasePlane(state) ? state : {};
  const sliders = slidersFor(system.parameters, { ...state.sliders, ...state.along, ...state.plane });
  const next: LabSession = {
    widget: view.widget,
    model: text,
    set: only(state.set, system.parameters),
    sliders,
    bounds,
    species: own.species,
    starts: own.starts?.length ? own.starts : [firstStart(subject)],
    duration: own.duration,
    count: own.count,
    series: view.series,
    at: view === viewOf(state) ? own.at : undefined,
    corners: own.corners ?? (view.widget === 'TrappingRegion' ? box(subject) : undefined),
    dulac: own.constants ? undefined : own.dulac,
    variable: system.model.variables.find((name) => name === own.variable),
    lab: state.lab,
  };
  next[lengthSetting(view)] ??= usualLength(view, system);
  if (view.scans === 1) next.along = scanned(1, sliders, { ...state.along, ...state.plane });
  if (view.scans === 2) next.plane = scanned(2, sliders, { ...state.plane, ...state.along });
  return next;
}
