import type { Stage } from '../../solver/numerics/stages.ts';

/** Slow work for the worker: the default export of a file named `<name>.job.ts`. */
export type Job<Input = never, Value = unknown> = (input: Input) => Value | Generator<Stage<Value>, Value>;

export interface JobRequest {
  name: string;
  input: unknown;
}

/** A message replaces whatever its channel was doing; one without a request only cancels. */
export interface WorkerMessage {
  channel: number;
  key?: string;
  request?: JobRequest;
}

export interface WorkerReply {
  channel: number;
  key: string;
  done: boolean;
  progress: number;
  value?: unknown;
  error?: string;
}
