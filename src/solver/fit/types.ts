import { MOST_ROWS } from '../../shared/counts.ts';

export const DATA_LIMITS = { megabytes: 5, rows: MOST_ROWS };
/** Times that differ by a whole number but for this share of a step are meant to be whole steps of a map apart. */
export const OFF_STEP = 1e-6;

/** Counts at a list of times, which may repeat and need not be in order. */
export interface TimeSeries {
  times: number[];
  /** A column for each variable that was counted, by its name. An empty cell is null. */
  values: Record<string, (number | null)[]>;
}

export interface FitOptions {
  /** Compares natural logarithms, so that each misfit counts by its share of the value. */
  log?: boolean;
  /** Parameters that keep their values, and variables that keep their starts. */
  fix?: string[];
}

export interface Fit {
  /** Every parameter of the model, the fixed ones too. */
  parameters: Record<string, number>;
  /** The value of each variable at the first time. */
  start: number[];
  sumOfSquares: number;
  /** Of each fitted parameter, and under a variable's name that of its start. Null where the data fix no value. */
  standardErrors: Record<string, number | null>;
  notes: string[];
}
