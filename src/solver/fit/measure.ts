import type { Problem } from './problem.ts';

/** How a variable's misfits are measured: as differences of logarithms, or of values in some unit. */
export interface Measure {
  isLog: boolean;
  of(value: number): number;
  slope(value: number): number;
}

export const LOGARITHMS: Measure = { isLog: true, of: Math.log, slope: (value) => 1 / value };

export const inUnitsOf = (unit: number): Measure => ({
  isLog: false,
  of: (value) => value / unit,
  slope: () => 1 / unit,
});

/** What the data say about a variable before anything is fitted. */
export interface Outline {
  /** A typical value, for units and first guesses. */
  size: number;
  /** Whether it must stay positive. */
  isPopulation: boolean;
  /** The measure for the search, in which both variables count alike whatever their units. */
  measure: Measure;
}

export function outlinesOf({ system, censuses, isFixed }: Problem): Outline[] {
  const { start, kind } = system.model;
  return isFixed.map((fixed, axis) => {
    const counted = censuses.flatMap(({ counts }) => counts.filter((count) => count.axis === axis));
    const values = counted.length > 0 ? counted.map(({ value }) => value) : [start[axis] || 1];
    const size = values.reduce((sum, value) => sum + Math.abs(value), 0) / values.length || 1;
    const isPopulation =
      system.perCapita[axis] !== null &&
      values.reduce((sum, value) => sum + value) > 0 &&
      (!fixed || start[axis] > 0);
    // A map can step over its axis, where a logarithm would have no value.
    const isLog = isPopulation && kind === 'flow' && values.every((value) => value > 0);
    return { size, isPopulation, measure: isLog ? LOGARITHMS : inUnitsOf(size) };
  });
}
