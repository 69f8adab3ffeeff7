import { findName } from '../../../solver/expression/scope.ts';
import { loadSystem } from '../../../solver/model/system.ts';
import { between, type Bounds } from '../../../solver/numerics/geometry.ts';
import type { FigureState, FindRoute } from '../../runtime/state.ts';
import { systemOnPlane } from './plane-system.ts';
import { windowOf, type ModelState } from './use-model.ts';

/** A graph has no model, and may have constants. */
type Gliding = FigureState & Partial<ModelState> & { constants?: Record<string, number> };

/** Enough for a smooth glide, and few enough for the field beside a slider. */
const DIGITS_SHOWN = 4;

const isSame = (one: unknown, other: unknown): boolean => JSON.stringify(one) === JSON.stringify(other);

/** Every parameter's value in a state, under the model's own spelling. */
export function parametersOf({ model, set = {}, constants }: Gliding): Record<string, number> {
  const known = { ...(model ? loadSystem(model).parameters : set), ...constants };
  for (const [typed, value] of Object.entries(set))
    known[findName(typed, Object.keys(known)) ?? typed] = value;
  return known;
}

function numericWindow(state: Gliding): Bounds | undefined {
  if (state.bounds) return windowOf(systemOnPlane(['x', 'y'], parametersOf(state)), state.bounds);
  return state.model ? loadSystem(state.model).model.bounds : undefined;
}

/** Parameters and the window glide. Every other setting, and a parameter that takes only whole values, changes at once. */
export const findRoute: FindRoute = (from: Gliding, to: Gliding) => {
  if (from.model !== to.model) return undefined;
  const [first, last] = [parametersOf(from), parametersOf(to)];
  const isWhole = (name: string): boolean => Number.isInteger(to.sliders?.[name]?.[2]);
  const moving = Object.keys(last).filter(
    (name) =>
      name in first && first[name] !== last[name] && !isWhole(name) && !(name in (to.constants ?? {})),
  );
  const [near, far] = isSame(from.bounds, to.bounds) ? [] : [numericWindow(from), numericWindow(to)];
  if (!moving.length && !(near && far)) return undefined;

  const still = Object.entries(to.set ?? {}).filter(([typed]) => !findName(typed, moving));
  return (share) => {
    const values = moving.map((name) => {
      const value = first[name] + share * (last[name] - first[name]);
      return [name, +value.toPrecision(DIGITS_SHOWN)];
    });
    const window = near && far && { x: between(near.x, far.x, share), y: between(near.y, far.y, share) };
    return { ...to, set: Object.fromEntries([...still, ...values]), ...(window && { bounds: window }) };
  };
};
