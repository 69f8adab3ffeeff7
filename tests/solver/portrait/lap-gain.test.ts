import { expect, test } from 'vitest';
import { gainSeries, sampleLapGain } from '../../../src/solver/portrait/lap-gain.ts';
import { courseSystem, planar } from '../../support/systems.ts';

const sample = (system, centre, reach) => sampleLapGain(system, centre, system.model.bounds, reach);

test('the gain of the normal form is that of its exact solution, and is zero on its cycle', () => {
  const [mu, l] = [0.05, -0.8];
  const system = courseSystem('hopf-normal-form', { mu, l });
  const { pieces, zeros } = sample(system, [0, 0], 0.6);
  const stretch = Math.exp(2 * Math.PI * mu);
  expect(pieces).toHaveLength(1);
  for (const [r, gain] of pieces[0])
    expect(gain).toBeCloseTo((r * stretch) / Math.sqrt(1 - (l * r * r * (stretch ** 2 - 1)) / mu) - r, 8);
  expect(zeros).toEqual([{ radius: expect.closeTo(Math.sqrt(-mu / l), 7), stable: true }]);
  const { growth, bend, lapTime } = gainSeries(system, [0, 0]);
  expect([growth, bend, lapTime * growth]).toEqual(
    [mu, l, stretch - 1].map((value) => expect.closeTo(value, 12)),
  );
});

test('at a Hopf point the cubic is the gain, in coordinates that are skew and of unlike scale', () => {
  const system = planar('2*x - 50*y + x^2 - 30*x*y', '0.2*x - 2*y + 0.3*x^2 + 40*y^3');
  const { bend, lapTime } = gainSeries(system, [0, 0]);
  const [r, gain] = sample(system, [0, 0], 0.002).pieces[0].at(-1);
  expect(gain / (lapTime * bend * r ** 3)).toBeCloseTo(1, 1);
});

test('nested cycles are told apart, and a centre has none', () => {
  const radius = (sign) => expect.closeTo(Math.sqrt((1 + sign * Math.sqrt(0.4)) / 2), 6);
  expect(sample(courseSystem('bautin'), [0, 0], 1.4).zeros).toEqual([
    { radius: radius(-1), stable: false },
    { radius: radius(1), stable: true },
  ]);
  const { pieces, zeros } = sample(courseSystem('lotka-volterra'), [3, 1.5], 5);
  expect([zeros, [...new Set(pieces[0].map(([, gain]) => gain))]]).toEqual([[], [0]]);
});

test('the graph ends where orbits escape, and a node has no series', () => {
  const { pieces } = sample(courseSystem('hopf-normal-form', { mu: 0, l: 1 }), [0, 0], 0.6);
  expect(pieces.at(-1).at(-1)[0]).toBeLessThan(1 / Math.sqrt(4 * Math.PI));
  expect(gainSeries(planar('-x', '-2*y'), [0, 0])).toBeNull();
});
