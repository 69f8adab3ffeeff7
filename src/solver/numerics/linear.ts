import type { Complex, Matrix, Point } from './geometry.ts';

const SQUARE_OVERFLOWS = 1e150;

export function traceOf([a, , , d]: Matrix): number {
  return a + d;
}

export function determinant(matrix: Matrix): number {
  return matrix[0] * matrix[3] - matrix[1] * matrix[2];
}

export function product([a, b, c, d]: Matrix, [e, f, g, h]: Matrix): Matrix {
  return [a * e + b * g, a * f + b * h, c * e + d * g, c * f + d * h];
}

/** Both eigenvalues, in order of real part and then of imaginary part. */
export function eigenvalues(matrix: Matrix): [Complex, Complex] {
  const [a, b, c, d] = matrix;
  const size = Math.max(Math.abs(b), Math.abs(c), Math.abs(a - d));
  if (size > SQUARE_OVERFLOWS && size < Infinity && b * c !== 0) {
    const scaled = eigenvalues([a / size, b / size, c / size, d / size]);
    return scaled.map(([re, im]) => [re * size, im * size]) as [Complex, Complex];
  }
  const mean = (a + d) / 2;
  const discriminant = ((a - d) / 2) ** 2 + b * c;
  const root = Math.sqrt(Math.abs(discriminant));
  if (discriminant < 0) {
    return [
      [mean, -root],
      [mean, root],
    ];
  }
  // The product of the two gives the smaller one without cancellation.
  const larger = mean < 0 ? mean - root : mean + root;
  const pair = b * c === 0 ? [a, d] : [larger, larger && determinant(matrix) / larger];
  // Adding zero turns −0 into 0.
  return [
    [Math.min(...pair) + 0, 0],
    [Math.max(...pair) + 0, 0],
  ];
}

/** A unit eigenvector for a real eigenvalue; (1, 0) when every direction is one. */
export function eigenvector([a, b, c, d]: Matrix, value: number): Point {
  // Either row gives it. Use the one whose diagonal entry loses fewer digits to the subtraction.
  const first = Math.abs(value - a);
  const second = Math.abs(value - d);
  const useFirst = first === second ? Math.abs(b) >= Math.abs(c) : first > second;
  const [x, y] = useFirst ? [b, value - a] : [value - d, c];
  const length = Math.hypot(x, y);
  return length === 0 ? [1, 0] : [x / length, y / length];
}

/** The point that `matrix` sends to `image`. It is not finite when the matrix is singular. */
export function solve(matrix: Matrix, image: Point): Point {
  const divisor = determinant(matrix);
  return [
    (matrix[3] * image[0] - matrix[1] * image[1]) / divisor,
    (matrix[0] * image[1] - matrix[2] * image[0]) / divisor,
  ];
}

/** The rate at which the fastest disturbance grows, forward (1) or backward (−1) in time. Negative if all decay. */
export function fastestGrowth([a, b, c, d]: Matrix, timeDirection: number): number {
  const mean = (timeDirection * (a + d)) / 2;
  const spread = Math.sqrt(Math.max(0, ((a - d) / 2) ** 2 + b * c));
  // The product of the eigenvalues gives a slow rate beside a fast decay without cancellation.
  return mean < 0 && spread > 0 ? (a * d - b * c) / (mean - spread) : mean + spread;
}
