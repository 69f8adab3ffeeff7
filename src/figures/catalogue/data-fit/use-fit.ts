import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import type { Fit } from '../../../solver/fit/types.ts';
import type { Point } from '../../../solver/numerics/geometry.ts';
import { useJob, type JobResult } from '../../runtime/use-job.ts';
import type fitData from './fit-data.job.ts';
import type { FitRequest } from './fit-data.job.ts';

export interface Fitting {
  job: JobResult<Fit>;
  /** The last fit, or why it failed, for as long as the figure stays as it left it. */
  outcome?: { fit?: Fit; error?: string };
  begin: () => void;
  stop: () => void;
}

/** A link or a glide may list the same parameters in another order. */
const keyOf = ({ set, ...rest }: FitRequest): string => JSON.stringify([Object.entries(set).sort(), rest]);

/** Fits in the worker when asked to. A change to the request, which must keep its identity otherwise, stops the work. */
export function useFit(request: FitRequest, onFit: (set: Fit['parameters'], start: Point) => void): Fitting {
  const key = useMemo(() => keyOf(request), [request]);
  const [asked, setAsked] = useState<string>();
  const [last, setLast] = useState<Fitting['outcome'] & { key: string }>();
  const job = useJob<typeof fitData>('fit-data', asked === key ? request : null);

  useLayoutEffect(() => {
    if (!asked || job.pending) return;
    setAsked(undefined);
    if (asked !== key) return;
    const { value: fit, error } = job;
    if (error || !fit) return setLast({ key, error });
    const start: Point = [fit.start[0], fit.start[1] ?? 0];
    setLast({ key: keyOf({ ...request, set: fit.parameters, start }), fit });
    onFit(fit.parameters, start);
  }, [asked, job.pending]);

  return {
    job,
    outcome: last?.key === key ? last : undefined,
    begin: () => setAsked(key),
    stop: () => setAsked(undefined),
  };
}
