import { isAutonomousFlow, isStepwise, requireAutonomousFlow } from '../../../solver/model/autonomous.ts';
import { mapOf } from '../../../solver/discrete/map.ts';
import { along, type Range } from '../../../solver/numerics/geometry.ts';
import type { Scan, System } from '../../../solver/model/types.ts';
import type { Sliders } from '../../../figures/parts/controls/ParameterSliders.tsx';
import type { Place } from '../../../figures/parts/model/use-model.ts';
import { slidersFor } from '../../../figures/parts/controls/ranges.ts';
import { dataOf, suitedToData, tableOf } from './data.ts';
import { firstStart, hasPhasePlane, only, type LabSession, type Subject } from './session.ts';
import { DATA, LINE, LONGEST_DURATION, VIEWS, type View } from './view-list.ts';
import { MOST_STEPS } from '../../../figures/settings/defaults.ts';

const DURATION = 50;
const PULSED_DURATION = 20;
const STEPS = 100;

export function viewOf({ widget, series, stepwise, along, model }: LabSession): View | undefined {
  const isShown = (view: View): boolean =>
    widget !== LINE || ((view.needs === 'map') === !!stepwise && (!!along || !view.scans));
  return model
    ? VIEWS.findLast((view) => view.widget === widget && (series || !view.series) && isShown(view))
    : undefined;
}

/** Why a view does not suit a system, if it does not. */
export function objectionTo({ widget, series, needs, scans = 0 }: View, system: System): string | undefined {
  const { kind, dimension, events } = system.model;
  if (widget === DATA) return kind === 'map' && events.length ? 'Not for a map with pulses.' : undefined;
  if ((widget === LINE) !== (dimension === 1))
    return `Only for models of ${dimension === 1 ? 'two variables' : 'one variable'}.`;
  if (series && widget === LINE && (needs === 'map') !== (kind === 'map'))
    return 'Not for this kind of model.';
  return unmetNeed(needs, system) ?? tooFewParameters(scans, system);
}

function unmetNeed(needs: View['needs'], system: System): string | undefined {
  const { kind } = system.model;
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
}

function tooFewParameters(scans: number, { parameters }: System): string | undefined {
  const count = Object.keys(parameters).length;
  if (count >= scans) return undefined;
  return `This model has ${count ? 'only one parameter' : 'no parameters'}. Put a letter in place of a number.`;
}

/** Whether a system has equilibria or fixed points to look for. */
export function hasAnalysis(system: System): boolean {
  return !isStepwise(system) || !unmetNeed('map', system);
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
  const others = VIEWS.filter(({ widget }) => widget !== DATA);
  const candidates = preferred ? [preferred, ...others] : others;
  const isLine = system.model.dimension === 1;
  const last = VIEWS.find(({ needs, widget }) => needs === 'map' && (widget === LINE) === isLine)!;
  return candidates.find((view) => !objectionTo(view, system)) ?? last;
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
    stepwise: (view.widget === LINE && view.needs === 'map') || undefined,
    at: view === viewOf(state) ? own.at : undefined,
    corners: own.corners ?? (view.widget === 'TrappingRegion' ? box(subject) : undefined),
    dulac: own.constants ? undefined : own.dulac,
    variable: system.model.variables.find((name) => name === own.variable),
    ...dataOf(state),
    fix: own.fix,
    lab: state.lab,
  };
  next[lengthSetting(view)] ??= usualLength(view, system);
  if (view.scans === 1) next.along = scanned(1, sliders, { ...state.along, ...state.plane });
  if (view.scans === 2) next.plane = scanned(2, sliders, { ...state.plane, ...state.along });
  if (view.widget === DATA && tableOf(state) && !own.starts?.length) next.starts = undefined;
  return suitedToData(next);
}
