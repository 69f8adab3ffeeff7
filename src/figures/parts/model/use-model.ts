import { useContext, useMemo } from 'preact/hooks';
import { parseExpression } from '../../../solver/expression/parse.ts';
import type { Expression } from '../../../solver/expression/tree.ts';
import type { Bounds, Point } from '../../../solver/numerics/geometry.ts';
import { loadSystem } from '../../../solver/model/system.ts';
import type { System } from '../../../solver/model/types.ts';
import type { AxisLabel } from '../plot/Axes.tsx';
import { ViewportContext } from '../plot/frame.ts';
import { symbolOf } from '../../runtime/notation.tsx';
import { SHARED_DEFAULTS } from '../../settings/defaults.ts';
import type { modelSettings } from '../../settings/shared.ts';
import type { Settings } from '../../settings/values.ts';

/** A number, or a formula in the model's parameters. */
export type Quantity = number | string;

export type Place = [Quantity, Quantity];

/** The settings that all figures of a model share. Here `model` is the model's text. */
export type ModelState = Settings<typeof modelSettings>;

export interface ModelView {
  system: System;
  bounds: Bounds;
  axes: [AxisLabel, AxisLabel];
  species: [string, string];
  /** What a job needs to load the same system in the worker. */
  source: ModelSource;
}

export interface ModelSource {
  model: string;
  set?: Record<string, number>;
  bounds: Bounds;
}

/** Reads a formula in the model's variables and parameters. */
export function expressionOf(system: System, text: string): Expression {
  return parseExpression(text, { names: [...system.model.variables, ...Object.keys(system.parameters)] });
}

/** The same, as a function. */
export function formulaOf(system: System, text: string): (x: number, y: number) => number {
  return system.scalar(expressionOf(system, text));
}

export function pointOf(system: System, place: Place): Point {
  return place.map((part) => (typeof part === 'number' ? part : formulaOf(system, part)(0, 0))) as Point;
}

export function windowOf(system: System, place: ModelState['bounds']): Bounds {
  return place ? { x: pointOf(system, place.x), y: pointOf(system, place.y) } : system.model.bounds;
}

/**
 * The view keeps its identity until the model, a parameter or the window changes, so it serves as a memo's key.
 * A window that the widget works out for itself, such as a close-up, is not `steerable` in the lab.
 */
export function useModel(
  { model, set, bounds: place, species = SHARED_DEFAULTS.species }: ModelState,
  steerable = true,
): ModelView {
  const viewport = useContext(ViewportContext);
  return useMemo(() => {
    const system = loadSystem(model, set);
    const window = windowOf(system, place);
    const bounds = viewport && steerable ? viewport.scaled(window) : window;
    const [x, y] = system.model.variables.map((name, index) => `${species[index]} ${symbolOf(name)}`.trim());
    const axes: ModelView['axes'] = [
      { text: x, tone: 'prey' },
      { text: y, tone: 'predator' },
    ];
    return { system, bounds, axes, species, source: { model, set, bounds } };
  }, [model, viewport, JSON.stringify([set, place, species])]);
}
