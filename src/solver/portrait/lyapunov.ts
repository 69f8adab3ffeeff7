import type { Complex, Point } from '../numerics/geometry.ts';
import type { System } from '../model/types.ts';

export type ComplexVector = [Complex, Complex];

/** Each step of Kuznetsov's formula, where A is the Jacobian and B, C hold the second and third derivatives. */
export interface Lyapunov {
  frequency: number;
  /** Aq = iωq and ⟨q, q⟩ = 1, with a real and positive first entry. */
  q: ComplexVector;
  /** Aᵀp = −iωp and ⟨p, q⟩ = 1, where the first argument is conjugated. */
  p: ComplexVector;
  forms: {
    /** B(q, q) */
    square: ComplexVector;
    /** B(q, q̄) */
    mixed: ComplexVector;
    /** C(q, q, q̄) */
    cubic: ComplexVector;
    /** A⁻¹B(q, q̄) */
    solvedMixed: ComplexVector;
    /** (2iω − A)⁻¹B(q, q) */
    solvedSquare: ComplexVector;
  };
  /** ⟨p, C(q, q, q̄)⟩, −2⟨p, B(q, solvedMixed)⟩ and ⟨p, B(q̄, solvedSquare)⟩. */
  terms: [Complex, Complex, Complex];
  /** The real part of the terms' sum, over 2ω. */
  value: number;
  /** A value no larger than this cannot be told from zero. */
  error: number;
}

/** A coefficient this small beside its terms counts as zero. */
const CANCELLATION = 1e-9;

const times = (u: Complex, v: Complex): Complex => [u[0] * v[0] - u[1] * v[1], u[0] * v[1] + u[1] * v[0]];
const plus = (u: Complex, v: Complex): Complex => [u[0] + v[0], u[1] + v[1]];
const conjugate = (vector: ComplexVector) => vector.map(([re, im]) => [re, -im]) as ComplexVector;
const pairing = (u: ComplexVector, v: ComplexVector) => plus(times(u[0], v[0]), times(u[1], v[1]));

/** The field's derivatives of one order: entry k is taken k times by the second variable. */
function derivativesOf(system: System, point: Point, order: number): Point[] {
  return Array.from({ length: order + 1 }, (_, k) => {
    const names = Array.from({ length: order }, (_, index) => system.model.variables[+(index >= order - k)]);
    return system.derivative(...names)(...point);
  });
}

/** The multilinear form with these derivatives, applied to the vectors. */
function form(derivatives: Point[], [first, ...rest]: ComplexVector[]): ComplexVector {
  if (!first) return derivatives[0].map((value) => [value, 0]) as ComplexVector;
  const [byX, byY] = [form(derivatives, rest), form(derivatives.slice(1), rest)];
  return [pairing(first, [byX[0], byY[0]]), pairing(first, [byX[1], byY[1]])];
}

/**
 * The first Lyapunov coefficient at a Hopf point, from exact derivatives. Any trace is first taken off the
 * Jacobian. Null when its eigenvalues are real or a derivative does not exist.
 */
export function firstLyapunov(system: System, point: Point): Lyapunov | null {
  const [first, b, c, last] = system.jacobian(...point);
  const a = (first - last) / 2;
  const square = -a * a - b * c;
  const frequency = Math.sqrt(square);
  const size = 1 / Math.sqrt(1 - c / b);
  const q: ComplexVector = [
    [size, 0],
    [(-a * size) / b, (frequency * size) / b],
  ];
  const p: ComplexVector = [
    [0.5 / size, a / (2 * frequency * size)],
    [0, b / (2 * frequency * size)],
  ];
  // As A² = −ω², the inverse of A is −A/ω², and that of 2iω − A is −(2iω + A)/3ω².
  const shifted = (vector: ComplexVector, shift: number, divisor: number): ComplexVector => [
    pairing(vector, [
      [a / divisor, shift / divisor],
      [b / divisor, 0],
    ]),
    pairing(vector, [
      [c / divisor, 0],
      [-a / divisor, shift / divisor],
    ]),
  ];
  const [second, third] = [2, 3].map((order) => derivativesOf(system, point, order));
  const [qBar, pBar] = [conjugate(q), conjugate(p)];
  const [byItself, mixed] = [form(second, [q, q]), form(second, [q, qBar])];
  const forms = {
    square: byItself,
    mixed,
    cubic: form(third, [q, q, qBar]),
    solvedMixed: shifted(mixed, 0, -square),
    solvedSquare: shifted(byItself, 2 * frequency, -3 * square),
  };
  const terms: Lyapunov['terms'] = [
    pairing(pBar, forms.cubic),
    times([-2, 0], pairing(pBar, form(second, [q, forms.solvedMixed]))),
    pairing(pBar, form(second, [qBar, forms.solvedSquare])),
  ];
  const value = terms.reduce(plus)[0] / (2 * frequency);
  // Every term may itself be rounding noise, so the second derivatives set the scale as well.
  const quadratic = [byItself, mixed, conjugate(byItself)].flatMap((vector) => pairing(pBar, vector));
  const scale = Math.hypot(...terms.flat()) + Math.hypot(...quadratic) ** 2 / frequency;
  const error = (CANCELLATION * scale) / (2 * frequency);
  return Number.isFinite(value) ? { frequency, q, p, forms, terms, value, error } : null;
}

/** The coefficient, or 0 if it cannot be told from zero. */
export function sureValue({ value, error }: Lyapunov): number {
  return Math.abs(value) > error ? value : 0;
}
