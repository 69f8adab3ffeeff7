import * as fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { describeDulac } from '../../../src/figures/catalogue/dulac-explorer/describe.ts';
import { checkDulacOnQuadrant } from '../../../src/solver/criteria/dulac-quadrant.ts';
import { checkDulac } from '../../../src/solver/criteria/dulac.ts';
import { checkBoundary } from '../../../src/solver/criteria/flux-proof.ts';
import { checkTrappingRegion } from '../../../src/solver/criteria/trapping.ts';
import { parseExpression } from '../../../src/solver/expression/parse.ts';
import { loadSystem } from '../../../src/solver/model/system.ts';
import { box } from '../../assessment/open/tasks.ts';
import { always, between } from '../../support/properties.ts';
import { courseSystem, planar } from '../../support/systems.ts';

const parse = (text) => parseExpression(text, { names: ['x', 'y'] });
const fixture = (name) => loadSystem(readFileSync(`tests/fixtures/models/${name}.ode`, 'utf8'));
const onWindow = (system, text = '1') => checkDulac(system, parse(text), system.model.bounds);
const onQuadrant = (system, text = '1') => checkDulacOnQuadrant(system, parse(text), system.model.bounds);
const WINDOW = [0, 3, 0, 3];
const [F, G] = ['x-y-x*(x^2+y^2)', 'x+y-y*(x^2+y^2)'];

test.each([
  ['x*(1-x-y)', 'y*(x-1)', '1/(x*y)', 'Times y, it is −1.'],
  [
    'x*(1-x-y)',
    'y*(x-1-2*y)',
    '1/(x*y)',
    'Times xy, it is −x − 2y, a polynomial with no positive coefficient.',
  ],
  ['x*(1-x-y)', 'y*(x-1)', 'exp(-ln(x)-ln(y))', 'a positive factor'],
  ['-x^3/3+x^2-x', '0', '1', 'a square'],
  ['-x^3/3+x^2*y-x*y^2', '0', '1', 'a square'],
  ['-x^3/3+x^2-x', '-y^2', '1', 'groups'],
  ['-x^2.5+x^1.5-x', '-y^1.2', '1', 'every piece'],
  ['-x^3+x^2-x', 'exp(-y)', '1', 'groups'],
  ['sin(x)-2*x', '0', '1', 'every piece'],
  ['-x*ln(1+y)', '-sqrt(y)', '1', 'no positive term'],
  ['x*(1-x)-y*(1-exp(-x))', '0', '1/(1-exp(-x))', undefined],
])('on the quadrant, x′ = %s and y′ = %s with B = %s', (f, g, text, words) => {
  const { proved, reason } = onQuadrant(planar(f, g, WINDOW), text);
  expect(proved).toBe(Boolean(words));
  if (words) expect(reason).toContain(words);
});

test.each([
  [true, 'a zero along the far edge', '3*x-x^2/2', '0'],
  [true, 'a zero at a corner', '3*x-x^2/2', '3*y-y^2/2'],
  [true, 'a zero at a point', '(x-1)^3', '(y-1)^3'],
  [true, 'a corner of the field', 'abs(x-1)-2*x', '0'],
  [true, 'decimals that cancel', '0.1*x+0.2*x-x^2', '-0.3*y'],
  [false, 'a patch without divergence', 'max(0,x-1e-5)^2', '0'],
  [false, 'a zero in disguise', 'x*(sin(y)^2+cos(y)^2-1)^2', '0'],
  [false, 'a pole that cancels', '-x*(y-1)/(y-1)', '-y'],
  [false, 'a narrow step', '-x+heav(1e-18-(x-1.234)^2)', '-y'],
])('proved is %s for %s', (proved, _, f, g) => expect(onWindow(planar(f, g, WINDOW)).proved).toBe(proved));

test('a narrow strip of the other sign is found, and the figure does not deny the cycle', () => {
  const check = onWindow(fixture('steep-refuge'), '1/(x*y)');
  expect(check).toMatchObject({ verdict: 'changes sign', proved: false, refuted: true });
  const { point, value } = check.witnesses.positive;
  expect(Math.abs(point[0] - 2.3)).toBeLessThan(0.01);
  expect(value * point[1]).toBeCloseTo(24.9, 9);
  expect(describeDulac(check, 'B')).toContain('does not rule out');
});

test('equilibria in a small disc are found', () => {
  const { verdict, inside, proofs } = checkTrappingRegion(fixture('stalled-rotor'), box(-3, -3, 3, 3));
  expect(verdict).toBe('equilibrium inside');
  expect(inside.map(({ kind }) => kind).sort()).toEqual(['saddle', 'stable node', 'unstable focus']);
  expect(proofs).toEqual({ traps: true, smooth: true, equilibria: false });
});

test('a cycle is proved, also when a pole lies just outside the polygon', () => {
  const diamond = [
    [3, 0],
    [0, 3],
    [-3, 0],
    [0, -3],
  ];
  for (const corners of [diamond, diamond.toReversed()])
    expect(checkTrappingRegion(planar(`(${F})/(4-x-y)`, `(${G})/(4-x-y)`), corners)).toMatchObject({
      verdict: 'cycle',
      proved: true,
    });
});

test('a repeller that is not hyperbolic leaves the cycle as evidence', () => {
  const system = planar('-y+x*(x^2+y^2)*(1-x^2-y^2)', 'x+y*(x^2+y^2)*(1-x^2-y^2)');
  expect(checkTrappingRegion(system, box(-2, -2, 2, 2))).toMatchObject({
    verdict: 'cycle',
    proved: false,
    proofs: { traps: true, equilibria: false },
  });
});

test.each([
  [true, 'axes and a zero at a corner', courseSystem('sparse-prey'), box(0, 0, 6, 5)],
  [true, 'an edge that the flow touches', planar('-x', '-y*(x-0.3)^2/(1+x)'), box(0, 0, 1, 1)],
  [true, 'an axis that is no visible factor', planar('-y*(1-exp(-x))', '-y'), box(0, 0, 1, 1)],
  [false, 'an edge along a jump', planar('heav(x)-1', '-y'), box(0, 0, 1, 1)],
  [false, 'an edge where orbits are not unique', planar('-sqrt(abs(x))', '-y'), box(0, 0, 1, 1)],
])('trapping is proved: %s, for %s', (proved, _, system, corners) =>
  expect(Boolean(checkBoundary(system, corners).reason)).toBe(proved),
);

const place = between(0.2, 2.8);
const width = fc.integer({ min: 2, max: 7 }).map((power) => 10 ** -power);
const BUMPS = [(u) => `exp(-(${u}))`, (u) => `1/(1+${u})`, (u) => `max(0,1-(${u}))`];
const bump = fc.constantFrom(...BUMPS);

test('a planted bump in the function or the field is never proved, and a bell-shaped one is found', () =>
  always(
    [place, place, width, bump, fc.boolean(), fc.constantFrom(onWindow, onQuadrant)],
    (a, b, w, shape, isInField, check) => {
      const spike = shape(`((x-${a})^2+(y-${b})^2)/${w}^2`);
      const system = planar(`x*(1-x-y)${isInField ? `+${spike}` : ''}`, 'y*(x-1)', WINDOW);
      const { proved, refuted } = check(system, `(1+${isInField ? 0 : `9*${spike}`})/(x*y)`);
      expect(proved).toBe(false);
      if (shape === BUMPS[0]) expect(refuted).toBe(true);
    },
    20,
  ));

test('a planted leak is never proved, and is found', () =>
  always([between(-1.9, 1.9), width, bump], (a, w, shape) => {
    const system = planar(`${F}+50*${shape(`(y-(${a}))^2/${w}^2`)}`, G);
    const { reason, refuted, flux } = checkBoundary(system, box(-2, -2, 2, 2));
    expect([reason, refuted]).toEqual([undefined, true]);
    expect(Math.abs(flux.worstLeak.point[1] - a)).toBeLessThan(3 * w);
  }));

test('a planted stall never leaves a proved cycle', () =>
  always(
    [between(0, 6.28), width, bump],
    (angle, w, shape) => {
      const rate = `(1-2*${shape(`((x-(${Math.cos(angle)}))^2+(y-(${Math.sin(angle)}))^2)/${w}^2`)})`;
      const system = planar(`x*(1-x^2-y^2)-y*${rate}`, `y*(1-x^2-y^2)+x*${rate}`);
      const { verdict, proved } = checkTrappingRegion(system, box(-3, -3, 3, 3));
      expect(verdict === 'cycle' && proved).toBe(false);
    },
    8,
  ));

test('a quadratic divergence is proved on the quadrant exactly when it keeps its sign', () =>
  always(
    [1, 2, 3].map(() => fc.integer({ min: 1, max: 6 })),
    (a, b, c) => {
      const system = planar(`-${a}*x^3/3+${b}*x^2*y-${c}*x*y^2`, '0', WINDOW);
      expect(onQuadrant(system)).toMatchObject({ proved: b * b <= a * c, refuted: b * b > a * c });
    },
  ));

test.each([
  '(x+y+1)^100000',
  '9^(9^(9^9))*x',
  'x^1e300+1e-300*y^1e-300',
  '(1.1*x)^99999999',
  '2+sin(1/x)*sin(1e9*y)',
])('B = %s ends within the budget, unproved', (text) =>
  expect(onQuadrant(courseSystem('sparse-prey'), text).proved).toBe(false),
);
