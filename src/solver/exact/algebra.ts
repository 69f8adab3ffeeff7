import { between, isInside, type Point } from '../numerics/geometry.ts';
import { findRoot } from '../numerics/roots.ts';
import { decideSign, PROOF_BUDGET } from './decide.ts';
import { valueAt } from './enclose.ts';
import * as I from './interval.ts';
import * as P from './polynomial.ts';
import type { Atom, Polynomial } from './polynomial.ts';
import * as Q from './rational.ts';
import type { Rational } from './rational.ts';
import { ZEROS, type Region } from './term-signs.ts';
import { attempt, Undecided } from './undecided.ts';
import { witnessesOf } from './witnesses.ts';

/** A proof can go on without knowing whether a corner lies in the region, so that question gets only a share. */
const CORNER_BUDGET = PROOF_BUDGET / 8;

type Traits = Pick<Atom, 'enclose' | 'signedLike' | 'sign'> & { partials(self: Polynomial): Polynomial[] };

/** Arithmetic on functions over one region. An operation throws `Undecided` unless it is proved smooth there. */
export interface Algebra {
  atom(name: string, operands: Polynomial[], traits: Traits): Polynomial;
  times(p: Polynomial, q: Polynomial): Polynomial;
  power(base: Polynomial, exponent: Rational): Polynomial;
  /** The sign of something that must never be zero. */
  strictSign(p: Polynomial): number;
  requirePositive(p: Polynomial): void;
  /** 1 if it is proved never negative, −1 if never positive, and otherwise 0. */
  weakSign(p: Polynomial): number;
}

export function algebraOn(region: Region): Algebra {
  const atoms = new Map<string, Atom>();
  const strictSigns = new Map<string, number>();

  function atom(name: string, operands: Polynomial[], traits: Traits): Polynomial {
    const key = [name, ...operands.map(P.keyOf)].join('|');
    if (!atoms.has(key)) {
      const made: Atom = {
        ...traits,
        id: P.VARIABLES.length + atoms.size,
        kind: name === 'bracket' ? name : 'call',
        operands,
        isConstant: P.atomsOf(operands.flat()).every(({ isConstant }) => isConstant),
        partials: () => traits.partials(P.letter(made)),
      };
      atoms.set(key, made);
    }
    return P.letter(atoms.get(key)!);
  }

  const bracket = (p: Polynomial) =>
    atom('bracket', [p], { enclose: (range) => range, partials: () => [P.UNIT], signedLike: p });
  const asOneTerm = (p: Polynomial) => (p.length > 1 ? bracket(p) : p);
  const includes = ([x, y]: Point) =>
    isInside(region.bounds, [x, y]) && (region.meets?.([I.exactly(x), I.exactly(y)]) ?? true);

  function strictSign(p: Polynomial): number {
    const key = P.keyOf(p);
    if (strictSigns.has(key)) return strictSigns.get(key)!;
    const found = witnessesOf(p, includes);
    const sign = decideSign(p, region, ZEROS.nowhere, found.watch)?.sign;
    if (!sign) {
      const zero = found.positive && found.negative && zeroBetween(p, found.positive, found.negative);
      // In a region that is not convex, the zero between two of its points may lie outside.
      throw new Undecided(zero && includes(zero) ? zero : undefined);
    }
    strictSigns.set(key, sign);
    return sign;
  }

  function requirePositive(p: Polynomial): void {
    if (strictSign(p) < 0) throw new Undecided();
  }

  function weakSign(p: Polynomial): number {
    const decide = () =>
      decideSign(p, { ...region, isOpen: true }, ZEROS.anywhere, witnessesOf(p, includes).watch);
    const proof = attempt(decide, CORNER_BUDGET);
    return proof ? proof.sign || 1 : 0;
  }

  /** Proves that an atom is never zero, and notes its sign for later steps. */
  function settle(each: Atom): number {
    const sign = each.sign ?? strictSign(each.signedLike ?? P.letter(each));
    if (each.kind !== 'variable') each.sign = sign;
    return sign;
  }

  function power(base: Polynomial, exponent: Rational): Polynomial {
    if (!Q.sign(exponent)) return P.UNIT;
    const isWhole = Q.isWhole(exponent);
    if (!base.length) {
      if (isWhole && Q.sign(exponent) > 0) return base;
      throw new Undecided();
    }
    const [{ coefficient, powers }] = asOneTerm(base);
    const signs = isWhole && Q.sign(exponent) > 0 ? [] : powers.map(([each]) => settle(each));
    const raise = (of: P.Powers) =>
      P.monomial(...of.map(([each, n]) => [each, Q.times(n, exponent)] as const));
    if (isWhole) return P.multiply(P.constant(Q.raised(coefficient, exponent[0])), raise(powers));
    requirePositive(base);
    // A root of a product is the product of the roots only if every factor is positive.
    const [splits, scale] = [!signs.includes(-1), P.constant(coefficient)];
    if (splits && !Q.compare(coefficient, Q.ONE)) return raise(powers);
    const [{ powers: whole }] = bracket(splits ? scale : base);
    settle(whole[0][0]);
    return P.multiply(raise(whole), splits ? raise(powers) : P.UNIT);
  }

  const times = (p: Polynomial, q: Polynomial) =>
    P.numberIn(p) || P.numberIn(q) ? P.multiply(p, q) : P.multiply(asOneTerm(p), asOneTerm(q));

  return { atom, times, power, strictSign, requirePositive, weakSign };
}

function zeroBetween(p: Polynomial, from: Point, to: Point): Point {
  return between(
    from,
    to,
    findRoot((at) => valueAt(p, between(from, to, at))[0] || 0, 0, 1),
  );
}
