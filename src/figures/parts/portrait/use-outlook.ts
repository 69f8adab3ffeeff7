import type { Point } from '../../../solver/numerics/geometry.ts';
import { useJob } from '../../runtime/use-job.ts';
import type { ModelView } from '../model/use-model.ts';
import type outlook from './outlook.job.ts';

export interface OutlookText {
  /** A sentence, or nothing where there is no orbit or nothing can be said. */
  text: string;
  pending: boolean;
}

/** What becomes of the first of some orbits in the long run, in words. A status opens with it. */
export function useOutlook({ source, species }: ModelView, orbits: { points: Point[] }[]): OutlookText {
  const start = orbits[0]?.points[0];
  const { value = '', pending } = useJob<typeof outlook>(
    'outlook',
    start ? { ...source, start, species } : null,
  );
  const isOneOfMany = value && orbits.length > 1;
  return {
    text: isOneOfMany ? `From the marked start, ${value[0].toLowerCase()}${value.slice(1)}` : value,
    pending,
  };
}
