import type { Bounds } from '../numerics/geometry.ts';
import { encloserOver, type Box } from './enclose.ts';
import { around } from './interval.ts';
import * as P from './polynomial.ts';
import type { Atom, Polynomial, Term } from './polynomial.ts';
import * as Q from './rational.ts';

/** A connected part of the plane: a rectangle, whose upper ends may be infinite, or the part of one that `meets` picks. */
export interface Region {
  bounds: Bounds;
  /** Whether the rectangle's edges are left out. */
  isOpen: boolean;
  /** May be false only for a box that has no point of the region. */
  meets?: (box: Box) => boolean;
}

/** Where something of one sign may still be zero, from best to worst. */
export const ZEROS = { nowhere: 0, onCurves: 1, anywhere: 2 };

export interface Signed {
  sign: number;
  zeros: number;
}

export const boxOf = ({ x, y }: Bounds): Box => {
  const end = (value: number, side: number) => (value === Infinity ? value : around(Q.decimal(value))[side]);
  return [
    [end(x[0], 0), end(x[1], 1)],
    [end(y[0], 0), end(y[1], 1)],
  ];
};

/** The sign of a sum, if those of its parts are known and agree. */
export function signOfSum(parts: (Signed | undefined)[]): Signed | undefined {
  return parts.reduce((a, b) =>
    a && b && a.sign === b.sign ? { sign: a.sign, zeros: Math.min(a.zeros, b.zeros) } : undefined,
  );
}

function signOfAtom(atom: Atom, region: Region): Signed | undefined {
  if (atom.sign) return { sign: atom.sign, zeros: ZEROS.nowhere };
  const inherited = atom.signedLike && signByTerms(atom.signedLike, region);
  if (inherited) return inherited;
  const [low, high] = encloserOver(boxOf(region.bounds))(P.letter(atom));
  const sign = low >= 0 ? 1 : high <= 0 ? -1 : 0;
  const touching = atom.kind !== 'variable' ? ZEROS.anywhere : region.isOpen ? ZEROS.nowhere : ZEROS.onCurves;
  return sign ? { sign, zeros: low && high ? ZEROS.nowhere : touching } : undefined;
}

/** A sum of unlike powers of the variables cannot vanish over an area. */
const hasFewZeros = ({ kind, operands: [inside] }: Atom): boolean =>
  kind === 'variable' ||
  (kind === 'bracket' && inside.length > 0 && P.atomsOf(inside).every((atom) => atom.kind === 'variable'));

function signOfTerm({ coefficient, powers }: Term, region: Region): Signed | undefined {
  let [sign, zeros] = [Q.sign(coefficient), ZEROS.nowhere];
  for (const [atom, exponent] of powers) {
    const known = signOfAtom(atom, region);
    if (!Q.isEven(exponent)) sign *= known?.sign ?? 0;
    zeros = Math.max(zeros, known?.zeros ?? (hasFewZeros(atom) ? ZEROS.onCurves : ZEROS.anywhere));
  }
  return sign ? { sign, zeros } : undefined;
}

/** The sign of a sum whose terms plainly all have it. */
export function signByTerms(p: Polynomial, region: Region): Signed | undefined {
  return p.length ? signOfSum(p.map((term) => signOfTerm(term, region))) : undefined;
}

/** A function as `rest` divided by `factor`, which is positive apart from its `zeros` or poles. */
export interface Factored {
  factor: Polynomial;
  rest: Polynomial;
  zeros: number;
}

/** Clears denominators, and takes out the common factors whose sign is known. */
export function takeOutFactors(from: Factored, region: Region): Factored {
  return P.atomsOf(from.rest).reduce(({ factor, rest, zeros }, atom) => {
    const lowest = Q.least(rest.map((term) => P.exponentOf(term, atom)));
    const isSigned = signOfAtom(atom, region);
    const [common] = P.monomial([atom, isSigned ? lowest : Q.ratio(2n * Q.floor(Q.times(lowest, [1n, 2n])))]);
    const known = signOfTerm(common, region)!;
    const by = P.inverse({ ...common, coefficient: Q.decimal(known.sign) });
    return {
      factor: P.multiply(factor, by),
      rest: P.multiply(rest, by),
      zeros: Math.max(zeros, known.zeros),
    };
  }, from);
}

export const unfactored = (rest: Polynomial): Factored => ({ factor: P.UNIT, rest, zeros: ZEROS.nowhere });

/** Takes out factors and multiplies out brackets in turn, since a bracket may hold further denominators. */
export function multiplyOut(from: Factored, region: Region): Factored {
  const next = takeOutFactors({ ...from, rest: P.expand(from.rest) }, region);
  return P.keyOf(next.rest) === P.keyOf(from.rest) ? next : multiplyOut(next, region);
}
