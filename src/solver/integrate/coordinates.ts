import { add } from '../expression/build.ts';
import { canGenerate } from '../expression/compile.ts';
import { differentiate } from '../expression/differentiate.ts';
import type { Expression } from '../expression/tree.ts';
import type { Point } from '../numerics/geometry.ts';
import type { Evaluator, Model, System } from '../model/types.ts';
import type { RightHandSide } from './dop853.ts';
import { exponential } from './exponential.ts';
import { LOG_LEAST, LOG_TINY, stageLoopTemplate } from './stage-loop.ts';

function divergenceOf({ equations, variables }: Model): Expression {
  return add(differentiate(equations[0], variables[0]), differentiate(equations[1], variables[1]));
}

/**
 * A system in the unknowns that are integrated. A population, which is a variable v with an invariant axis, becomes
 * log|v|, so that it never crosses the axis and keeps its relative accuracy however small it gets. While the
 * populations are positive and of ordinary size, √v does as well in as few steps, and needs no exponentials.
 */
export class Coordinates implements RightHandSide {
  /** After the places that the method uses come the side of its axis that each variable starts on, and `inLogs`. */
  readonly input = new Float64Array(9);
  readonly output = new Float64Array(3);
  readonly stages?: Evaluator;
  readonly isPopulation: [boolean, boolean];
  private readonly state = new Float64Array(3);
  private readonly rates?: Evaluator;

  constructor(system: System, start: Point, withDivergence: boolean) {
    const { perCapita } = system;
    this.isPopulation = [perCapita[0] !== null, perCapita[1] !== null];
    this.input[6] = Math.sign(start[0]);
    this.input[7] = Math.sign(start[1]);
    const key = withDivergence ? 'rates and divergence' : 'rates';
    const build = (model: Model) => [
      ...model.equations.map((equation, i) => perCapita[i] ?? equation),
      ...(withDivergence ? [divergenceOf(model)] : []),
    ];
    if (canGenerate()) this.stages = system.evaluator(key, build, stageLoopTemplate(this.isPopulation));
    else this.rates = system.evaluator(key, build);
  }

  /** Whether the populations' unknowns are logarithms, or else square roots. */
  get inLogs(): boolean {
    return this.input[8] > 0;
  }

  set inLogs(value: boolean) {
    this.input[8] = +value;
  }

  toUnknown(axis: number, value: number): number {
    if (!this.isPopulation[axis] || value === 0) return value;
    return this.inLogs ? Math.log(Math.abs(value)) : Math.sqrt(value);
  }

  toValue(axis: number, unknown: number): number {
    if (!this.isPopulation[axis]) return unknown;
    return this.inLogs ? this.input[6 + axis] * exponential(unknown) : unknown * unknown;
  }

  /** Serves where code cannot be generated, and must agree with `stageLoopTemplate`. */
  evaluate(): void {
    const { input, output, state, isPopulation, inLogs } = this;
    // Where both populations are tiny only their ratio still matters, and underflow would turn it into 0/0.
    const lift =
      inLogs && isPopulation[0] && isPopulation[1] ? Math.max(0, LOG_TINY - Math.max(input[0], input[1])) : 0;
    for (let i = 0; i < 2; i++)
      state[i] = this.toValue(i, inLogs && isPopulation[i] ? Math.max(input[i] + lift, LOG_LEAST) : input[i]);
    state[2] = input[2];
    this.rates!(state, output);
    for (let i = 0; i < 2; i++) {
      if (isPopulation[i]) output[i] = inLogs ? input[6 + i] && output[i] : 0.5 * input[i] * output[i];
    }
  }
}
