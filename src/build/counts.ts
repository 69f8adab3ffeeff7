import { existsSync, readFileSync } from 'node:fs';
import type { FigureState } from '../figures/runtime/state.ts';
import { atKeys } from '../shared/check-data.ts';
import type { Counts } from '../shared/counts.ts';
import { readCounts } from '../solver/fit/read-counts.ts';

/** The table in `content/data/<name>.csv`. */
export function countsNamed(name: string): Counts {
  const path = `content/data/${name}.csv`;
  if (!existsSync(path)) throw new Error(`There is no table ${path}.`);
  try {
    return readCounts(readFileSync(path)).counts;
  } catch (error) {
    throw new Error(`${path}: ${(error as Error).message}`, { cause: error });
  }
}

/** Authors name a table; a figure in the browser, and its link to the lab, need the numbers. */
export function withCounts<State extends FigureState>(state: State): State {
  const { data } = state;
  return typeof data === 'string' ? { ...state, data: atKeys(['data'], () => countsNamed(data)) } : state;
}
