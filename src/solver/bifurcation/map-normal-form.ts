import type { PlaneMap } from '../discrete/map.ts';
import type { Matrix, Point } from '../numerics/geometry.ts';
import { eigenvector, solve } from '../numerics/linear.ts';

const DIFFERENCE_STEP = 1e-3;

const times = ([a, b, c, d]: number[], [x, y]: Point): Point => [a * x + b * y, c * x + d * y];

/**
 * The coefficients of u ↦ μu + quadratic·u² + cubic·u³ on the centre manifold of a fixed point with the multiplier
 * μ = ±1, from differences of the Jacobian. Lengths are in the given `units`. For μ = −1 the cubic one is that of the
 * normal form (Kuznetsov, Elements of Applied Bifurcation Theory, section 5.4), and is positive at a supercritical flip.
 */
export function centreCoefficients(
  map: PlaneMap,
  [x, y]: Point,
  [width, height]: number[],
  multiplier: 1 | -1,
): { quadratic: number; cubic: number } {
  const jacobianAt = ([u, v]: Point, step: number): Matrix => {
    const [a, b, c, d] = map.jacobian([x + step * u * width, y + step * v * height]);
    return [a, (b * height) / width, (c * width) / height, d];
  };
  const here = jacobianAt([0, 0], 0);
  const [a, b, c, d] = here;
  const right = eigenvector(here, multiplier);
  const left = eigenvector([a, c, b, d], multiplier);
  const project = ([u, v]: Point) => (left[0] * u + left[1] * v) / (left[0] * right[0] + left[1] * right[1]);
  const [ahead, behind] = [jacobianAt(right, DIFFERENCE_STEP), jacobianAt(right, -DIFFERENCE_STEP)];
  const slope = ahead.map((entry, index) => (entry - behind[index]) / (2 * DIFFERENCE_STEP));
  const bend = ahead.map((entry, index) => (entry - 2 * here[index] + behind[index]) / DIFFERENCE_STEP ** 2);
  const square = times(slope, right);
  // For μ = 1, I − J is singular: only the part along the other eigenvector bends the manifold.
  const offset =
    multiplier < 0
      ? solve([1 - a, -b, -c, 1 - d], square)
      : (square.map((part, axis) => (part - project(square) * right[axis]) / (2 - a - d)) as Point);
  return {
    quadratic: project(square) / 2,
    cubic: project(times(bend, right)) / 6 + project(times(slope, offset)) / 2,
  };
}
