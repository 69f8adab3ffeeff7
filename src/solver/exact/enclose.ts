import type { Point } from '../numerics/geometry.ts';
import { spend } from '../numerics/work.ts';
import * as I from './interval.ts';
import type { Interval } from './interval.ts';
import { differentiate, type Atom, type Polynomial, type Term } from './polynomial.ts';

export type Box = readonly [x: Interval, y: Interval];

const WORK_PER_FACTOR = 100;
const coefficients = new WeakMap<Term, Interval>();

/** Makes a function that bounds polynomials over a box. It bounds each atom once. */
export function encloserOver(box: Box): (p: Polynomial) => Interval {
  const ranges = new Map<Atom, Interval>();
  function rangeOf(atom: Atom): Interval {
    if (atom.kind === 'variable') return box[atom.id];
    if (!ranges.has(atom)) ranges.set(atom, atom.enclose(...atom.operands.map(enclose)));
    return ranges.get(atom)!;
  }
  function enclose(p: Polynomial): Interval {
    let sum = I.exactly(0);
    for (const term of p) {
      spend(WORK_PER_FACTOR * (1 + term.powers.length));
      let value = coefficients.get(term);
      if (!value) coefficients.set(term, (value = I.around(term.coefficient)));
      for (const [atom, exponent] of term.powers) value = I.multiply(value, I.power(rangeOf(atom), exponent));
      sum = I.add(sum, value);
    }
    return sum;
  }
  return enclose;
}

export const valueAt = (p: Polynomial, [x, y]: Point): Interval =>
  encloserOver([I.exactly(x), I.exactly(y)])(p);

/** A point inside a box. Along an endless side it moves out in growing steps. */
export const middleOf = (box: Box): Point =>
  box.map(([low, high]) => (high === Infinity ? 16 * Math.abs(low) + 1 : low / 2 + high / 2)) as Point;

export interface Survey {
  /** The sign all over the box, or 0 if none is certain. */
  sign: number;
  /** How far each variable can move the value from that at the middle. */
  swings: number[];
}

/** Looks for one sign over a box: term by term, and then by the mean value theorem, which is sharper on small boxes. */
export function survey(p: Polynomial, box: Box): Survey {
  const enclose = encloserOver(box);
  const sign = I.sign(enclose(p));
  if (sign) return { sign, swings: [0, 0] };
  const middle = middleOf(box);
  const changes = box.map((side, axis) =>
    I.multiply(enclose(differentiate(p, axis)), I.subtract(side, I.exactly(middle[axis]))),
  );
  const swings = changes.map(I.magnitude).map((swing) => (Number.isNaN(swing) ? Infinity : swing));
  return { sign: swings.includes(Infinity) ? 0 : I.sign(changes.reduce(I.add, valueAt(p, middle))), swings };
}
