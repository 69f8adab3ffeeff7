import { add, mul, name, num } from '../expression/build.ts';
import { canGenerate } from '../expression/compile.ts';
import { differentiate } from '../expression/differentiate.ts';
import type { Expression } from '../expression/tree.ts';
import type { Matrix, Point } from '../numerics/geometry.ts';
import type { Evaluator, Model, System } from '../model/types.ts';
import type { RightHandSide } from './dop853.ts';
import { exponential } from './exponential.ts';
import type { Linearisable } from './radau.ts';
import { LOG_LEAST, LOG_TINY, stageLoopTemplate } from './stage-loop.ts';

function divergenceOf({ equations, variables }: Model): Expression {
  return add(differentiate(equations[0], variables[0]), differentiate(equations[1], variables[1]));
}

const scratch = /* @__PURE__ */ new Float64Array(7);

const ratesOf = ({ equations, perCapita }: System) =>
  equations.map((equation, i) => perCapita[i] ?? equation);

/**
 * A system in the unknowns that are integrated. A population, which is a variable v with an invariant axis, becomes
 * log|v|, so that it never crosses the axis and keeps its relative accuracy however small it gets. While the
 * populations are positive and of ordinary size, √v does as well in as few steps, and needs no exponentials.
 */
export class Coordinates implements RightHandSide, Linearisable {
  /** After the places that the method uses come the side of its axis that each variable starts on, and `inLogs`. */
  readonly input = new Float64Array(9);
  readonly output = new Float64Array(3);
  readonly stages?: Evaluator;
  readonly isPopulation: [boolean, boolean];
  private readonly state = new Float64Array(3);
  private readonly rates?: Evaluator;
  private linearised?: Evaluator;
  private readonly system: System;
  private readonly withDivergence: boolean;

  constructor(system: System, start: Point, withDivergence: boolean) {
    const { perCapita } = system;
    this.system = system;
    this.withDivergence = withDivergence;
    this.isPopulation = [perCapita[0] !== null, perCapita[1] !== null];
    this.input[6] = Math.sign(start[0]);
    this.input[7] = Math.sign(start[1]);
    const key = withDivergence ? 'rates and divergence' : 'rates';
    const build = (model: Model) => [...ratesOf(system), ...(withDivergence ? [divergenceOf(model)] : [])];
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
    const { input, output, isPopulation, inLogs } = this;
    this.rates!(this.stateAt(input[0], input[1], input[2]), output);
    for (let i = 0; i < 2; i++) {
      if (isPopulation[i]) output[i] = inLogs ? input[6 + i] && output[i] : 0.5 * input[i] * output[i];
    }
  }

  /** Only for logarithms, which the implicit method always uses: beside its other work they cost nothing. */
  linearise(u: number, v: number, time: number, out: Float64Array): void {
    this.lineariseAt(this.stateAt(u, v, time), out);
  }

  /** The Jacobian that the implicit method would meet at a point. */
  jacobianAt(x: number, y: number, time: number): Matrix {
    const { state } = this;
    state[0] = x;
    state[1] = y;
    state[2] = time;
    this.lineariseAt(state, scratch);
    return [scratch[3], scratch[4], scratch[5], scratch[6]];
  }

  private lineariseAt(state: Float64Array, out: Float64Array): void {
    const { system, isPopulation, input, withDivergence } = this;
    this.linearised ??= system.evaluator(`linearised ${withDivergence}`, (model) => {
      const rates = ratesOf(system);
      const slopes = rates.flatMap((rate) =>
        model.variables.map((by, j) => mul(isPopulation[j] ? name(by) : num(1), differentiate(rate, by))),
      );
      return [...rates, withDivergence ? divergenceOf(model) : num(0), ...slopes];
    });
    this.linearised(state, out);
    for (let i = 0; i < 2; i++) {
      // A population at zero stays there.
      if (isPopulation[i] && !input[6 + i])
        out[i] = out[3 + 2 * i] = out[4 + 2 * i] = out[3 + i] = out[5 + i] = 0;
    }
  }

  private stateAt(u: number, v: number, time: number): Float64Array {
    const { state, isPopulation, inLogs } = this;
    // Where both populations are tiny only their ratio still matters, and underflow would turn it into 0/0.
    const lift = inLogs && isPopulation[0] && isPopulation[1] ? Math.max(0, LOG_TINY - Math.max(u, v)) : 0;
    for (let i = 0; i < 2; i++) {
      const unknown = i ? v : u;
      state[i] = this.toValue(i, inLogs && isPopulation[i] ? Math.max(unknown + lift, LOG_LEAST) : unknown);
    }
    state[2] = time;
    return state;
  }
}
