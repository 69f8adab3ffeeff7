// What a linear map does to the plane, step by step.
import type { Matrix, Point } from '../numerics/geometry.ts';
import { eigenvalues } from '../numerics/linear.ts';

/**
 * The map with this trace and determinant that has no shear: it turns and scales the plane, or it scales each axis by
 * one multiplier, the lesser across.
 */
export function plainestMap(trace: number, determinant: number): Matrix {
  const [[first], [second, imaginary]] = eigenvalues([trace, -determinant, 1, 0]);
  return [first, -imaginary, imaginary, second];
}

/** A share of one step, as a·I + b·J. A turn goes round, and a flip passes through the fixed point. */
function partOfStep(matrix: Matrix, share: number): [a: number, b: number] {
  const [, [real, imaginary]] = eigenvalues(matrix);
  if (!imaginary) return [1 - share, share];
  const size = Math.hypot(real, imaginary) ** share;
  const angle = share * Math.atan2(imaginary, real);
  const b = (size * Math.sin(angle)) / imaginary;
  return [size * Math.cos(angle) - b * real, b];
}

/** Where a linear map takes points in a number of steps, which need not be whole. */
export function afterSteps(matrix: Matrix, steps: number): (point: Point) => Point {
  const step = ([x, y]: Point): Point => [matrix[0] * x + matrix[1] * y, matrix[2] * x + matrix[3] * y];
  const [a, b] = partOfStep(matrix, steps % 1);
  return (start) => {
    let point = start;
    for (let done = 1; done <= steps; done++) point = step(point);
    const next = step(point);
    return [a * point[0] + b * next[0], a * point[1] + b * next[1]];
  };
}
