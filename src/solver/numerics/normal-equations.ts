/** A misfit, with its derivatives by those unknowns that it depends on. No unknown is listed twice. */
export interface Residual {
  value: number;
  slopes: [unknown: number, slope: number][];
}

/**
 * JᵀJ and Jᵀr of a least-squares problem. Each row is kept only from its first entry to the diagonal, and Cholesky's
 * method fills in nothing outside that. So a long chain of local unknowns, with the shared ones last, is solved quickly.
 */
export class NormalEquations {
  readonly gradient: Float64Array;
  readonly largestCurvature: number;
  private readonly firsts: number[];
  private readonly rows: Float64Array[];

  constructor(residuals: Residual[], count: number) {
    const firsts = (this.firsts = [...Array(count).keys()]);
    for (const { slopes } of residuals) {
      const first = Math.min(...slopes.map(([unknown]) => unknown));
      for (const [unknown] of slopes) firsts[unknown] = Math.min(firsts[unknown], first);
    }
    this.rows = firsts.map((first, row) => new Float64Array(row - first + 1));
    this.gradient = new Float64Array(count);
    for (const { value, slopes } of residuals) {
      for (const [row, slope] of slopes) {
        this.gradient[row] += slope * value;
        for (const [column, other] of slopes)
          if (column <= row) this.rows[row][column - firsts[row]] += slope * other;
      }
    }
    this.largestCurvature = this.rows.reduce((most, row) => Math.max(most, row.at(-1)!), 0);
  }

  /** An entry of JᵀJ. */
  curvature(one: number, other: number): number {
    const row = Math.max(one, other);
    return this.rows[row][Math.min(one, other) - this.firsts[row]] ?? 0;
  }

  /** The step s with (JᵀJ + damping)·s = −Jᵀr. It is NaN if the damping is too weak to outweigh rounding. */
  solve(damping: number): Float64Array {
    const { firsts } = this;
    const factor = this.rows.map((row) => row.slice());
    const step = this.gradient.map((slope) => -slope);
    factor.forEach((entries, row) => {
      const first = firsts[row];
      for (let column = first; column <= row; column++) {
        const above = factor[column];
        let rest = entries[column - first];
        for (let k = Math.max(first, firsts[column]); k < column; k++)
          rest -= entries[k - first] * above[k - firsts[column]];
        entries[column - first] = column < row ? rest / above[above.length - 1] : Math.sqrt(rest + damping);
      }
      for (let k = first; k < row; k++) step[row] -= entries[k - first] * step[k];
      step[row] /= entries[row - first];
    });
    for (let row = step.length - 1; row >= 0; row--) {
      step[row] /= factor[row][row - firsts[row]];
      for (let k = firsts[row]; k < row; k++) step[k] -= factor[row][k - firsts[row]] * step[row];
    }
    return step;
  }
}
