import { contains, type Bounds } from '../../../solver/numerics/geometry.ts';
import { completeModel } from '../../../solver/model/draft.ts';
import { loadSystem } from '../../../solver/model/system.ts';
import type { Sliders } from '../../../figures/parts/controls/ParameterSliders.tsx';
import { pointOf } from '../../../figures/parts/model/use-model.ts';
import { dataOf } from './data.ts';
import { hasPhasePlane, only, subjectOf, type LabSession } from './session.ts';
import { DATA } from './view-list.ts';
import { inView, viewFor, viewOf } from './views.ts';

/** A model on its way to the screen. Without `bounds`, its window has yet to be fitted. */
export type Arrival = LabSession & { model: string; bounds?: Bounds };

const same = (one: unknown, other: unknown): boolean => JSON.stringify(one) === JSON.stringify(other);

/** A whole model, as from a file or the gallery. Only the data, and the Data view, carry over from the `last` state. */
export function opened(text: string, sliders?: Sliders, last: LabSession = { widget: '' }): Arrival {
  const { bounds, boundsGiven } = loadSystem(text).model;
  return {
    ...dataOf(last),
    widget: last.widget === DATA ? DATA : '',
    model: text,
    sliders,
    species: ['', ''],
    bounds: boundsGiven ? bounds : undefined,
  };
}

/**
 * The state after an edit, or a located error. The reader's settings stay, except where the edit itself speaks of
 * them. `remembered` holds the values of parameters that earlier edits have left out.
 */
export function edited(state: LabSession, typed: string, remembered: Record<string, number> = {}): Arrival {
  const { text, added } = completeModel(typed);
  const { model } = loadSystem(text);
  const before = subjectOf(state);
  const old = before?.system.model;
  if (!before || !old || !same([old.kind, old.variables], [model.kind, model.variables]))
    return opened(text, undefined, state);

  const values = only({ ...remembered, ...before.system.parameters }, model.parameters);
  const isKept = (name: string): boolean =>
    added.includes(name) || old.parameters[name] === model.parameters[name];
  const set = Object.fromEntries(
    Object.entries(values).filter(([name, value]) => isKept(name) && value !== model.parameters[name]),
  );
  const windowMoved = state.lab?.windowMoved && !(model.boundsGiven && !same(old.bounds, model.bounds));
  const next: Arrival = {
    ...state,
    model: text,
    set,
    sliders: only(state.sliders, model.parameters),
    bounds: windowMoved ? before.bounds : model.boundsGiven ? model.bounds : undefined,
    lab: { ...state.lab, windowMoved },
  };
  // Formulas may name parameters that have gone.
  if (!same(Object.keys(only(old.parameters, model.parameters)), Object.keys(old.parameters)))
    next.at = next.corners = next.dulac = undefined;
  if (!same(old.start, model.start)) next.starts = undefined;
  if (old.duration !== model.duration) next.duration = next.count = undefined;
  return hasPhasePlane(state) ? next : { ...opened(text, undefined, state), set, sliders: next.sliders };
}

/** The state that shows a new model in its window. Starts and regions that lie outside it begin afresh. */
export function arrived(arrival: Arrival, bounds: Bounds): LabSession {
  const system = loadSystem(arrival.model, arrival.set);
  const starts = arrival.starts?.filter(
    (start) => arrival.widget === DATA || contains(bounds, start) || same(start, system.model.start),
  );
  const { corners: places } = arrival;
  const corners = places?.every((place) => contains(bounds, pointOf(system, place))) ? places : undefined;
  const view = viewFor(system, viewOf(arrival));
  return inView(view, { text: arrival.model, system, bounds }, { ...arrival, starts, corners });
}
