import type { JobRequest } from './context.ts';

/** What a long job yields on its way: a coarse result, if it has one, and the share of the work that is done. */
export interface Progress<Value> {
  value?: Value;
  progress: number;
}

export type Job<Input = never, Value = unknown> = (input: Input) => Value | Generator<Progress<Value>, Value>;

const NOT_LOADED = 'Part of the solver could not be loaded. Check the connection, and reload the page.';

const modules = import.meta.glob<Job<unknown>>('../jobs/*.ts', { import: 'default' });

/** Starts the job in `jobs/<name>.ts`. Nothing is computed before the first step is taken. */
export async function* runJob({ name, input }: JobRequest): AsyncGenerator<Progress<unknown>, unknown> {
  const job = await modules[`../jobs/${name}.ts`]().catch((cause) => {
    throw new Error(NOT_LOADED, { cause });
  });
  const outcome = job(input);
  const isGenerator = typeof (outcome as Partial<Generator> | null)?.next === 'function';
  return isGenerator ? yield* outcome as Generator<Progress<unknown>, unknown> : outcome;
}
