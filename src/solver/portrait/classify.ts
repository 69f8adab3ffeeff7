import { firstLyapunov, sureValue } from './lyapunov.ts';
import type { Complex, Matrix, Point } from '../numerics/geometry.ts';
import { determinant, eigenvalues, eigenvector, traceOf } from '../numerics/linear.ts';
import type { System } from '../model/types.ts';
import { roundingError } from '../expression/rounding.ts';
import type { Zero } from './newton.ts';
import { jacobianOf } from './zeros.ts';

type EquilibriumKind = 'saddle' | `${'stable' | 'unstable'} ${'node' | 'focus'}` | 'non-hyperbolic';

type EquilibriumDetail =
  'saddle-node' | 'cusp' | 'centre' | `${'stable' | 'unstable'} weak focus` | 'degenerate' | 'not smooth';

export interface Equilibrium {
  point: Point;
  kind: EquilibriumKind;
  eigenvalues: [Complex, Complex];
  jacobian: Matrix;
  /** A finer name for a non-hyperbolic equilibrium. */
  detail?: EquilibriumDetail;
}

/** A sum this small beside its terms counts as zero. */
const CANCELLATION = 1e-9;

const sum = (terms: number[]) => terms.reduce((total, term) => total + term, 0);
const cancels = (terms: number[]) => !(Math.abs(sum(terms)) > CANCELLATION * sum(terms.map(Math.abs)));

/** The terms of `row` · D²f(direction, direction), the field's second derivative at a point. */
function curvatureTerms(system: System, at: Point, row: Point, direction: Point): number[] {
  const { variables } = system.model;
  return [0, 1, 2, 3].flatMap((choice) => {
    const [first, second] = [choice & 1, choice >> 1];
    const weight = direction[first] * direction[second];
    const [f, g] = system.derivative(...[variables[first], variables[second]].sort())(...at);
    return [weight * row[0] * f, weight * row[1] * g];
  });
}

/** Names an equilibrium with eigenvalues ±iω by the sign of its first Lyapunov coefficient. */
function nameRotation(system: System, at: Point): EquilibriumDetail {
  const lyapunov = firstLyapunov(system, at);
  if (!lyapunov || sureValue(lyapunov) === 0) return 'centre';
  return lyapunov.value < 0 ? 'stable weak focus' : 'unstable weak focus';
}

/** Whether the field has a quadratic term along the Jacobian's null direction. */
function folds(system: System, { point, error }: Zero, [a, b, c, d]: Matrix): boolean {
  const direction = eigenvector([a, b, c, d], 0);
  const termsAt = (at: Point) => curvatureTerms(system, at, eigenvector([a, c, b, d], 0), direction);
  const terms = termsAt(point);
  const moved: Point = [point[0] + error[0], point[1] + error[1]];
  const doubt = Math.abs(sum(termsAt(moved)) - sum(terms));
  return !cancels(terms) && Math.abs(sum(terms)) > doubt;
}

/** How far each entry of the Jacobian may be off, through rounding and the error of the point. */
function jacobianError(system: System, { point: [x, y], error }: Zero, jacobian: Matrix): number[] {
  const rounding = new Float64Array(4);
  system.evaluator('jacobian noise', ({ equations, variables }) =>
    jacobianOf(equations, variables).map(roundingError),
  )(Float64Array.of(x, y, 0), rounding);
  const moved = [system.jacobian(x + error[0], y), system.jacobian(x, y + error[1])];
  return jacobian.map(
    (entry, index) => (rounding[index] || 0) + sum(moved.map((other) => Math.abs(other[index] - entry) || 0)),
  );
}

/**
 * The kind of an equilibrium. A determinant or trace counts as zero only when it lies within its own
 * error, so no scale of state or time enters.
 */
export function classify(system: System, zero: Zero): Equilibrium {
  const { point } = zero;
  const jacobian = system.jacobian(...point).map((entry) => entry + 0) as Matrix;
  const nonHyperbolic = (detail: EquilibriumDetail, real: number, imaginary = 0): Equilibrium => ({
    point,
    kind: 'non-hyperbolic',
    eigenvalues: [
      [Math.min(real, 0), 0 - imaginary],
      [Math.max(real, 0), imaginary],
    ],
    jacobian,
    detail,
  });
  if (!jacobian.every(Number.isFinite)) return { ...nonHyperbolic('not smooth', 0), jacobian: [0, 0, 0, 0] };

  const [a, b, c, d] = jacobian.map(Math.abs);
  const errors = jacobianError(system, zero, jacobian);
  const [offA, offB, offC, offD] = errors;
  const productError = offA * (d + offD) + a * offD + offB * (c + offC) + b * offC;
  const [trace, product] = [traceOf(jacobian), determinant(jacobian)];
  const traceless = Math.abs(trace) <= offA + offD;

  if (Math.abs(product) <= productError) {
    const sure = jacobian.map((entry, index) => (Math.abs(entry) > errors[index] ? entry : 0)) as Matrix;
    const fold = sure.some(Boolean) && folds(system, zero, sure);
    return nonHyperbolic(fold ? (traceless ? 'cusp' : 'saddle-node') : 'degenerate', traceless ? 0 : trace);
  }
  if (traceless && product > 0) return nonHyperbolic(nameRotation(system, point), 0, Math.sqrt(product));

  let values = eigenvalues(jacobian);
  const difference = Math.abs(jacobian[0] - jacobian[3]);
  // A repeated eigenvalue makes a node, even when rounding gives it an imaginary part.
  const repeated = values[1][1] ** 2 <= difference * (offA + offD) + offB * c + b * offC;
  if (repeated)
    values = [
      [values[0][0], 0],
      [values[1][0], 0],
    ];
  const kind: EquilibriumKind =
    product < 0 ? 'saddle' : `${trace < 0 ? 'stable' : 'unstable'} ${repeated ? 'node' : 'focus'}`;
  return { point, kind, eigenvalues: values, jacobian };
}
