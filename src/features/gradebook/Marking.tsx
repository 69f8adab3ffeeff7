import type { VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import type { Batch } from '../../assessment/gradebook/mark-files.ts';
import { useJob } from '../../figures/runtime/use-job.ts';
import type markAdded from './mark-files.job.ts';

type Props = Parameters<typeof markAdded>[0] & { onDone: (batch: Batch) => void };

/** Marks one batch in the worker. It stands apart so that its progress draws nothing else again. */
export function Marking({ onDone, ...input }: Props): VNode {
  const { value, pending, progress, error } = useJob<typeof markAdded>('mark-files', input);
  useEffect(() => {
    if (pending) return;
    onDone(
      value ?? { marked: [], refusals: input.files.map(({ name }) => ({ file: name, reason: error! })) },
    );
  }, [pending]);
  return <progress aria-label="Marking" value={progress} />;
}
