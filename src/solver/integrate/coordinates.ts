import { add } from '../expression/build.ts';
import { canGenerate } from '../expression/compile.ts';
import { differentiate } from '../expression/differentiate.ts';
import type { Expression } from '../expression/tree.ts';
import type { Point } from '../geometry.ts';
import type { Evaluator, Model, System } from '../model/types.ts';
import type { Equations } from './dop853.ts';
import { exponential } from './exponential.ts';
import { LOG_LEAST, LOG_TINY, stagesFrame } from './stages.ts';

function divergenceOf({ equations, variables }: Model): Expression {
  return add(differentiate(equations[0], variables[0]), differentiate(equations[1], variables[1]));
}

/**
 * A system in the unknowns that are integrated. A variable v with an invariant axis becomes log|v|, so that it
 * never crosses the axis and keeps its relative accuracy however small it gets.
 */
export class Coordinates implements Equations {
  readonly input = new Float64Array(8);
  readonly output = new Float64Array(3);
  readonly stages?: Evaluator;
  readonly logarithmic: [boolean, boolean];
  /** The side of the axis that each variable starts on; 0 on the axis. */
  private readonly signs: Point;
  private readonly state = new Float64Array(3);
  private readonly rates?: Evaluator;

  constructor(system: System, start: Point, withDivergence: boolean) {
    const { perCapita } = system;
    this.logarithmic = [perCapita[0] !== null, perCapita[1] !== null];
    this.signs = [Math.sign(start[0]), Math.sign(start[1])];
    const key = withDivergence ? 'rates and divergence' : 'rates';
    const build = (model: Model) => [
      ...model.equations.map((equation, i) => perCapita[i] ?? equation),
      ...(withDivergence ? [divergenceOf(model)] : []),
    ];
    if (canGenerate()) {
      this.stages = system.evaluator(key, build, stagesFrame(this.logarithmic));
      this.input.set(this.signs, 6);
    } else this.rates = system.evaluator(key, build);
  }

  toUnknown(axis: number, value: number): number {
    return this.logarithmic[axis] && value !== 0 ? Math.log(Math.abs(value)) : value;
  }

  toValue(axis: number, unknown: number): number {
    return this.logarithmic[axis] ? this.signs[axis] * exponential(unknown) : unknown;
  }

  /** Serves where code cannot be generated, and must agree with `stagesFrame`. */
  evaluate(): void {
    const { input, output, state, signs, logarithmic } = this;
    const logX = logarithmic[0];
    const logY = logarithmic[1];
    let u = input[0];
    let v = input[1];
    if (u < LOG_TINY && v < LOG_TINY && logX && logY) {
      // Only the ratio still matters, and underflow would turn it into 0/0.
      const lift = LOG_TINY - Math.max(u, v);
      u += lift;
      v += lift;
    }
    state[0] = logX ? signs[0] * exponential(u < LOG_LEAST ? LOG_LEAST : u) : u;
    state[1] = logY ? signs[1] * exponential(v < LOG_LEAST ? LOG_LEAST : v) : v;
    state[2] = input[2];
    this.rates!(state, output);
    if (logX && signs[0] === 0) output[0] = 0;
    if (logY && signs[1] === 0) output[1] = 0;
  }
}
