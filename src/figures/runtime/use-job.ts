import { useContext, useEffect, useRef, useState } from 'preact/hooks';
import workerUrl from 'virtual:worker-url';
import type { Stage } from '../../solver/numerics/stages.ts';
import { FigureContext, StagingContext } from './context.ts';
import type { Job, WorkerMessage, WorkerReply } from './job.ts';

type ValueOf<Outcome> = Outcome extends Generator<Stage<unknown>, infer Value> ? Value : Outcome;

export interface JobResult<Value> {
  /** The newest result. While `pending`, it is a coarse one, or that of an earlier input. */
  value?: Value;
  pending: boolean;
  /** True when `value` belongs to an earlier input. */
  stale: boolean;
  progress: number;
  error?: string;
}

/** A dragged slider asks no more often than this, and so leaves the processor to the drawing. */
const REQUEST_INTERVAL_MS = 60;

const listeners = new Map<number, (reply: WorkerReply) => void>();
/** The key of the newest request on each channel. */
const asked = new Map<number, string | undefined>();
let worker: Worker | undefined;
let channels = 0;

function send(message: WorkerMessage): void {
  if (!worker) {
    worker = new Worker(workerUrl, { type: 'module' });
    worker.onmessage = ({ data }: MessageEvent<WorkerReply>) => listeners.get(data.channel)?.(data);
    worker.onerror = () => {
      worker = undefined;
      const error = 'The solver could not be loaded. Check the connection, and reload the page.';
      asked.forEach(
        (key, channel) => key && listeners.get(channel)?.({ channel, key, done: true, progress: 1, error }),
      );
    };
  }
  asked.set(message.channel, message.key);
  worker.postMessage(message);
}

/**
 * Runs `<name>.job.ts` in the worker whenever `input` changes; a newer input cancels an older one, and null asks for
 * nothing. The type argument is the job's own: `useJob<typeof cycles>('cycles', input)`.
 */
export function useJob<J extends Job>(
  name: string,
  input: Parameters<J>[0] | null,
): JobResult<ValueOf<ReturnType<J>>> {
  type Value = ValueOf<ReturnType<J>>;
  const { active, results, onMissing } = useContext(FigureContext);
  const { gliding } = useContext(StagingContext);
  const [channel] = useState(() => channels++);
  const [reply, setReply] = useState<WorkerReply>();
  const newest = useRef<{ key: string; value: unknown }>();
  const askedAt = useRef(0);

  const key = name + JSON.stringify(input);
  const current = reply?.key === key ? reply : undefined;
  const built = key in results;
  const pending = input !== null && !built && !current?.done;
  if (pending) onMissing?.(key, { name, input });
  if (built) newest.current = { key, value: results[key] };

  useEffect(() => {
    listeners.set(channel, (next) => {
      if (next.value !== undefined || next.error) newest.current = { key: next.key, value: next.value };
      setReply(next);
    });
    return () => void listeners.delete(channel);
  }, []);

  useEffect(() => {
    if (!pending || !active || gliding) return;
    const turn = setTimeout(
      () => {
        askedAt.current = performance.now();
        send({ channel, key, request: { name, input } });
      },
      askedAt.current + REQUEST_INTERVAL_MS - performance.now(),
    );
    return () => {
      clearTimeout(turn);
      if (worker && asked.get(channel)) send({ channel });
    };
  }, [key, pending, active, gliding]);

  // A finished reply stays valid when the input comes back to it, whatever was shown in between.
  if (current?.done) newest.current = { key, value: current.value };
  return {
    value: input === null ? undefined : (newest.current?.value as Value | undefined),
    pending,
    stale: input !== null && newest.current?.key !== key,
    progress: pending ? (current?.progress ?? 0) : 1,
    error: current?.error,
  };
}
