import type { Range } from '../../../solver/numerics/geometry.ts';
import type { Sliders } from './ParameterSliders.tsx';

const rounded = (value: number): number => +value.toPrecision(1);

/** A positive parameter stays clear of 0, by which models often divide. */
function rangeAround(value: number): Range {
  if (value > 0) return [rounded(value / 10), rounded(3 * value)];
  return value < 0 ? [rounded(3 * value), rounded(-3 * value)] : [-1, 1];
}

/** The same ranges, each stretched to hold its parameter's value with room to spare. */
export function widened<Ranges extends Sliders>(ranges: Ranges, values: Record<string, number>): Ranges {
  const entries = Object.entries(ranges).map(([name, range]) => {
    const [low, high] = range;
    const value = Object.hasOwn(values, name) ? values[name] : low;
    if (value >= low && value <= high) return [name, range];
    const [below, above] = value ? rangeAround(value) : [0, 0];
    return [name, value < low ? [below, high] : [low, value < 0 ? 0 : above]];
  });
  return Object.fromEntries(entries) as Ranges;
}

/** A slider that is this many times as long as its value is too coarse to adjust it. */
const TOO_COARSE = 30;

/** The same sliders after the values have leapt. One that misses its value, or dwarfs it, is laid round it afresh. */
export function suitedTo(sliders: Sliders, values: Record<string, number>): Sliders {
  const entries = Object.entries(sliders).map(([name, range]) => {
    const [[low, high], value] = [range, values[name]];
    const suits = value >= low && value <= high && (!value || high - low < TOO_COARSE * Math.abs(value));
    return [name, suits ? range : rangeAround(value)];
  });
  return Object.fromEntries(entries) as Sliders;
}

/** A slider for every parameter. Those with a `known` range keep it, and come first in that order. */
export function slidersFor(values: Record<string, number>, known: Sliders = {}): Sliders {
  const kept = Object.entries(known).filter(([name]) => Object.hasOwn(values, name));
  const fresh = Object.entries(values)
    .filter(([name]) => !Object.hasOwn(known, name))
    .map(([name, value]) => [name, rangeAround(value)]);
  return widened(Object.fromEntries([...kept, ...fresh]) as Sliders, values);
}
