import { expect, test } from 'vitest';
import { crossSection, fenceBetween, sectionWithin } from '../../../src/solver/criteria/fence.ts';
import { loadSystem } from '../../../src/solver/model/system.ts';

const BOUNDS = { x: [-3, 3], y: [-3, 3] };
const spiral = (a, w) => loadSystem("x' = a*x - w*y\ny' = w*x + a*y\npar a=0, w=1", { a, w });
const close = (values) => values.map((value) => expect.closeTo(value, 7));

test('a section ends where the flow turns, and there is none along an orbit', () => {
  expect(sectionWithin(spiral(0, 1), [-1, 0], [3, 0]).flat()).toEqual(close([0, 0, 3, 0]));
  expect(sectionWithin(spiral(0, -1), [-1, 0], [3, 0]).flat()).toEqual(close([3, 0, 0, 0]));
  expect(sectionWithin(spiral(1, 0), [1, 1], [2, 2])).toBeUndefined();
});

test.each([
  [-0.05, 1, 'inside'],
  [-0.05, -1, 'inside'],
  [0.05, 1, 'outside'],
  [0.05, -1, 'outside'],
  [0, 1, 'closed'],
])('a spiral with growth %f and turn %i crosses at the exact places, and keeps %s', (a, w, keeps) => {
  const system = spiral(a, w);
  const crossings = crossSection(system, sectionWithin(system, [0, 0], [3, 0]), [-1, 0], 20);
  const times = [1, 3, 5].map((half) => half * Math.PI);
  expect(crossings.map(({ time, point }) => [time, ...point])).toEqual(
    times.map((time) => close([time, Math.exp(a * time), 0])),
  );
  expect(fenceBetween(system, crossings[0], crossings[1], BOUNDS).keeps).toBe(keeps);
});

test('a start on the section is a crossing, and a pass beyond its end is none', () => {
  const crossings = crossSection(
    spiral(0.1, 1),
    [
      [0.5, 0],
      [2, 0],
    ],
    [1, 0],
    30,
  );
  expect(crossings.map(({ time }) => time)).toEqual(close([0, 2 * Math.PI]));
});

test('an orbit that has come to rest at the end of a section makes no more crossings', () => {
  const system = loadSystem("x' = -2*(x - 1) - (y - 1)\ny' = (x - 1) - 2*(y - 1)");
  expect(crossSection(system, sectionWithin(system, [1, 1], [3, 1]), [0, 1], 500)).toHaveLength(1);
});
