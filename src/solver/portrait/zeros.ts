import { differentiate } from '../expression/differentiate.ts';
import type { Expression } from '../expression/tree.ts';
import { span, type Bounds, type Point } from '../geometry.ts';
import type { System } from '../model/types.ts';
import { roundingError } from '../rounding.ts';
import { gradedSamples } from '../sampling.ts';
import { newton, sharpen, type Equations, type Zero } from './newton.ts';

const CELLS = 36;
/** Past this many zeros they form a curve or a lattice, and are not searched for close neighbours. */
const MAX_SURROUNDED = 24;

export function jacobianOf(pair: Expression[], variables: string[]): Expression[] {
  return pair.flatMap((expression) => variables.map((by) => differentiate(expression, by)));
}

/** Compiles the equations `pair` = 0, once for each model. */
export function equationsOf(system: System, pair: Expression[]): Equations {
  const key = JSON.stringify(pair);
  return {
    values: system.evaluator(key, ({ variables }) => [...pair, ...jacobianOf(pair, variables)]),
    noise: system.evaluator(`${key} noise`, () => pair.map(roundingError)),
  };
}

/** Adds a zero to a list, unless it cannot be told from one there; then the surer of the two stays. */
export function addZero(zeros: Zero[], zero: Zero): void {
  const { point, error } = zero;
  const index = zeros.findIndex(
    (other) =>
      Math.abs(other.point[0] - point[0]) <= other.error[0] + error[0] &&
      Math.abs(other.point[1] - point[1]) <= other.error[1] + error[1],
  );
  if (index < 0) zeros.push(zero);
  else if (error.every((size, axis) => size <= zeros[index].error[axis])) zeros[index] = zero;
}

/** The grid cells, as centre and size, in which both functions may vanish. */
function likelyCells({ values }: Equations, bounds: Bounds): [Point, Point][] {
  const xs = gradedSamples(bounds.x, CELLS, [0], 6);
  const ys = gradedSamples(bounds.y, CELLS, [0], 6);
  const gaps = (samples: number[]) =>
    samples.map((at, index) => Math.max(at - (samples[index - 1] ?? at), (samples[index + 1] ?? at) - at));
  const [widths, heights] = [gaps(xs), gaps(ys)];
  const state = new Float64Array(3);
  const out = new Float64Array(6);
  // Four bits a node: near it f may be ≥ 0, f may be ≤ 0, and the same for g.
  const signs = new Uint8Array(xs.length * ys.length);
  const cells: [Point, Point][] = [];
  for (let row = 0, node = 0; row < ys.length; row++) {
    for (let column = 0; column < xs.length; column++, node++) {
      state[0] = xs[column];
      state[1] = ys[row];
      values(state, out);
      for (let which = 0; which < 2; which++) {
        const byX = Math.abs(out[2 + 2 * which]) * widths[column];
        const change = 0.5 * (byX + Math.abs(out[3 + 2 * which]) * heights[row]) || 0;
        signs[node] |= ((out[which] >= -change ? 1 : 0) | (out[which] <= change ? 2 : 0)) << (2 * which);
      }
      if (row === 0 || column === 0) continue;
      const below = node - xs.length;
      if ((signs[node] | signs[node - 1] | signs[below] | signs[below - 1]) !== 15) continue;
      const [width, height] = [xs[column] - xs[column - 1], ys[row] - ys[row - 1]];
      cells.push([
        [xs[column] - 0.47 * width, ys[row] - 0.43 * height],
        [width, height],
      ]);
    }
  }
  return cells;
}

/** The solutions of two equations in a window, edges included, each once. */
export function findZeros(equations: Equations, bounds: Bounds): Zero[] {
  const zeros: Zero[] = [];
  const ranges = [bounds.x, bounds.y];
  const searchFrom = (start: Point, reach: Point) => {
    const zero = newton(equations, start, reach, bounds);
    const inWindow = zero?.point.every(
      (at, axis) => at >= ranges[axis][0] - zero.error[axis] && at <= ranges[axis][1] + zero.error[axis],
    );
    if (zero && inWindow) addZero(zeros, zero);
  };
  for (const [centre, size] of likelyCells(equations, bounds)) searchFrom(centre, size);

  // Zeros that share a cell hide one another, so look round each at ever smaller distances.
  for (let index = 0; index < zeros.length && zeros.length <= MAX_SURROUNDED; index++) {
    const [x, y] = zeros[index].point;
    for (let share = 1 / CELLS; share > 1e-7; share /= 2.5) {
      const [dx, dy] = [share * span(bounds.x), share * span(bounds.y)];
      for (const side of [-1, 1]) {
        searchFrom([x + side * dx, y], [dx, dy]);
        searchFrom([x, y + side * dy], [dx, dy]);
      }
    }
  }
  return zeros.map((zero) => sharpen(equations, zero));
}
