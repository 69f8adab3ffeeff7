import type { VNode } from 'preact';
import type { JobResult } from '../../runtime/use-job.ts';

/** A rule that grows along the top of a plot while a job runs. Pass it as the plot's `overlay`. */
export function Progress({ job }: { job: JobResult<unknown> }): VNode | null {
  if (!job.pending) return null;
  return (
    <div
      class="progress"
      role="progressbar"
      aria-label="Computing"
      aria-valuenow={Math.round(100 * job.progress)}
      style={{ scale: `${Math.max(0.03, job.progress)} 1` }}
    />
  );
}
