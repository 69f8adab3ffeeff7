import type { Counts } from '../../../shared/counts.ts';
import { along, type Bounds, type Point, type Range } from '../../../solver/numerics/geometry.ts';
import { loadSystem } from '../../../solver/model/system.ts';
import type { System } from '../../../solver/model/types.ts';
import type { Sliders } from '../../../figures/parts/controls/ParameterSliders.tsx';
import { applyChange, type FigureState } from '../../../figures/runtime/state.ts';
import {
  windowOf,
  type ModelSource,
  type ModelState,
  type Place,
} from '../../../figures/parts/model/use-model.ts';
import type { LabState } from '../../../figures/runtime/lab-link.ts';
import { widened } from '../../../figures/parts/controls/ranges.ts';
import { windowOn, type Scales } from '../viewport/window.ts';

/** A widget's state, with the settings that the lab itself reads. */
export interface LabSession extends LabState, Partial<ModelState> {
  starts?: Point[];
  duration?: number;
  count?: number;
  series?: boolean;
  stepwise?: boolean;
  along?: Record<string, Range>;
  plane?: Record<string, Range>;
  variable?: string;
  at?: Place;
  corners?: Place[];
  dulac?: string;
  data?: Counts | string;
  columns?: string[];
  lab?: { scales?: Scales; windowMoved?: boolean; table?: string };
}

/** A model with its parameters' values, and its window in numbers. */
export interface Subject {
  text: string;
  system: System;
  bounds: Bounds;
}

export interface GalleryEntry {
  title: string;
  description: string;
  model: string;
  sliders?: Sliders;
}

/** These widgets borrow a model's parameters, but their window is not its phase plane. */
const GRAPHS = ['Graph', 'Cobweb'];

export const hasPhasePlane = ({ widget, model }: LabSession): boolean => !!model && !GRAPHS.includes(widget);

/** A link may hold any small data under `lab`. */
export function scalesOf({ lab }: LabSession): Scales {
  return [0, 1].map((axis) => (lab?.scales?.[axis] === 'log' ? 'log' : 'linear')) as Scales;
}

export function only<Value>(record: Record<string, Value> = {}, names: object): Record<string, Value> {
  return Object.fromEntries(Object.entries(record).filter(([name]) => Object.hasOwn(names, name)));
}

/** Undefined for a figure without a model, or with one that cannot be read: the figure itself then says why. */
export function subjectOf(state: LabSession): Subject | undefined {
  const { model: text, set, bounds } = state;
  if (!text) return undefined;
  try {
    const declared = loadSystem(text);
    // A figure may add parameters of its own.
    const system = declared.with(only(set, declared.parameters));
    return { text, system, bounds: windowOf(system, hasPhasePlane(state) ? bounds : undefined) };
  } catch {
    return undefined;
  }
}

/** What a job needs to search the window as it is shown: a log axis leaves out zero. */
export function sourceOf({ text, system, bounds }: Subject, state: LabSession): ModelSource {
  return { model: text, set: system.parameters, bounds: windowOn(bounds, scalesOf(state)) };
}

/** Applies a widget's change. A value that was typed beyond a range widens it. */
export function changed(state: LabSession, change: FigureState): LabSession {
  const next = applyChange(state, change) as LabSession;
  if (!change.set) return next;
  if (next.sliders) next.sliders = widened(next.sliders, change.set);
  if (next.along) next.along = widened(next.along, change.set);
  if (next.plane) next.plane = widened(next.plane, change.set);
  return next;
}

/** Places that spread evenly over the window, however many are taken (the R₂ sequence). */
export function freshStart({ system, bounds: { x, y } }: Subject, index: number): Point {
  const share = (step: number): number => 0.1 + 0.8 * ((0.6 + index * step) % 1);
  return [
    +along(x, share(0.7549)).toPrecision(6),
    system.model.dimension === 1 ? 0 : +along(y, share(0.5698)).toPrecision(6),
  ];
}

/** The model's own start, unless that is the origin and nothing moves there, as when none was typed, or a harvest empties it at once. */
export function firstStart(subject: Subject): Point {
  const { system } = subject;
  const { start, dimension } = system.model;
  const isIdle = [...start, ...system.field(0, 0, 1)].every((part) => !part);
  const leavesAtOnce = dimension === 1 && start[0] === subject.bounds.x[0] && system.field(...start)[0] < 0;
  return isIdle || leavesAtOnce ? freshStart(subject, 0) : start;
}
