import type { Counts } from '../../../shared/counts.ts';
import { formatNumber } from '../../../solver/numerics/format.ts';
import { runsOf } from '../../parts/plot/Observations.tsx';

/** Enough to give back what the table says. */
const DIGITS = 8;

export const asRecorded = (value: number | null): string =>
  value === null ? 'not recorded' : formatNumber(value, DIGITS);

/** One row in words, and then each column's extremes. */
export function describeCounts(counts: Counts, row: Counts['rows'][number], quantity: string): string {
  const [clock, ...names] = counts.columns;
  const now = names.map((name, index) => `${name} ${asRecorded(row[index + 1])}`);
  const extremes = names.flatMap((name, index) => {
    const byCount = runsOf(counts, 0, index + 1)
      .flat()
      .sort((one, other) => one[1] - other[1]);
    if (!byCount.length) return [];
    const [least, most] = [byCount[0], byCount.at(-1)!].map(
      ([time, count]) => `${asRecorded(count)} (${asRecorded(time)})`,
    );
    return `The record for ${name} ranges from ${least} to ${most}.`;
  });
  return [`In ${clock} ${asRecorded(row[0])}: ${now.join(', ')} (${quantity}).`, ...extremes].join(' ');
}
