import { expect, test } from 'vitest';
import { nameRegions } from '../../../src/solver/bifurcation/regions.ts';
import { sweepParameter } from '../../../src/solver/bifurcation/sweep.ts';
import { finish } from '../../../src/solver/numerics/stages.ts';
import { courseSystem, planar } from '../../support/systems.ts';

// In polar form r′ = r(p + q r² − r⁴): a Hopf line p = 0, and a fold of cycles p = −q²/4 for q > 0.
const growth = '(p + q*(x^2+y^2) - (x^2+y^2)^2)';
const bautin = planar(`x*${growth} - y`, `y*${growth} + x`, [-2, 2, -2, 2], { p: 0, q: 1 });
const { bounds } = bautin.model;
const curve = (place) => Array.from({ length: 41 }, (_, index) => place(index / 40));
const truth = ([p, q]) =>
  p > 0 ? 'stable cycle' : q > 0 && p > (-q * q) / 4 ? 'two cycles' : 'steady state';

test.each([
  ['a wide wedge', 1.2, 0],
  ['a sliver', 0.25, 0],
  ['a wedge whose side stops short of its tip', 1.2, 0.2],
])('names the three regions round a Bautin point, with %s', (_, top, gap) => {
  const scans = [
    { name: 'p', range: [-0.5, 0.5] },
    { name: 'q', range: [-1, top] },
  ];
  const hopf = curve((share) => [0, -1 + share * (top + 1)]);
  const fold = curve((share) => gap + share * (top - gap)).map((q) => [(-q * q) / 4, q]);
  const regions = finish(nameRegions(bautin, scans, [hopf, fold], bounds));
  expect(new Set(regions.map(({ name }) => name)).size).toBe(3);
  for (const { name, at } of regions) expect(name).toBe(truth(at));
});

test('speaks of coexistence where the axes are invariant', () => {
  const system = planar('x*(1 - x/k - y)', 'y*(x - d)', [0, 3, 0, 3], { k: 1, d: 1 });
  const scans = ['k', 'd'].map((name) => ({ name, range: [0.5, 2] }));
  const regions = finish(
    nameRegions(
      system,
      scans,
      [curve((share) => [0.5 + 1.5 * share, 0.5 + 1.5 * share])],
      system.model.bounds,
    ),
  );
  expect(regions).toHaveLength(2);
  for (const { name, at } of regions) expect(name).toBe(at[0] > at[1] ? 'steady state' : 'no coexistence');
});

test('a sweep rests until the Hopf point on the way up, and swings until the fold on the way down', () => {
  const { steps, lost } = finish(sweepParameter(bautin, { name: 'p', range: [-0.405, 0.195] }, bounds, 100));
  expect(lost).toBeUndefined();
  expect(steps).toHaveLength(121);
  steps.forEach(({ value, max }, index) => {
    const swings = value > (index <= 60 ? 0 : -0.25);
    expect(max[0]).toBeCloseTo(swings ? Math.sqrt(0.5 + Math.sqrt(0.25 + value)) : 0, 1);
  });
});

test.each([1.55, 1.6, 1.7])('a sweep waits for a slow change in a window %s high', (top) => {
  const system = courseSystem('group-defence', { d: 0.5 });
  const window = { x: [0, 0.9], y: [0, top] };
  const { steps } = finish(sweepParameter(system, { name: 'a', range: [1.42, 1.7] }, window, 100));
  const swinging = steps.filter(({ max }) => max[0] > 0.2).map(({ value }) => value);
  // The Hopf point is at 1.59971, and the fold at 1.50472. A step is 0.00467.
  expect(swinging[0]).toBeGreaterThan(1.59971);
  expect(swinging[0]).toBeLessThan(1.59971 + 4 * 0.00467);
  expect(Math.abs(swinging.at(-1) - 1.50472)).toBeLessThan(0.00467);
});

test('a sweep stops, and says why, where the orbit is lost', () => {
  const system = planar('p + x^2', '-y', [-3, 3, -3, 3], { p: -1 });
  const { steps, lost } = finish(
    sweepParameter(system, { name: 'p', range: [-4.05, 1.95] }, system.model.bounds, 50),
  );
  expect(lost).toMatch(/blows up/);
  expect(steps.at(-1).value).toBeCloseTo(-0.05);
});
