import { nextTask } from '../shared/next-task.ts';
import type { WorkerMessage, WorkerReply } from '../figures/runtime/job.ts';
import { runJob } from './run-job.ts';

/** Progress alone is reported no more often than this, since each report redraws a figure. */
const PROGRESS_INTERVAL_MS = 50;

const latest = new Map<number, WorkerMessage>();

self.onmessage = async ({ data: message }: MessageEvent<WorkerMessage>) => {
  const { channel, key, request } = message;
  latest.set(channel, message);
  if (!request || !key) return;
  const reply = (part: Partial<WorkerReply>): void =>
    self.postMessage({ channel, key, done: true, progress: 1, ...part });
  const steps = runJob(request);
  let reportedAt = performance.now();
  try {
    for (await nextTask(); latest.get(channel) === message; await nextTask()) {
      const step = await steps.next();
      if (step.done) return reply({ value: step.value });
      if (step.value.value === undefined && performance.now() < reportedAt + PROGRESS_INTERVAL_MS) continue;
      reportedAt = performance.now();
      reply({ ...step.value, done: false });
    }
  } catch (error) {
    reply({ error: (error as Error).message });
  }
};
