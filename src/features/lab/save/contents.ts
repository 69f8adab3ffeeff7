import type { Point } from '../../../solver/numerics/geometry.ts';
import type { System, Scan } from '../../../solver/model/types.ts';
import type { ModelSource } from '../../../figures/parts/model/use-model.ts';
import { sourceOf, subjectOf, type LabSession } from '../state/session.ts';
import { DATA, type View } from '../state/view-list.ts';
import { hasAnalysis, lengthSetting, scansOf, usualLength, viewFor, viewOf } from '../state/views.ts';

/** An orbit runs for a time, or for a number of steps of the model's map. */
export interface Run {
  start: Point;
  length: number;
  stepwise: boolean;
}

/** What a figure has to save, beside its picture. */
interface Contents {
  system: System;
  source: ModelSource;
  run?: Run;
  /** Absent when the model has no analysis. */
  scans?: Scan[];
}

function runOf(view: View, system: System, state: LabSession): Run | undefined {
  const [start] = state.starts ?? [system.model.start];
  if (view.orbitless || !start) return undefined;
  const length = state[lengthSetting(view)] ?? usualLength(view, system);
  return { start, length, stepwise: view.needs === 'map' };
}

/** Nothing, for a figure without a model that can be read. */
export function contentsOf(state: LabSession): Contents | undefined {
  const subject = subjectOf(state);
  if (!subject) return undefined;
  const { system } = subject;
  // A lesson's figure may draw an orbit, and yet be none of the lab's views.
  const view = state.widget === DATA ? viewFor(system) : (viewOf(state) ?? (state.starts && viewFor(system)));
  return {
    system,
    source: sourceOf(subject, state),
    run: view && runOf(view, system, state),
    scans: hasAnalysis(system) ? scansOf(state, system) : undefined,
  };
}
