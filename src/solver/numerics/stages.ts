/** What a long computation yields: the share that is done, and sometimes the result so far. */
export interface Stage<Value> {
  value?: Value;
  progress: number;
}

/** Runs the tasks in turn, and reports at each of their pauses. A result comes first, and whenever `found` has grown. */
export function* inStages<Value>(
  tasks: Generator<void>[],
  found: unknown[],
  result: () => Value,
): Generator<Stage<Value>, Value> {
  let shown = -1;
  for (const [index, task] of tasks.entries()) {
    const progress = (index + 1) / (tasks.length + 1);
    do {
      yield shown === found.length ? { progress } : { value: result(), progress };
      shown = found.length;
    } while (!task.next().done);
  }
  return result();
}

/** The result of a computation in stages, for a caller that can wait. */
export function finish<Value>(stages: Generator<unknown, Value>): Value {
  for (;;) {
    const stage = stages.next();
    if (stage.done) return stage.value;
  }
}
