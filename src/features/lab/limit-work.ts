import { options } from 'preact';
import { BUDGET, withinBudget } from '../../solver/numerics/work.ts';

/** Enough for the equilibria, the nullclines and a few orbits, each at its own limit. */
const BUDGETS_A_DRAWING = 6;

/**
 * Each answer of the solver has its own budget, but a link can ask for dozens of orbits, curves and marks at once. This
 * bounds their sum. What runs out is cut short, or its figure says that it cannot be drawn.
 */
export function limitWork(draw: () => void): void {
  withinBudget(draw, BUDGETS_A_DRAWING * BUDGET);
}

export function limitEveryRedraw(): void {
  options.debounceRendering = (redraw) => queueMicrotask(() => limitWork(redraw));
}
