import type { CodeTemplate } from '../expression/compile.ts';
import type { Expression } from '../expression/tree.ts';
import type { Bounds, Matrix, Point, Range } from '../numerics/geometry.ts';

/** When `condition` crosses zero (upward for 1, downward for −1, either way for 0), the resets apply in order. */
export interface ModelEvent {
  direction: -1 | 0 | 1;
  condition: Expression;
  resets: { name: string; value: Expression }[];
}

/** The low and the high edge of a variable's range; null where the text leaves one out. */
export type GivenEdges = [low: number | null, high: number | null];

/** What a model's text says, as plain data. Functions and named expressions are written out in place. */
export interface Model {
  kind: 'flow' | 'map';
  /** Only for a model of one variable. Its second variable is then an idle one, named `_`, which stays at 0. */
  dimension?: 1;
  variables: [string, string];
  equations: [Expression, Expression];
  parameters: Record<string, number>;
  start: Point;
  bounds: Bounds;
  /** False when the text leaves an edge of the window out, so that `bounds` holds a default. */
  boundsGiven: boolean;
  /** Then this holds that default, and each variable's given edges. With `widens`, a fitted window may pass them. */
  openWindow?: { standIn: Bounds; given: GivenEdges[]; widens: boolean };
  /** The `aux` quantities: for showing, with no part in the equations. */
  auxiliaries: { name: string; value: Expression }[];
  /** The `total` option: how long to run, in time or in steps of a map. */
  duration?: number;
  events: ModelEvent[];
  /** What the reader took a doubtful part of the text to mean, in sentences. */
  notes?: string[];
}

/**
 * Compiled expressions: reads x, y, t from `state` and writes one value an expression into `out`.
 * Typed arrays keep the numbers unboxed when the call is not inlined.
 */
export type Evaluator = (state: Float64Array, out: Float64Array) => void;

/** A model with values for its parameters. It never changes: `with` makes another, and compiles nothing anew. */
export interface System {
  readonly model: Model;
  readonly parameters: Readonly<Record<string, number>>;
  /** The model's equations in the form to compute with, in which a removable 0/0 has its value and its derivatives. */
  readonly equations: [Expression, Expression];
  /** False when the equations mention time. */
  readonly autonomous: boolean;
  /**
   * For each variable v whose equation can be put in the form v′ = v·r, the per-capita rate r; otherwise null.
   * The axis v = 0 is then invariant.
   */
  readonly perCapita: [Expression | null, Expression | null];
  with(changes: Record<string, number>): System;
  field(x: number, y: number, t?: number): Point;
  jacobian(x: number, y: number, t?: number): Matrix;
  /** An exact partial derivative of the field, by variables and parameters: `derivative('x', 'x', 'a')`. */
  derivative(...names: string[]): (x: number, y: number) => Point;
  /**
   * Compiles expressions in the model's names, for inner loops. `build` runs once for each model and `key`,
   * so later calls, on this system or one made by `with`, only bind the parameters.
   */
  evaluator(key: string, build: (model: Model) => Expression[], template?: CodeTemplate): Evaluator;
  /** One expression in the model's names as a plain function. */
  scalar(expression: Expression): (x: number, y: number, t?: number) => number;
}

/** A parameter, and the range over which it varies. */
export interface Scan {
  name: string;
  range: Range;
}
