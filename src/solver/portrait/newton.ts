import { span, type Bounds, type Matrix, type Point } from '../numerics/geometry.ts';
import { determinant, solve } from '../numerics/linear.ts';
import type { Evaluator } from '../model/types.ts';

/** Two equations f = g = 0 in the plane. */
export interface EquationPair {
  /** Writes f, g and then their Jacobian, row by row. */
  values: Evaluator;
  /** The same with fewer digits, where that is much cheaper. */
  roughValues?: Evaluator;
  /** Writes how large f and g can be through rounding alone. */
  noise: Evaluator;
}

export interface Zero {
  point: Point;
  /** How far off each coordinate may be. It is large at a repeated root. */
  error: Point;
}

const MAX_STEPS = 200;
const MAX_SETBACKS = 16;
/** Near a root of multiplicity m, Newton's step is only 1/m of the way there. */
const ERROR_FACTOR = 12;
/** The error, as a share of the window, of a root at which the Jacobian gives no better bound. */
const MAX_ERROR = 5e-4;
/** A determinant this small beside its own terms is rounding. */
const SINGULAR_DETERMINANT = 1e-15;
/** A step this short, in units of the reach, shows that the point is on the curve already. */
const ON_CURVE = 1e-9;
/** A step this short, in units of the reach, leads nowhere. */
const STALLED_STEP = 1e-20;
/** A root with a smaller relative error is not repeated. */
const SIMPLE_ROOT_ERROR = 1e-11;
/** Refining a double root ends in steps shorter than this share of its error. */
const CONVERGED_STEP = 1e-6;
/** The share of its error that a refined double root keeps. */
const REFINED_ERROR = 1e-4;

export const SIDES: Point[] = [
  [-1, 0],
  [0, -1],
  [1, 0],
  [0, 1],
];

const state = /* @__PURE__ */ new Float64Array(3);
const values = /* @__PURE__ */ new Float64Array(6);
const noise = /* @__PURE__ */ new Float64Array(2);

/** Whether both equations hold to rounding. It leaves their values in the buffers above. */
function holdAt(equations: EquationPair, x: number, y: number): boolean {
  state[0] = x;
  state[1] = y;
  equations.values(state, values);
  equations.noise(state, noise);
  return (
    Math.abs(values[0]) <= (noise[0] || 0) &&
    Math.abs(values[1]) <= (noise[1] || 0) &&
    Number.isFinite(values[0] + values[1])
  );
}

const sizeOf = (step: Point, reach: Point) =>
  Math.max(Math.abs(step[0] / reach[0]), Math.abs(step[1] / reach[1]));

/** The shortest step, in units of `reach`, onto the curve on which one equation holds. */
function stepOnto(row: number, [width, height]: Point): Point {
  const [byX, byY] = [values[2 + 2 * row] * width, values[3 + 2 * row] * height];
  const share = values[row] && values[row] / (byX ** 2 + byY ** 2);
  return [share * byX * width, share * byY * height];
}

/** Newton's step, or where the Jacobian is singular the step onto the farther curve. */
function newtonStep(reach: Point): Point {
  const jacobian: Matrix = [values[2], values[3], values[4], values[5]];
  if (Math.abs(determinant(jacobian)) > SINGULAR_DETERMINANT * Math.abs(values[2] * values[5])) {
    return solve(jacobian, [values[0], values[1]]);
  }
  const [first, second] = [stepOnto(0, reach), stepOnto(1, reach)];
  return sizeOf(first, reach) > sizeOf(second, reach) ? first : second;
}

/**
 * Newton's method from `start`, with steps no longer at first than `reach` in each coordinate.
 * A coordinate that cannot be told from zero comes back as exactly zero.
 */
export function newton(equations: EquationPair, start: Point, reach: Point, bounds: Bounds): Zero | null {
  let [x, y] = start;
  let [lastX, lastY, lastSize] = [0, 0, Infinity];
  let limit = 1;
  let found = holdAt(equations, x, y);
  // Where the two curves run nearly parallel, Newton's step is only sound from a point on one of them.
  for (let steps = 0; !found && steps < 8 && sizeOf(newtonStep(reach), reach) > 0.5; steps++) {
    const step = stepOnto(1, reach);
    const size = sizeOf(step, reach);
    if (!(size > ON_CURVE && size < Infinity)) break;
    const share = Math.min(1, 0.3 / size);
    found = holdAt(equations, (x -= share * step[0]), (y -= share * step[1]));
  }
  for (let steps = 0, setbacks = 0; !found && steps < MAX_STEPS; steps++) {
    const step = newtonStep(reach);
    const u = step[0] / reach[0];
    const v = step[1] / reach[1];
    const size = sizeOf(step, reach);
    if (size < STALLED_STEP || (!(size < Math.min(limit, lastSize)) && ++setbacks > MAX_SETBACKS)) break;
    if (Number.isFinite(size)) {
      if (size > limit) limit *= u * lastX + v * lastY < 0 ? 0.5 : 1.2;
      const share = Math.min(1, limit / size);
      lastX = share * u;
      lastY = share * v;
      lastSize = size;
    } else {
      // The last step left the domain: undo it, and take half.
      [lastX, lastY] = [lastX / 2, lastY / 2];
      x += 2 * lastX * reach[0];
      y += 2 * lastY * reach[1];
    }
    x -= lastX * reach[0];
    y -= lastY * reach[1];
    found = holdAt(equations, x, y);
  }
  return boundError(equations, [x, y], found, bounds);
}

/**
 * Whether the Jacobian at a zero still tells the equations' values a distance `reach` away on every side. So far
 * out, and so nearer too, they have not begun to bend back towards another zero.
 */
export function isLinearAround(equations: EquationPair, [x, y]: Point, reach: Point): boolean {
  holdAt(equations, x, y);
  const jacobian: Matrix = [values[2], values[3], values[4], values[5]];
  return SIDES.every(([across, up]) => {
    holdAt(equations, x + across * reach[0], y + up * reach[1]);
    const offset = solve(jacobian, [values[0], values[1]]);
    return Math.abs(offset[0] / reach[0] - across) + Math.abs(offset[1] / reach[1] - up) < 0.02;
  });
}

/** Bounds the error of the point last evaluated, and moves it onto an axis that lies within it. */
function boundError(equations: EquationPair, [x, y]: Point, found: boolean, bounds: Bounds): Zero | null {
  const offF = Math.abs(values[0]) + (noise[0] || 0);
  const offG = Math.abs(values[1]) + (noise[1] || 0);
  const divisor = Math.abs(values[2] * values[5] - values[3] * values[4]);
  const bounded = (spread: number, most: number) => {
    const error = (ERROR_FACTOR * spread) / divisor;
    return error < most ? error : most;
  };
  const errorX = bounded(Math.abs(values[5]) * offF + Math.abs(values[3]) * offG, MAX_ERROR * span(bounds.x));
  const errorY = bounded(Math.abs(values[4]) * offF + Math.abs(values[2]) * offG, MAX_ERROR * span(bounds.y));
  const [nearX, nearY] = [Math.abs(x) <= errorX, Math.abs(y) <= errorY];
  if (nearX && nearY && holdAt(equations, 0, 0)) return { point: [0, 0], error: [0, 0] };
  if (nearX && holdAt(equations, 0, y)) return { point: [0, y], error: [0, errorY] };
  if (nearY && holdAt(equations, x, 0)) return { point: [x, 0], error: [errorX, 0] };
  return found ? { point: [x, y], error: [errorX, errorY] } : null;
}

/**
 * Places a repeated root to rounding, where Newton's method leaves half the digits wrong: it is a
 * simple root of one equation together with det J = 0. Any other root comes back as it is.
 */
export function refineRepeatedRoot(equations: EquationPair, zero: Zero): Zero {
  const { point, error } = zero;
  if (error.every((size, axis) => size <= SIMPLE_ROOT_ERROR * Math.abs(point[axis]))) return zero;
  const reach: Point = [error[0] || error[1], error[1] || error[0]];
  const [dx, dy] = reach.map((size) => size / 500);
  const determinantAt = (x: number, y: number) => {
    holdAt(equations, x, y);
    return values[2] * values[5] - values[3] * values[4];
  };
  for (const row of [0, 1]) {
    let [x, y] = point;
    let settled = true;
    for (let steps = 0; steps < 12; steps++) {
      const byX = (determinantAt(x + dx, y) - determinantAt(x - dx, y)) / (2 * dx);
      const byY = (determinantAt(x, y + dy) - determinantAt(x, y - dy)) / (2 * dy);
      const residual = determinantAt(x, y);
      const matrix: Matrix = [values[2 + 2 * row], values[3 + 2 * row], byX, byY];
      const step = solve(matrix, [values[row], residual]);
      [x, y] = [x - step[0], y - step[1]];
      if (steps > 1 && sizeOf(step, reach) > CONVERGED_STEP) settled = false;
    }
    const close = Math.abs(x - point[0]) <= error[0] && Math.abs(y - point[1]) <= error[1];
    if (!close || !holdAt(equations, x, y)) continue;
    // Beyond a double root these steps converge slowly too, and the error stands.
    const gain = settled ? REFINED_ERROR : 1;
    return { point: [x, y], error: [gain * error[0], gain * error[1]] };
  }
  return zero;
}
