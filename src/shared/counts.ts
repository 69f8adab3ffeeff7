/** Observations in the order of time. A time may repeat. */
export interface Counts {
  /** What the time is called, and then each thing that was counted. */
  columns: string[];
  /** A time, and then a number for each further column, or null where none was recorded. */
  rows: [time: number, ...counts: (number | null)[]][];
}

export const MOST_COLUMNS = 21;
export const MOST_ROWS = 10_000;
