import { randomFrom } from '../../shared/random.ts';
import { loadSystem } from '../../solver/model/system.ts';
import type { Bounds, Range } from '../../solver/numerics/geometry.ts';
import type { Stage } from '../../solver/numerics/stages.ts';
import { BUDGET, spend, withinBudget } from '../../solver/numerics/work.ts';
import { chooseWindow } from '../../solver/window.ts';
import { valueOf, withoutDust } from '../exercise/formulas.ts';
import { checkProblem } from './check.ts';
import { OWN_LIMITS, type OwnExercise, type Problem } from './schema.ts';
import { solveDraw, UnfitDraw } from './solve.ts';

/** An open task tries dozens of answers, each with a budget of its own. */
const BUDGETS_A_DRAW = 20;

export interface Trial extends Pick<OwnExercise, 'window' | 'versions'> {
  /** The draws that no student will get. */
  unfit: { drawn: number[]; reason: string }[];
}

/** Every combination of the ranges' values if they are few, and otherwise a sample that is always the same. */
function drawsOf(ranges: Problem['ranges']): number[][] {
  const counts = ranges.map(({ from, to, step }) => Math.floor((to - from) / step + 1e-9) + 1);
  const total = counts.reduce((product, count) => product * count, 1);
  const random = randomFrom('draws');
  const draws = new Map<string, number[]>();
  while (draws.size < Math.min(total, OWN_LIMITS.versions)) {
    const places = counts.map((count) => Math.floor(random() * count));
    draws.set(
      `${places}`,
      ranges.map(({ from, step }, at) => valueOf('from + offset', { from, offset: step * places[at] })),
    );
  }
  return [...draws.values()].sort((a, b) => a.map((value, at) => value - b[at]).find(Boolean) ?? 0);
}

/** The model's own window or, if it gives none, one that suits the middle of the ranges. */
function windowOf({ model, ranges, ask }: Problem): Bounds {
  const middle = Object.fromEntries(ranges.map(({ name, from, to }) => [name, (from + to) / 2]));
  const scans = ask.kind === 'threshold' || ask.kind === 'parameters' ? [ask] : [];
  const { x, y } = chooseWindow(loadSystem(model, middle), scans);
  return { x: x.map(withoutDust) as Range, y: y.map(withoutDust) as Range };
}

function solveWithinBudget(problem: Problem, window: Bounds, drawn: number[]): number[] {
  let found: number[] = [];
  const isFinished = withinBudget(() => {
    try {
      found = solveDraw(problem, window, drawn);
    } finally {
      // A search that ran out of work may have returned a part of its result, and this breaks off after it.
      spend(0);
    }
  }, BUDGETS_A_DRAW * BUDGET);
  if (!isFinished) throw new UnfitDraw('No answer: the solver gave up, as this takes too much work.');
  return found;
}

/**
 * Solves each draw. Students get only these `versions`, whose answers travel with them, so no student meets a draw
 * that was not tried, and no later change of the solver moves a key.
 */
export function* tryDraws(problem: Problem): Generator<Stage<Trial>, Trial> {
  checkProblem(problem);
  const trial: Trial = { window: windowOf(problem), versions: [], unfit: [] };
  const draws = drawsOf(problem.ranges);
  for (const [index, drawn] of draws.entries()) {
    const hadNone = !trial.versions.length;
    try {
      trial.versions.push([...drawn, ...solveWithinBudget(problem, trial.window, drawn)]);
    } catch (error) {
      const { message } = error as Error;
      trial.unfit.push({ drawn, reason: error instanceof UnfitDraw ? message : `No answer: ${message}` });
    }
    // The first version is enough for a preview.
    yield { progress: (index + 1) / draws.length, value: hadNone ? structuredClone(trial) : undefined };
  }
  return trial;
}
