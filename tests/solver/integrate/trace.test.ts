import { expect, test } from 'vitest';
import { euler } from '../../../src/solver/integrate/euler.ts';
import { integrate } from '../../../src/solver/integrate/integrate.ts';
import { MAX_POINTS, trace } from '../../../src/solver/integrate/trace.ts';
import { loadSystem } from '../../../src/solver/model/system.ts';

const flow = (f, g) => loadSystem(`x'=${f}\ny'=${g}\n@ xlo=0, xhi=4, ylo=0, yhi=4`);
const rotation = flow('-y', 'x');

test.each([
  ['a cycle', flow('x*(1-y)', 'y*(x-1)'), [3, 1], 20],
  ['a backward cycle', flow('x*(1-y)', 'y*(x-1)'), [3, 1], -20],
  ['a stiff decay', flow('-1000*(x-y^2)', '1-y'), [3, 0], 20],
  ['a cubic in one step', flow('1', '(x-2)^2'), [0, 0], 3],
])('few points follow %s to a thousandth of the window', (_, system, start, duration) => {
  const { times, points, stop } = trace(system, start, { duration });
  const exact = integrate(system, start, { duration });
  expect([times[0], times.at(-1), points[0], stop.reason]).toEqual([0, duration, start, 'finished']);
  expect(points.length).toBeLessThan(300);
  for (let i = 1; i < times.length; i++) {
    const middle = exact.at((times[i - 1] + times[i]) / 2);
    for (const axis of [0, 1]) {
      expect(Math.abs((points[i - 1][axis] + points[i][axis]) / 2 - middle[axis])).toBeLessThan(4e-3);
    }
  }
});

test('an orbit may leave the window and return', () => {
  expect(trace(rotation, [3, 0], { duration: 2 * Math.PI }).points.at(-1)[0]).toBeCloseTo(3, 6);
});

test('an endless orbit is cut short, and says so', () => {
  const { points, stop } = trace(rotation, [3, 0], { duration: 1e9 });
  expect(stop.reason).toBe('step-limit');
  expect(points.length).toBeLessThan(MAX_POINTS + 100);
});

test('an orbit that blows up is still plain data', () => {
  const orbit = trace(flow('x^2', '1'), [1, 1], { duration: 2 });
  expect(orbit.stop).toEqual({ reason: 'blow-up', message: 'The solution blows up at t = 1.' });
  expect(JSON.parse(JSON.stringify(orbit))).toEqual(orbit);
});

test('Euler’s method spirals out of a rotation by its known factor', () => {
  const { times, points } = euler(rotation, [1, 0], 0.1, 50);
  expect(times.at(-1)).toBe(5);
  expect(Math.hypot(...points.at(-1))).toBeCloseTo(1.01 ** 25, 12);
});

test('Euler’s method stops before it overflows', () => {
  const { points, stop } = euler(flow('x^2', '0'), [1, 0], 1, 100);
  expect(stop.reason).toBe('blow-up');
  expect(points.flat().every(Number.isFinite)).toBe(true);
});
