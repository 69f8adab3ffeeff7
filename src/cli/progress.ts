import type { OnProgress } from '../solver/analyze.ts';

/** In milliseconds: a quick task shows nothing, and a slow one redraws its line only so often. */
const FIRST_SHOWN = 700;
const REDRAWN = 200;
const CLEAR_LINE = '\r\x1b[K';

/** Runs a task, and keeps one line of a terminal up to date meanwhile. A pipe or a file gets nothing. */
export function withProgress<Result>(
  stream: { isTTY?: boolean; write(text: string): unknown },
  task: (onProgress: OnProgress) => Result,
): Result {
  const start = Date.now();
  let due = FIRST_SHOWN;
  try {
    return task((doing, share) => {
      const elapsed = Date.now() - start;
      if (!stream.isTTY || elapsed < due) return;
      due = elapsed + REDRAWN;
      const done = share === undefined ? '' : ` ${Math.round(100 * share)}%`;
      stream.write(`${CLEAR_LINE}${doing}…${done} (${Math.round(elapsed / 1000)} s)`);
    });
  } finally {
    if (due > FIRST_SHOWN) stream.write(CLEAR_LINE);
  }
}
