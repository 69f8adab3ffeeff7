import { formatNumber } from '../../../solver/numerics/format.ts';
import type { MapGraph } from './return-map.job.ts';

const RETURNS_LISTED = 3;

/** The first returns of a start, which is the first of the distances. */
export function describeReturns([start, ...returns]: number[]): string {
  const from = `From $s$ = ${formatNumber(start)} the orbit`;
  if (!returns.length) return `${from} does not come round again.`;
  const listed = returns.slice(0, RETURNS_LISTED).map((distance) => formatNumber(distance));
  return `${from} returns at ${listed.join(', ')}${returns.length > RETURNS_LISTED ? ', …' : '.'}`;
}

export function describeFixedPoints({ fixedPoints, notes = [] }: MapGraph): string {
  if (!fixedPoints.length)
    return notes.join(' ') || 'No isolated fixed point, and so no limit cycle, was found.';
  return fixedPoints
    .map(({ distance, multiplier, stable }) => {
      const verdict = stable ? 'below 1: a stable cycle' : 'above 1: an unstable cycle';
      // A weak cycle's multiplier needs more digits to be told from 1.
      const slope = formatNumber(multiplier, Math.abs(multiplier - 1) < 0.01 ? 6 : 3);
      return `At the fixed point $s$ = ${formatNumber(distance)} the slope is ${slope}, ${verdict}.`;
    })
    .concat(notes)
    .join(' ');
}
