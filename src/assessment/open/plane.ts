import { isAutonomousFlow } from '../../solver/model/autonomous.ts';
import type { Bounds } from '../../solver/numerics/geometry.ts';
import { loadSystem } from '../../solver/model/system.ts';
import type { System } from '../../solver/model/types.ts';
import type { OpenExercise, Variant } from '../exercise/exercise.ts';
import { boundsOf, valuesOf } from '../exercise/formulas.ts';

/** The model with the student's numbers, and the window in which the task is shown. */
export interface Plane {
  system: System;
  window: Bounds;
}

export function planeOf({ exercise, set, values }: Variant<OpenExercise>): Plane {
  const { model, figure } = exercise;
  const system = loadSystem(model, { ...set, ...valuesOf(figure?.set ?? {}, values) });
  const bounds = figure?.bounds ?? (exercise.kind === 'dulac' ? exercise.bounds : undefined);
  return { system, window: bounds ? boundsOf(bounds, values) : system.model.bounds };
}

/** Pulses and forcing make a flow a map too, from one period to the next. */
export function isMap(system: System): boolean {
  return !isAutonomousFlow(system);
}

/** A window that shows no negative values is one of populations. */
export function countsPopulations({ x, y }: Bounds): boolean {
  return x[0] >= 0 && y[0] >= 0;
}
