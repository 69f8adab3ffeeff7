import { useMemo } from 'preact/hooks';
import type { Survey } from '../../../solver/survey.ts';
import { useJob, type JobResult } from '../../runtime/use-job.ts';
import { useRested } from '../../runtime/use-rested.ts';
import type surveyWindow from './survey.job.ts';
import type { ModelSource } from './use-model.ts';

/** All that `analyze` would find in the window. While a slider moves, the worker is left to quicker jobs. */
export function useSurvey(source: ModelSource | null): JobResult<Survey> {
  const input = useMemo(() => source, [JSON.stringify(source)]);
  const asked = useRested(input);
  const job = useJob<typeof surveyWindow>('survey', asked);
  return input === asked ? job : { ...job, pending: true, stale: true };
}
