import { between, type Complex, type Matrix, type Point } from '../numerics/geometry.ts';
import { determinant, eigenvalues, traceOf } from '../numerics/linear.ts';
import type { System } from '../model/types.ts';
import type { EquilibriumBranch } from './types.ts';

/** Near a double eigenvalue the pair moves as a square root, so the place where they meet needs a point of its own. */
function meeting(from: Matrix, to: Matrix): Complex | null {
  const [before, after] = [from, to].map((matrix): Point => {
    const mean = traceOf(matrix) / 2;
    return [mean, mean ** 2 - determinant(matrix)];
  });
  if (!(before[1] * after[1] < 0)) return null;
  return [between(before, after, before[1] / (before[1] - after[1]))[0], 0];
}

/** The paths of the two eigenvalues along a branch of equilibria, from its end at which the parameter `name` is lower. */
export function eigenvaluePaths(
  system: System,
  name: string,
  { samples }: Pick<EquilibriumBranch, 'samples'>,
): [Complex[], Complex[]] {
  const falling = samples.length > 1 && samples[0].value > samples.at(-1)!.value;
  const pairs = (falling ? [...samples].reverse() : samples)
    .map(({ value, point }) => system.with({ [name]: value }).jacobian(...point))
    .filter((matrix) => matrix.every(Number.isFinite))
    .flatMap((matrix, index, all) => {
      const double = index > 0 && meeting(all[index - 1], matrix);
      return double ? [[double, double], eigenvalues(matrix)] : [eigenvalues(matrix)];
    });
  return [pairs.map(([first]) => first), pairs.map(([, second]) => second)];
}
