import { expect, test } from 'vitest';
import { findAverages } from '../../../src/solver/portrait/averages.ts';
import { always, between } from '../../support/properties.ts';
import { courseSystem, planar } from '../../support/systems.ts';

const averages = (system, start, options) =>
  findAverages(system, start, { bounds: system.model.bounds, fallback: 10, ...options });
const close = (values, digits) => values.map((value) => expect.closeTo(value, digits));

test('Volterra’s means are the equilibrium, whatever the start and the harvest', () =>
  always([between(0, 1.2), between(0.2, 2.5), between(0.1, 3)], (q, x, y) => {
    const centre = [3 + q, 1.5 - q];
    expect(averages(courseSystem('fished-volterra', { q }), [x, y], { centre })).toMatchObject({
      kind: 'period',
      mean: close(centre, 4),
    });
  }));

test('on a limit cycle the mean need not be the equilibrium', () => {
  // The unit circle, run at the angular speed 1 + cos(θ)/2: the mean of cos θ is √3 − 2.
  const system = planar('x*(1 - x^2 - y^2) - y*(1 + x/2)', 'y*(1 - x^2 - y^2) + x*(1 + x/2)');
  const { kind, mean, over } = averages(system, [0.2, 0], { centre: [0, 0], duration: 40 });
  expect([kind, over[1] - over[0], ...mean]).toEqual([
    'period',
    ...close([(4 * Math.PI) / Math.sqrt(3), Math.sqrt(3) - 2, 0], 5),
  ]);
});

test('a spiral is not taken for a period, and an orbit without a lap is averaged whole', () => {
  expect(averages(planar('-x/20 - y', 'x'), [1, 0], { centre: [0, 0] }).kind).toBe('open lap');
  expect(averages(planar('-x', '1'), [1, 0], { duration: 2 })).toMatchObject({
    kind: 'whole run',
    mean: close([(1 - Math.exp(-2)) / 2, 1], 6),
  });
});
