import type { Counts } from '../../../shared/counts.ts';
import { columnsOf, firstCounts, orbitBeside } from '../../../figures/catalogue/data-fit/comparison.ts';
import { MOST_STEPS } from '../../../figures/settings/defaults.ts';
import { subjectOf, type LabSession } from './session.ts';
import { DATA, LONGEST_DURATION } from './view-list.ts';

/** A link may hold a file's name in place of the numbers. */
export const tableOf = ({ data }: LabSession): Counts | undefined =>
  typeof data === 'object' ? data : undefined;

/** The table and how it is read, which outlast a change of view or of model. */
export function dataOf({ data, columns, logarithms, quantity, source }: LabSession): Partial<LabSession> {
  return { data, columns, logarithms, quantity, source };
}

/** The Data view takes its window and its length from the table, and hands them on to the other views. */
export function suitedToData(state: LabSession): LabSession {
  const data = tableOf(state);
  const system = state.widget === DATA && subjectOf(state)?.system;
  if (!data || !system) return state;
  const { model } = system;
  const columns = columnsOf(data, model, state.columns);
  const start = state.starts?.[0] ?? firstCounts(data, columns, model.start);
  const length = data.rows.at(-1)![0] - data.rows[0][0];
  return {
    ...state,
    starts: [start],
    bounds: orbitBeside(data, columns, system, start).bounds,
    ...(model.kind === 'map'
      ? { count: Math.min(Math.ceil(length), MOST_STEPS) }
      : { duration: Math.min(length, LONGEST_DURATION) }),
    lab: { ...state.lab, windowMoved: true },
  };
}

/** The state with a new table. The orbit starts from its first counts. */
export function withTable(state: LabSession, data: Counts): LabSession {
  const fresh = { columns: undefined, quantity: undefined, source: undefined, starts: undefined };
  return suitedToData({ ...state, ...fresh, data, lab: { ...state.lab, table: undefined } });
}
