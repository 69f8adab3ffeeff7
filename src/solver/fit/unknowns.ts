import type { Point } from '../numerics/geometry.ts';
import type { Residual } from '../numerics/normal-equations.ts';
import type { Outline } from './measure.ts';
import type { Problem } from './problem.ts';

/** Values of the fitted parameters, and of the state at each census. Only the first state is sure to be there. */
export interface Estimate {
  parameters: number[];
  states: Point[];
}

/** A quantity that depends on one unknown of a descent, or on none if it is fixed. */
export interface Varied {
  value: number;
  unknown?: number;
  /** The value's derivative by its unknown. */
  rate: number;
}

/** An estimate as a descent has varied it. A node is a census whose state is itself unknown. */
export interface Trial {
  parameters: Varied[];
  nodes: { census: number; state: Varied[] }[];
}

export interface Unknowns {
  count: number;
  trialAt(unknowns: number[]): Trial;
}

/**
 * Numbers the unknowns, nodes first, so that all are 0 at the estimate and of order one. A population varies by factors,
 * and so keeps its sign. So does a parameter, unless it is 0 or has one of the `units` in which to vary freely.
 */
export function unknownsAround(
  { parameters, states }: Estimate,
  nodes: number[],
  { isFixed }: Problem,
  outlines: Outline[],
  units?: number[],
): Unknowns {
  let count = 0;
  function vary(first: number, unit?: number): (unknowns: number[]) => Varied {
    const unknown = count++;
    return (unknowns) => {
      const value = unit ? first + unit * unknowns[unknown] : first * Math.exp(unknowns[unknown]);
      return { value, unknown, rate: unit ?? value };
    };
  }
  const ofNodes = nodes.map((census) =>
    outlines.map(({ size, isPopulation }, axis) => {
      const value = states[census][axis];
      return census === 0 && isFixed[axis]
        ? () => ({ value, rate: 0 })
        : vary(value, isPopulation ? undefined : size);
    }),
  );
  const ofParameters = parameters.map((value, index) =>
    vary(value, units?.[index] ?? (value ? undefined : 1)),
  );
  return {
    count,
    trialAt: (unknowns) => ({
      parameters: ofParameters.map((at) => at(unknowns)),
      nodes: nodes.map((census, index) => ({ census, state: ofNodes[index].map((at) => at(unknowns)) })),
    }),
  };
}

export const stateOf = ([x, y]: Varied[]): Point => [x.value, y?.value ?? 0];

/** A residual, from its derivatives by some varied quantities. */
export function residualOf(value: number, varied: Varied[], derivatives: number[]): Residual {
  const slopes: Residual['slopes'] = [];
  varied.forEach(
    ({ unknown, rate }, index) => unknown !== undefined && slopes.push([unknown, rate * derivatives[index]]),
  );
  return { value, slopes };
}
