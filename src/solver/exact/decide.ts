import type { Point } from '../numerics/geometry.ts';
import { BUDGET } from '../numerics/work.ts';
import * as P from './polynomial.ts';
import type { Atom, Polynomial } from './polynomial.ts';
import * as Q from './rational.ts';
import { signOnQuadrant, stretch, type Chart } from './quadrant.ts';
import { withoutSquares } from './squares.ts';
import { signBySubdivision, type Watch } from './subdivide.ts';
import {
  boxOf,
  multiplyOut,
  signByTerms,
  signOfSum,
  takeOutFactors,
  unfactored,
  ZEROS,
  type Factored,
  type Region,
  type Signed,
} from './term-signs.ts';
import { attempt } from './undecided.ts';

type Method = 'terms' | 'stretched terms' | 'squares' | 'parts' | 'intervals';

/** A sign, and how it was shown. The sign 0 belongs to what is zero everywhere. */
export interface SignProof extends Signed, Factored {
  method: Method;
}

/** The work for a whole proof. One method may take only a share, so that the last has its turn. */
export const PROOF_BUDGET = 2 * BUDGET;
const METHOD_BUDGET = PROOF_BUDGET / 4;
/** Subdivision seldom finishes on an endless region, so squares of these sizes are searched for both signs first. */
const NEAR_PARTS = [2 ** 4, 2 ** 10, 2 ** 30];

type Found = (Signed & { method: Method }) | undefined;

const by = (method: Method, signed?: Signed): Found => signed && { ...signed, method };
const strictly = (sign?: number): Signed | undefined => (sign ? { sign, zeros: ZEROS.nowhere } : undefined);
const isCall = (atom: Atom) => atom.kind !== 'variable' && !atom.isConstant;

const QUADRANT: Region = { bounds: { x: [0, Infinity], y: [0, Infinity] }, isOpen: true };

function untilBothSigns(): Watch {
  const seen = new Set<number>();
  return (_, sign) => seen.add(sign).size > 1;
}

/** For a sum of powers of the variables, on an open region. */
function signOfPowers(p: Polynomial, region: Region, watch: Watch): Found {
  const plain = signByTerms(p, region);
  if (plain) return by('terms', plain);
  const reduced = attempt(() => withoutSquares(p), METHOD_BUDGET / 8) ?? p;
  if (reduced !== p) {
    const found = signOfPowers(reduced, region, watch);
    return found && { ...found, zeros: Math.max(found.zeros, ZEROS.onCurves), method: 'squares' };
  }
  const { x, y } = region.bounds;
  const hasWholePowers = p.every((term) => P.VARIABLES.every((each) => Q.isWhole(P.exponentOf(term, each))));
  let chart: Chart = { polynomial: p, place: (point: Point) => point };
  if (hasWholePowers && Number.isFinite(x[1] + y[1])) {
    chart = stretch(p, region.bounds);
    const stretched = signByTerms(chart.polynomial, QUADRANT);
    if (stretched) return by('stretched terms', stretched);
  } else if (x[0] < 0 || y[0] < 0) return undefined;
  return by('intervals', strictly(signOnQuadrant(chart, watch)));
}

/** Gathers the terms that share their powers of some atoms, and asks for one sign of every such part. */
function signByParts(p: Polynomial, region: Region, isShared: (atom: Atom) => boolean): Found {
  const parts = P.groupBy(p, isShared);
  const signs = (parts.length > 1 ? parts : [[]]).map((part) => {
    const { rest, zeros } = takeOutFactors(unfactored(part), region);
    if (!rest.length || P.atomsOf(rest).some(isCall)) return undefined;
    const found = signOfPowers(rest, region, untilBothSigns());
    return found && { sign: found.sign, zeros: Math.max(zeros, found.zeros) };
  });
  return by('parts', signOfSum(signs));
}

/**
 * Proves that a function has one sign in a region, with no worse `zeros` than are allowed, or returns nothing.
 * `watch` hears of points where a sign turned up, perhaps outside the region, and may call the work off.
 */
export function decideSign(
  p: Polynomial,
  region: Region,
  allowed: number,
  watch: Watch,
): SignProof | undefined {
  let isCalledOff = false;
  const relay: Watch = (point, sign) => (isCalledOff ||= watch(point, sign));
  function prove(form: Factored, method: () => Found): SignProof | undefined {
    if (isCalledOff || form.zeros > allowed) return undefined;
    const found = attempt(method, METHOD_BUDGET);
    return found && found.zeros <= allowed
      ? { ...form, ...found, zeros: Math.max(form.zeros, found.zeros) }
      : undefined;
  }
  const byTerms = (form: Factored) => prove(form, () => by('terms', signByTerms(form.rest, region)));
  const subdivided = (forms: Polynomial[], bounds = region.bounds) =>
    by('intervals', strictly(signBySubdivision(forms, boxOf(bounds), relay, region.meets)));

  const given = unfactored(p);
  if (!region.isOpen) return byTerms(given) ?? prove(given, () => subdivided([p]));

  const bracketed = takeOutFactors(given, region);
  const expanded = attempt(() => multiplyOut(bracketed, region), METHOD_BUDGET);
  const form = expanded ?? bracketed;
  const { rest } = form;
  if (!rest.length) return { ...form, sign: 0, zeros: ZEROS.anywhere, method: 'terms' };
  const hasCalls = P.atomsOf(rest).some(isCall);
  const byParts = (isShared: (atom: Atom) => boolean) =>
    prove(form, () => signByParts(rest, region, isShared));
  const exact =
    byTerms(form) ??
    byTerms(bracketed) ??
    (hasCalls
      ? byParts(isCall)
      : (prove(form, () => signOfPowers(rest, region, relay)) ??
        byParts(({ id }) => id === 0) ??
        byParts(({ id }) => id === 1)));
  if (exact) return exact;

  // Brackets keep the bounds of a narrow bump tight, while multiplying out lets terms cancel.
  const forms = [...new Set([bracketed.rest, rest])];
  const search = (bounds = region.bounds) => (isCalledOff ? undefined : subdivided(forms, bounds));
  const { x, y } = region.bounds;
  // Where a near part cannot be settled, neither can the whole.
  if (!Number.isFinite(x[1] + y[1]))
    for (const size of NEAR_PARTS)
      if (!search({ x: [x[0], x[0] + size], y: [y[0], y[0] + size] })) return undefined;
  const found = search();
  return prove(form, () => found);
}
