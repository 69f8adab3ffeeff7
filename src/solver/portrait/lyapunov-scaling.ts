import type { Complex } from '../numerics/geometry.ts';
import type { ComplexVector, Lyapunov } from './lyapunov.ts';

/** The same calculation with q scaled so that its second entry is 1, as is usual by hand. */
export function withUnitSecondEntry({ frequency, q, p, forms, terms, value, error }: Lyapunov): Lyapunov {
  // q is multiplied by σ = 1/q₂, and each result by σ for every q in it and by σ̄ for every q̄.
  const [size, angle] = [1 / Math.hypot(...q[1]), -Math.atan2(q[1][1], q[1][0])];
  const scaled = ([re, im]: Complex, power: number, turns: number): Complex => {
    const [cos, sin] = [Math.cos(turns * angle), Math.sin(turns * angle)];
    return [size ** power * (re * cos - im * sin), size ** power * (re * sin + im * cos)];
  };
  const vector = (entries: ComplexVector, power: number, turns: number) =>
    entries.map((entry) => scaled(entry, power, turns)) as ComplexVector;
  return {
    frequency,
    q: vector(q, 1, 1),
    p: vector(p, -1, 1),
    forms: {
      square: vector(forms.square, 2, 2),
      mixed: vector(forms.mixed, 2, 0),
      cubic: vector(forms.cubic, 3, 1),
      solvedMixed: vector(forms.solvedMixed, 2, 0),
      solvedSquare: vector(forms.solvedSquare, 2, 2),
    },
    terms: terms.map((term) => scaled(term, 2, 0)) as Lyapunov['terms'],
    value: value * size ** 2,
    error: error * size ** 2,
  };
}
