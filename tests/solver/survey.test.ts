import { describe, expect, test } from 'vitest';
import { analyze } from '../../src/solver/analyze.ts';
import { loadSystem } from '../../src/solver/model/system.ts';
import { findEquilibria } from '../../src/solver/portrait/equilibria.ts';
import { searchCycles } from '../../src/solver/portrait/cycles.ts';

const near = (values) => values.map((value) => expect.closeTo(value, 6));
const reportOf = (text, scans?) => analyze(loadSystem(text), scans);
const UNIT_SQUARE = '\n@ xlo=0, xhi=1, ylo=0, yhi=1';
// The logistic map's 2-cycle at r = 3.2, and its multiplier 4 + 2r − r².
const [LOW, HIGH] = [-1, 1].map((sign) => (4.2 + sign * Math.sqrt(4.2 * 0.2)) / 6.4);
const MULTIPLIER = 0.16;

describe('periodic orbits', () => {
  test('of one variable have one coordinate', () =>
    expect(reportOf('x(t+1) = 3.2x(1 - x)\ninit x=0.3').periodicOrbits).toEqual([
      { period: 2, stable: true, points: [near([LOW]), near([HIGH])], eigenvalues: [near([MULTIPLIER, 0])] },
    ]));

  test('include those that have lost their stability', () =>
    expect(reportOf('x(t+1) = 3.56x(1 - x)\ninit x=0.3').periodicOrbits).toMatchObject([
      { period: 2, stable: false },
      { period: 4, stable: false },
      { period: 8, stable: true },
    ]));

  test('are found for a stroboscopic map, on an axis too', () =>
    expect(
      reportOf(`x' = -0.1x*y\ny' = -y\nglobal 1 sin(2*pi*t) {x = 3.2x(1 - x)}${UNIT_SQUARE}`).periodicOrbits,
    ).toEqual([
      {
        period: 2,
        stable: true,
        points: [near([LOW, 0]), near([HIGH, 0])],
        eigenvalues: [near([Math.exp(-2), 0]), near([MULTIPLIER, 0])],
      },
    ]));
});

describe('pulses at a threshold', () => {
  test('have solutions of order 1 and 2, stable or not', () =>
    expect(
      reportOf(`x' = 1\ny' = 0\nglobal 1 x - 0.9 {x = 0.4; y = 3.2y(1 - y)}${UNIT_SQUARE}`).cycles,
    ).toMatchObject(
      [
        [1, 3.2],
        [1, -1.2],
        [2, MULTIPLIER],
      ].map(([order, multiplier]) => ({
        order,
        period: expect.closeTo(order / 2, 9),
        multiplier: expect.closeTo(multiplier, 6),
        stable: order === 2,
      })),
    ));

  test('have one without predators, whose multiplier is their growth in a period', () => {
    const { cycles } = reportOf(
      "x' = x(1 - x/4) - x*y\ny' = y(0.3x - 0.6)\nglobal 1 x - 1.5 {x = x/2; y = 0.9y}",
    );
    const period = Math.log(2.6);
    const multiplier = 0.9 * (3.25 / 2.5) ** 1.2 * Math.exp(-0.6 * period);
    expect(cycles).toMatchObject([
      {
        period: expect.closeTo(period, 8),
        multiplier: expect.closeTo(multiplier, 8),
        points: [near([0.75, 0])],
      },
    ]);
  });

  test('work for one variable', () =>
    expect(reportOf("N' = N(1 - N)\nglobal 1 N - 0.8 {N = 0.4}").cycles).toMatchObject([
      { period: expect.closeTo(Math.log(6), 8), stable: true, min: near([0.4]), max: near([0.8]) },
    ]));

  test('cannot be scanned', () =>
    expect(() => reportOf("N' = r\nglobal 1 N - 1 {N = 0}\npar r=1", [{ name: 'r', range: [1, 2] }])).toThrow(
      /cannot be scanned/,
    ));
});

describe('a heteroclinic loop', () => {
  const loopsOf = ({ bifurcations }) => bifurcations.filter(({ kind }) => /clinic/.test(kind));

  test('between two inner saddles lies where Melnikov’s integral puts it, at 1/5', () => {
    const text = "x' = y\ny' = x^3 - x + 0.05y(m - x^2)\npar m=0.1\n@ xlo=-1.5, xhi=1.5, ylo=-1, yhi=1";
    expect(loopsOf(reportOf(text, [{ name: 'm', range: [-0.1, 0.5] }]))).toMatchObject([
      { kind: 'heteroclinic', parameters: { m: expect.closeTo(0.2, 4) } },
    ]);
  });

  test('of invariant lines alone lies where it turns from attracting to repelling, with no cycle beyond', () => {
    const text = `x' = x(1 - x)(0.5 - y + m(x - 0.5) + 0.3(x - 0.5)^3)\ny' = y(1 - y)(x - 0.5)\npar m=-0.1${UNIT_SQUARE}`;
    const report = reportOf(text, [{ name: 'm', range: [-0.3, 0.1] }]);
    expect(loopsOf(report)).toMatchObject([
      { kind: 'heteroclinic', parameters: { m: expect.closeTo(-0.075, 7) }, points: { length: 4 } },
    ]);
    expect(report.cycles).toEqual([]);
  });
});

test.each([
  ['chaos', 'x(t+1) = 3.9x(1 - x)\ninit x=0.3', /no period up to 64/],
  [
    'an end outside the window',
    `x' = x(1 - x/40) - x*y\ny' = y(0.1x - 2)\ninit x=1, y=1${UNIT_SQUARE}`,
    /\(20, 0.5\), outside/,
  ],
  [
    'an end at a singular point',
    `x' = x(1 - x) - 3x*y/(x + y)\ny' = y(2x/(x + y) - 0.3)\ninit x=0.5, y=0.5${UNIT_SQUARE}`,
    /tends to \(0, 0\)/,
  ],
  [
    'a threshold too steep to place',
    "x' = 20x(x - 0.3 - 0.1sin(t))(1 - x)\n@ xp=x, xlo=0, xhi=1.2",
    /At 0.32.* too large/,
  ],
  ['a family of solutions', `x' = 1\ny' = 0\nglobal 1 x - 0.9 {x = 0}${UNIT_SQUARE}`, /whole family/],
])('%s gets a note', (_, text, note) =>
  expect(reportOf(text).notes).toContainEqual(expect.stringMatching(note)),
);

test('a search for cycles says so when laps run out of steps', () => {
  // The radius is 1, but each lap has tens of thousands of ripples.
  const system = loadSystem(
    "x' = x(1 - x^2 - y^2) - y*s\ny' = y(1 - x^2 - y^2) + x*s\ns = 1 + 0.5sin(30000x)",
  );
  const bounds = { x: [-2, 2], y: [-2, 2] };
  const { points } = findEquilibria(system, bounds);
  expect(searchCycles(system, points, bounds)).toMatchObject({
    cycles: [],
    notes: [expect.stringContaining('gave up')],
  });
});
