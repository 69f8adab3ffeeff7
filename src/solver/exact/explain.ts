import type { SignProof } from './decide.ts';
import * as P from './polynomial.ts';
import type { Polynomial, Powers } from './polynomial.ts';
import * as Q from './rational.ts';
import type { Rational } from './rational.ts';

/** A longer formula would not help in a sentence. */
const LONGEST_FORMULA = 60;
const MOST_TERMS = 8;
/** Stands for what cannot be written in a line. */
const UNWRITTEN = '?';

function writeNumber(value: Rational): string {
  const near = Q.approximate(value);
  const isDecimal = Number.isFinite(near) && !Q.compare(Q.decimal(near), value);
  return isDecimal && !String(near).includes('e') ? String(near) : `(${value.join('/')})`;
}

function writePowers(powers: Powers, names: readonly string[]): string {
  return powers
    .map(([{ kind, id, operands }, n]) => {
      const base =
        kind === 'variable' ? names[id] : kind === 'bracket' ? `(${write(operands[0], names)})` : UNWRITTEN;
      if (!Q.isWhole(n)) return `${base}^${writeNumber(n)} `;
      return n[0] === 1n ? base : base + String(n[0]).replace(/./g, (digit) => '⁰¹²³⁴⁵⁶⁷⁸⁹'[+digit]);
    })
    .join(names.some((name) => name.length > 1) ? ' ' : '')
    .trim();
}

function write(p: Polynomial, names: readonly string[]): string {
  if (p.length > MOST_TERMS) return UNWRITTEN;
  const terms = p
    .toSorted((a, b) => P.byDegree(b, a))
    .map(({ coefficient, powers }) => {
      const isNegative = Q.sign(coefficient) < 0;
      const size = writeNumber(isNegative ? Q.opposite(coefficient) : coefficient);
      const above = writePowers(
        powers.filter(([, n]) => Q.sign(n) > 0),
        names,
      );
      const below = P.inverse({ coefficient, powers })[0].powers.filter(([, n]) => Q.sign(n) > 0);
      const divisor = below.length > 1 ? `(${writePowers(below, names)})` : writePowers(below, names);
      return `${isNegative ? '−' : '+'} ${size === '1' && above ? '' : size}${above}${divisor && `/${divisor}`}`;
    });
  return terms.join(' ').replace(/^\+ /, '').replace(/^− /, '−');
}

/** Why a function, which the sentence calls "it", has its sign. */
export function explainSign({ factor, rest, sign, method }: SignProof, names: readonly string[]): string {
  const [multiplier, formula] = [factor, rest]
    .map((p) => write(p, names))
    .map((text) => (text.includes(UNWRITTEN) || text.length > LONGEST_FORMULA ? undefined : text));
  const [same, other] = sign > 0 ? ['positive', 'negative'] : ['negative', 'positive'];
  const opening = multiplier === '1' ? 'It is' : `Times ${multiplier ?? 'a positive factor'}, it is`;
  if (P.numberIn(rest) && formula) return `${opening} ${formula}.`;
  const isPolynomial = P.isOrdinary(rest);
  const noun = isPolynomial ? 'a polynomial' : 'a sum';
  const hasOneSign = isPolynomial && rest.every(({ coefficient }) => Q.sign(coefficient) === sign);
  const property = {
    terms: hasOneSign ? `with no ${other} coefficient` : `with no ${other} term here`,
    'stretched terms': `that has no ${other} coefficient when it is written in the distances to the window’s edges`,
    squares: `that is a square times a ${same} factor`,
    parts: `whose terms fall into groups that are never ${other}`,
    intervals: `that is ${same} on every piece of the region, by bounds that allow for all rounding`,
  }[method];
  return `${opening} ${formula ? `${formula}, ` : ''}${noun} ${property}.`;
}
