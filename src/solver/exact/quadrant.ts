import type { Bounds, Point } from '../numerics/geometry.ts';
import * as P from './polynomial.ts';
import type { Polynomial } from './polynomial.ts';
import * as Q from './rational.ts';
import type { Rational } from './rational.ts';
import { signBySubdivision, type Watch } from './subdivide.ts';

/** The exponents of a term, or a direction in the plane of (ln x, ln y). */
type Pair = Rational[];

/** A polynomial in new variables, with the same sign, and the way back to the old ones. */
export interface Chart {
  polynomial: Polynomial;
  place(point: Point): Point;
}

/** Stretches an open rectangle over the open quadrant by x = (a + bu)/(1 + u). The variables need whole powers. */
export function stretch(p: Polynomial, { x, y }: Bounds): Chart {
  const polynomial = [x, y].reduce((sum, [low, high], axis) => {
    const variable = P.VARIABLES[axis];
    const u = P.letter(variable);
    const top = P.add(P.constant(Q.decimal(low)), P.multiply(P.constant(Q.decimal(high)), u));
    const degree = -Q.least(sum.map((term) => Q.opposite(P.exponentOf(term, variable))))[0];
    const parts = P.groupBy(sum, (atom) => atom === variable).map((part) => {
      const [n] = P.exponentOf(part[0], variable);
      const weight = P.multiply(P.raised(top, n), P.raised(P.add(P.UNIT, u), degree - n));
      return P.multiply(part, P.monomial([variable, [-n, 1n]]), weight);
    });
    return P.add(...parts);
  }, p);
  const place = (point: Point) =>
    [x, y].map(([low, high], axis) => low + (high - low) / (1 + 1 / point[axis])) as Point;
  return { polynomial, place };
}

/** The directions, from (1, 0) round to (0, 1), at which another term becomes the largest far from (1, 1). */
function turningDirections(exponents: Pair[]): Pair[] {
  const directions = [[Q.ONE, Q.ZERO]];
  let [corner] = exponents.toSorted((p, q) => Q.compare(q[0], p[0]) || Q.compare(q[1], p[1]));
  for (;;) {
    const [next] = exponents
      .filter(([, b]) => Q.compare(b, corner[1]) > 0)
      .map((pair) => ({ pair, slope: Q.over(Q.minus(corner[0], pair[0]), Q.minus(pair[1], corner[1])) }))
      .sort((p, q) => Q.compare(p.slope, q.slope) || Q.compare(q.pair[1], p.pair[1]));
    if (!next) return [...directions, [Q.ZERO, Q.ONE]];
    directions.push([Q.ONE, next.slope]);
    corner = next.pair;
  }
}

/** Maps the wedge between two directions onto the unit square, and divides by the term that is largest in it. */
function wedgeChart(p: Polynomial, exponents: Pair[], sides: Pair[]): Chart {
  const [u, v] = sides.map(([a, b]) => {
    const falls = exponents.map(([m, n]) => Q.opposite(Q.plus(Q.times(a, m), Q.times(b, n))));
    const lowest = Q.least(falls);
    const powers = falls.map((fall) => Q.minus(fall, lowest));
    // With no power between 0 and 1, the slopes are finite on the square's edges.
    const unit = powers.some(Q.sign) ? Q.least(powers.filter(Q.sign)) : Q.ONE;
    return {
      powers: powers.map((power) => Q.over(power, unit)),
      back: [a, b].map((part) => -Q.approximate(Q.over(part, unit))),
    };
  });
  const terms = p.flatMap(({ coefficient, powers }, at) =>
    P.multiply(
      [{ coefficient, powers: powers.filter(([atom]) => atom.isConstant) }],
      P.monomial([P.VARIABLES[0], u.powers[at]], [P.VARIABLES[1], v.powers[at]]),
    ),
  );
  return {
    polynomial: terms,
    place: ([s, t]) => [0, 1].map((axis) => s ** u.back[axis] * t ** v.back[axis]) as Point,
  };
}

/**
 * The strict sign on the open quadrant of a sum of powers of the variables, or 0 if none was proved. The normals of
 * its Newton polygon cut the quadrant into wedges. Each becomes a closed square, on which the sum is bounded and is
 * not zero at the corner that stands for the axes or infinity, so subdivision can finish.
 */
export function signOnQuadrant({ polynomial, place }: Chart, watch: Watch): number {
  const exponents = polynomial.map((term) => P.VARIABLES.map((variable) => P.exponentOf(term, variable)));
  const signs = new Set<number>();
  let hasSeenEnough = false;
  for (const flips of [0, 1, 2, 3]) {
    const mirror = (pair: Pair) => pair.map((part, axis) => (flips & (1 << axis) ? Q.opposite(part) : part));
    const directions = turningDirections(exponents.map(mirror)).map(mirror);
    for (let side = 1; side < directions.length && !hasSeenEnough; side++) {
      const wedge = wedgeChart(polynomial, exponents, directions.slice(side - 1, side + 1));
      const watchHere: Watch = (point, sign) => (hasSeenEnough = watch(place(wedge.place(point)), sign));
      const unit = [0, 1] as const;
      signs.add(signBySubdivision([wedge.polynomial], [unit, unit], watchHere));
    }
  }
  return signs.size === 1 ? [...signs][0] : 0;
}
