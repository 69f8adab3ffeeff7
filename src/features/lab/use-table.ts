import { useEffect, useState } from 'preact/hooks';
import type { Counts } from '../../shared/counts.ts';
import { DATA_LIMITS } from '../../solver/fit/types.ts';
import type { View } from './state/view-list.ts';

export interface TableReader {
  /** Tells whether the table was taken. */
  read: (source: File | string) => Promise<boolean>;
  pending: boolean;
  /** Why the last table was refused. */
  problem?: string;
  notesOn: (data: Counts) => string[];
}

/** A file that is dropped on the lab is a table if its name says so, and otherwise a model. */
export const isTable = ({ name }: File): boolean => /\.(csv|tsv|xlsx?|ods)$/i.test(name);

/** Reads tables, with code that loads only when the first one comes. A refusal stays until the `view` changes. */
export function useTable(onTable: (data: Counts) => void, view?: View): TableReader {
  const [last, setLast] = useState<{
    pending?: boolean;
    problem?: string;
    counts?: Counts;
    notes?: string[];
  }>({});
  useEffect(() => setLast((before) => (before.problem ? {} : before)), [view]);

  async function read(source: File | string): Promise<boolean> {
    setLast({ pending: true });
    try {
      const { readCounts } = await import('../../solver/fit/read-counts.ts');
      // One byte past the limit is enough for the reader to refuse it.
      const found = readCounts(
        typeof source === 'string'
          ? source
          : new Uint8Array(await source.slice(0, DATA_LIMITS.megabytes * 1e6 + 1).arrayBuffer()),
      );
      onTable(found.counts);
      setLast(found);
      return true;
    } catch (error) {
      const file = typeof source === 'string' ? '' : `${source.name}: `;
      setLast({ problem: `${file}${(error as Error).message} Nothing has changed.` });
      return false;
    }
  }

  return {
    read,
    pending: !!last.pending,
    problem: last.problem,
    notesOn: (data) => (data === last.counts ? last.notes! : []),
  };
}
