import { expect, test } from 'vitest';
import { fit } from '../../../src/solver/fit/fit.ts';
import { loadSystem } from '../../../src/solver/model/system.ts';
import { HARES, LYNX, YEARS } from '../../support/pelts.ts';

const VOLTERRA = loadSystem("x' = x*(a - b*y)\ny' = y*(-c + d*x)\npar a=1, b=1, c=1, d=1");
const PELTS = { times: YEARS, values: { x: HARES, y: LYNX } };
const LINE = loadSystem("x' = k\npar k=1\ninit x=2");

function expectDigits(found, expected) {
  expected.forEach((value, index) => expect(Math.abs(found[index] / value - 1)).toBeLessThan(5e-5));
}

// From SciPy's least_squares on DOP853 at 1e-11: a, b, c, d, the start, and the sum of squares.
const PLAIN = [0.4812, 0.024832, 0.92602, 0.027533, 34.914, 3.8619, 594.745];
const ON_LOGARITHMS = [0.54016, 0.027165, 0.79639, 0.023695, 34.602, 5.8445, 2.01866];
const numbersOf = ({ parameters, start, sumOfSquares }) => [
  ...Object.values(parameters),
  ...start,
  sumOfSquares,
];

test.each([
  [false, PLAIN],
  [true, ON_LOGARITHMS],
])('the pelts get the reference fit from a guess of 1 (log: %s)', (log, expected) => {
  expectDigits(numbersOf(fit(VOLTERRA, PELTS, { log })), expected);
});

test('other units and another order of rows change only the units', () => {
  const times = YEARS.map((year) => 365 * year).reverse();
  const [x, y] = [HARES, LYNX].map((column) => column.map((value) => 1000 * value).reverse());
  const units = [1 / 365, 1 / 365e3, 1 / 365, 1 / 365e3, 1e3, 1e3, 1e6];
  expectDigits(
    numbersOf(fit(VOLTERRA, { times, values: { x, y } })),
    PLAIN.map((value, index) => value * units[index]),
  );
});

test('the hares alone cannot tell the lynx’s appetite from their number, until one is fixed', () => {
  const hares = { times: YEARS, values: { x: HARES } };
  const free = fit(VOLTERRA, hares, { log: true });
  expect(free.standardErrors).toMatchObject({ b: null, y: null, a: expect.any(Number) });
  expect(free.notes.join()).toMatch(/cannot tell b and the start of y apart/);
  const fixed = fit(VOLTERRA.with({ b: 0.03 }), hares, { log: true, fix: ['b'] });
  expect(fixed.parameters.b).toBe(0.03);
  expect(Object.keys(fixed.standardErrors)).toEqual(['a', 'c', 'd', 'x', 'y']);
  expect(fixed.sumOfSquares).toBeCloseTo(free.sumOfSquares, 6);
  expect(fixed.notes.join()).not.toMatch(/cannot/);
});

test('a product of parameters, and one with no effect, are named', () => {
  const system = loadSystem("x' = -p*q*x\npar p=1, q=1, unused=1");
  const { notes, parameters } = fit(system, { times: [0, 1, 2, 3, 4], values: { x: [16, 8, 4, 2, 1] } });
  expect(parameters.p * parameters.q).toBeCloseTo(Math.LN2, 7);
  expect(notes).toEqual([
    expect.stringMatching(/tell p and q apart/),
    expect.stringMatching(/cannot fix unused/),
  ]);
});

test('a straight line has the slope and errors of linear regression, across empty cells and repeated times', () => {
  const found = fit(LINE, { times: [0, 1, 1, 2, 3, 4], values: { x: [null, 9, 8, null, 3, 2] } });
  // Four points with a mean time of 2.25, Sxx = 6.75 and Sxy = −15.5.
  const slope = -15.5 / 6.75;
  const variance = (37 - 15.5 ** 2 / 6.75) / 2;
  expectDigits(
    [found.parameters.k, found.start[0], found.standardErrors.k, found.standardErrors.x],
    [slope, 5.5 - 2.25 * slope, Math.sqrt(variance / 6.75), Math.sqrt(variance * (1 / 4 + 2.25 ** 2 / 6.75))],
  );
  expect(found.notes).toEqual([expect.stringMatching(/changed the sign of k/)]);
});

test('a fixed start stays', () => {
  const found = fit(LINE, { times: [0, 1, 2], values: { x: [0, 5, 6] } }, { fix: ['x'] });
  expect(found.start).toEqual([2]);
  expect(found.parameters.k).toBeCloseTo(11 / 5, 6);
});

test('a model that does not suit the data is said not to', () => {
  const { notes } = fit(LINE, { times: YEARS, values: { x: HARES } });
  expect(notes.join()).toMatch(/less than half.*runs of one sign/);
});

test.each([
  [{ times: [0, 1, 2], values: { x: [1, 0, 2] } }, { log: true }, /time 1, x is 0, which has no logarithm/],
  [{ times: [0, 1, 2], values: { x: [1, NaN, 2] } }, {}, /time 1, x is NaN/],
  [{ times: [0, 1, 2], values: { z: [1, 2, 3] } }, {}, /no variable “z”/],
  [{ times: [0, 1, 2], values: { x: [1, 2] } }, {}, /3 times, but 2 values/],
  [{ times: [0, 1], values: { x: [1, 2] } }, {}, /2 values, too few to fit 6/],
  [{ times: [], values: {} }, {}, /two or more times/],
  [{ times: [...Array(10_001).keys()], values: {} }, {}, /at most 10000/],
  [PELTS, { fix: ['q'] }, /no parameter or variable “q”/],
])('bad input %# is refused with its cause', (series, options, message) => {
  expect(() => fit(VOLTERRA, series, options)).toThrow(message);
});

test('a map refuses times between its steps', () => {
  const ricker = loadSystem('x(t+1) = x*exp(r - x)\npar r=1');
  expect(() => fit(ricker, { times: [0, 1, 2.5], values: { x: [1, 2, 1] } })).toThrow(/time 2.5/);
});
