/**
 * The work that one answer on a page may take. A unit is roughly a nanosecond on a laptop, but work is counted, not
 * timed, so that every machine gives the same answer.
 */
export const BUDGET = 1.5e8;

const SPENT = /* @__PURE__ */ new Error('The work allowed for this answer has run out.');
const left = /* @__PURE__ */ Float64Array.of(Infinity);

/** Every evaluation of a compiled formula is charged here, by its size. */
export function spend(work: number): void {
  if ((left[0] -= work) < 0) throw SPENT;
}

/** Runs a task, but breaks it off once it has spent the budget. Says whether it finished. */
export function withinBudget(task: () => unknown, budget = BUDGET): boolean {
  const before = left[0];
  const allowed = (left[0] = Math.min(before, budget));
  try {
    task();
    return true;
  } catch (error) {
    if (error !== SPENT) throw error;
    return false;
  } finally {
    left[0] = allowed === Infinity ? before : before - (allowed - left[0]);
  }
}
