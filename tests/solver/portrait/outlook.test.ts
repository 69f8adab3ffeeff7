import { expect, test } from 'vitest';
import { findOutlook } from '../../../src/solver/portrait/outlook.ts';
import { planar } from '../../support/systems.ts';

const outlookOf = (system, start) => findOutlook(system, start, system.model.bounds);

test('a population that decays as exp(−t/2) is rare from t = 2 ln 100', () => {
  const { kind, point, rareAfter } = outlookOf(planar('x*(1 - x)', '-y/2', [0, 2, 0, 2]), [0.3, 1]);
  expect([kind, point[1], rareAfter[0]]).toEqual(['settles', 0, null]);
  expect(point[0]).toBeCloseTo(1, 9);
  expect(rareAfter[1]).toBeCloseTo(2 * Math.log(100), 5);
});

test('one that decays as 1/(1 + t) is rare from t = 99', () => {
  const { rareAfter } = outlookOf(planar('x*(1 - x)', '-y^2', [0, 2, 0, 2]), [0.3, 1]);
  expect(rareAfter[1]).toBeCloseTo(99, 3);
});

test('a variable that swings through 0 does not die out', () => {
  expect(outlookOf(planar('y', '-x - y/2'), [1, 1]).rareAfter).toEqual([null, null]);
});

test.each([
  ['a limit cycle', planar('x - 2*y - x*(x^2 + y^2)', '2*x + y - y*(x^2 + y^2)'), Math.PI],
  ['a centre', planar('-y/3', 'x/3'), 6 * Math.PI],
])('%s has its period', (_, system, period) => {
  expect(outlookOf(system, [0.1, 0.2])).toEqual({ kind: 'swings', period: expect.closeTo(period, 6) });
});

test('a slow spiral is not taken for a closed orbit', () => {
  expect(outlookOf(planar('-y - x/10000', 'x - y/10000'), [1, 0]).kind).toBe('settles');
});

test('an orbit that blows up escapes', () => {
  expect(outlookOf(planar('x^2', '-y'), [1, 1]).kind).toBe('escapes');
});
