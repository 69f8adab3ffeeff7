import { byFileName } from '../shared/by-file-name.ts';
import type { Stage } from '../solver/numerics/stages.ts';
import type { Job, JobRequest } from '../figures/runtime/job.ts';

const NOT_LOADED = 'Part of the solver could not be loaded. Check the connection, and reload the page.';

const jobs = byFileName(import.meta.glob<Job<unknown>>('../**/*.job.ts', { import: 'default' }));

/** Starts the job in `<name>.job.ts`. Nothing is computed before the first step is taken. */
export async function* runJob({ name, input }: JobRequest): AsyncGenerator<Stage<unknown>, unknown> {
  const job = await jobs.get(name)!().catch((cause) => {
    throw new Error(NOT_LOADED, { cause });
  });
  const outcome = job(input);
  const isGenerator = typeof (outcome as Partial<Generator> | null)?.next === 'function';
  return isGenerator ? yield* outcome as Generator<Stage<unknown>, unknown> : outcome;
}
