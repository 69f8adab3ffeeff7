import { NormalEquations, type Residual } from '../numerics/normal-equations.ts';
import { symmetricEigen } from '../numerics/symmetric-eigen.ts';

/** With each unknown scaled to a curvature of 1, a direction flatter than this is flat but for the solver's error. */
const FLAT = 1e-13;
/** An unknown takes part in a flat direction if its squared share of it is above this. */
const INVOLVED = 1e-6;

export interface Uncertainty {
  /** In the units of the unknowns. Null for one that can change with no effect on the fit. */
  errors: (number | null)[];
  correlation(one: number, other: number): number;
  /** The groups of unknowns that can change together with no effect. One alone has no effect at all. */
  tied: number[][];
  /** How much lower the sum would be at the minimum of its quadratic model, in variances of one residual. */
  shortfall: number;
}

/** The usual linear estimate: the residuals' variance times the inverse of JᵀJ, outside its flat directions. */
export function uncertaintyOf(residuals: Residual[], count: number, sumOfSquares: number): Uncertainty {
  const equations = new NormalEquations(residuals, count);
  const unknowns = [...Array(count).keys()];
  const norms = unknowns.map((i) => Math.sqrt(equations.curvature(i, i)) || 1);
  const directions = symmetricEigen(
    unknowns.map((i) => unknowns.map((j) => equations.curvature(i, j) / norms[i] / norms[j])),
  );
  const [flat, curved] = [true, false].map((isFlat) =>
    directions.filter(({ value }) => value < FLAT === isFlat),
  );
  const variance = sumOfSquares / (residuals.length - curved.length);
  const inverse = (i: number, j: number) =>
    curved.reduce((sum, { value, vector }) => sum + (vector[i] * vector[j]) / value, 0);
  const areTied = (i: number, j: number) =>
    Math.abs(flat.reduce((sum, { vector }) => sum + vector[i] * vector[j], 0)) > INVOLVED;

  let tied: number[][] = [];
  for (const i of unknowns.filter((each) => areTied(each, each))) {
    const joined = tied.filter((group) => group.some((j) => areTied(i, j)));
    tied = [...tied.filter((group) => !joined.includes(group)), [...joined.flat(), i]];
  }
  const slopeAlong = (vector: number[]) =>
    vector.reduce((sum, share, i) => sum + (share * equations.gradient[i]) / norms[i], 0);
  return {
    errors: unknowns.map((i) =>
      areTied(i, i) || !Number.isFinite(variance) ? null : Math.sqrt(variance * inverse(i, i)) / norms[i],
    ),
    correlation: (i, j) => inverse(i, j) / Math.sqrt(inverse(i, i) * inverse(j, j)),
    tied,
    shortfall: curved.reduce((sum, { value, vector }) => sum + slopeAlong(vector) ** 2 / value, 0) / variance,
  };
}
