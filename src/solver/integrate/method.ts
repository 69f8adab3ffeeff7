/** One step of a Runge–Kutta method and its interpolant, for two unknowns and a third rate that is only summed. */
export interface Method {
  /** The step runs from `time` to `time + size`, and from (u0, v0) to (u1, v1). */
  readonly time: number;
  size: number;
  readonly u0: number;
  readonly v0: number;
  readonly u1: number;
  readonly v1: number;
  /** The estimate of the error grows as this power of the size. */
  readonly errorOrder: number;
  /** Places the start of the next step. */
  begin(time: number, u: number, v: number): void;
  /** Starts the next step where this one ends. */
  moveOn(): void;
  /** Tries a step of the current `size`. */
  step(): void;
  /** Makes the step a straight line with the given slopes. */
  coast(uRate: number, vRate: number): void;
  startRate(component: number): number;
  /** The step's error as a multiple of the error allowed in each unknown; NaN where a rate is not finite. */
  error(uAllowed: number, vAllowed: number): number;
  /** How much a component changes over the whole step. */
  change(component: number): number;
  /** How much a component has changed after a fraction of the step. */
  changeAt(component: number, fraction: number): number;
}
