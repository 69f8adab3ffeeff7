import { describe, expect, test } from 'vitest';
import { mapOf } from '../../../src/solver/discrete/map.ts';
import { integrate } from '../../../src/solver/integrate/integrate.ts';
import { Radau } from '../../../src/solver/integrate/radau.ts';
import { Stepper } from '../../../src/solver/integrate/stepper.ts';
import { loadSystem } from '../../../src/solver/model/system.ts';
import { findCycles } from '../../../src/solver/portrait/cycles.ts';
import { findEquilibria } from '../../../src/solver/portrait/equilibria.ts';

const flow = (f, g, window = '') => loadSystem(`x'=${f}\ny'=${g}\n${window}`);
const { sin, cos, exp } = Math;

test('a step has order 9', () => {
  const errorAfter = (size) => {
    const method = new Radau({ linearise: (u, v, _, out) => out.set([-v, u, 0, 0, -1, 1, 0]) });
    method.begin(0, 1, 0);
    method.size = size;
    method.step();
    return Math.hypot(method.u1 - cos(size), method.v1 - sin(size));
  };
  expect(Math.log2(errorAfter(1) / errorAfter(0.5))).toBeCloseTo(10, 1);
});

describe.each([1e-5, 1e-8, 1e-11])('at tolerance %d', (tolerance) => {
  test.each([
    ['a forced decay', flow('-1e9*(x-2-cos(t))-sin(t)', 'x-2'), (t) => [2 + cos(t), sin(t)], 20],
    ['the same backward', flow('1e6*(x-2-cos(t))-sin(t)', 'x-2'), (t) => [2 + cos(t), sin(t)], -20],
    ['Kaps’s problem', flow('-1000002*x+1e6*y^2', 'x-y-y^2'), (t) => [exp(-2 * t), exp(-t)], 3],
    ['populations that fall to 1e-87', flow('x*(1e7*(1-x/y^2)-2)', '-y'), (t) => [exp(-2 * t), exp(-t)], 100],
    [
      'a circle that attracts',
      flow('1e6*x*(1-x^2-y^2)-y', '1e6*y*(1-x^2-y^2)+x'),
      (t) => [cos(t), sin(t)],
      7,
    ],
  ])('%s is followed in few steps, between them too', (_, system, exact, duration) => {
    const { stop, steps, at } = integrate(system, exact(0), { duration, tolerance });
    expect(stop.reason).toBe('finished');
    expect(steps).toBeLessThan(2500);
    for (let i = 0; i <= 100; i++) {
      const time = (duration * ((37 * i) % 101)) / 100;
      const [[x, y], [exactX, exactY]] = [at(time), exact(time)];
      expect(Math.hypot(x - exactX, y - exactY) / Math.hypot(exactX, exactY)).toBeLessThan(50 * tolerance);
    }
  });
});

test('the explicit method takes over again when the stiffness has passed', () => {
  const stepper = new Stepper(flow('-1e7*exp(-t)*(x-cos(t))-sin(t)', '0'), [1, 0], { duration: 30 });
  const spells = [];
  while (stepper.advance())
    if (spells.at(-1) !== stepper.method.constructor.name) spells.push(stepper.method.constructor.name);
  expect([spells[0], spells[1], spells.at(-1)]).toEqual(['Dop853', 'Radau', 'Dop853']);
  expect(stepper.x).toBeCloseTo(cos(30), 7);
});

test('events, the divergence and the Jacobian of a period are those of the exact solution', () => {
  const system = flow('-1e6*(x-y*cos(t))', '-y/10');
  const { events } = integrate(system, [1, 1], { duration: 9, events: [{ condition: (x) => x }] });
  // The fast variable lags by its own time constant.
  expect(events.map(({ time }) => time)).toEqual(
    [0.5, 1.5, 2.5].map((k) => expect.closeTo(k * Math.PI + 1e-6, 7)),
  );
  const [a, b, c, d] = mapOf(system).jacobian([1, 1]);
  const decay = exp(-Math.PI / 5);
  expect([a, b, c, d]).toEqual([0, decay * (1 + 1e-7), 0, decay].map((value) => expect.closeTo(value, 9)));

  const stepper = new Stepper(flow('-1e6*(2+cos(t))*(x-sin(t))', '0'), [0, 0], {
    duration: 5,
    divergence: true,
  });
  while (stepper.advance());
  const time = stepper.time - stepper.method.size / 3;
  expect(stepper.divergenceAt(time) / -1e6).toBeCloseTo(2 * time + sin(time), 6);
});

test('an orbit leaves a slow curve where that begins to repel', () => {
  // x stays at 1e-9/(1 − t) for as long as it can, and a method that damped every fast mode would keep it near zero.
  const { end } = integrate(flow('1e6*(t-1)*sin(x)+1e-3', '0'), [0, 0], { duration: 2 });
  expect(end[0]).toBeCloseTo(Math.PI, 6);
});

test('a slow–fast predator and its prey have their cycle, and stay positive on it', () => {
  const system = flow('x*(1-x/4-y/(1+x))/1e-4', 'y*(x/(1+x)-0.5)', '@ xlo=0,xhi=5,ylo=0,yhi=3');
  const { bounds } = system.model;
  const [cycle, ...others] = findCycles(system, findEquilibria(system, bounds).points, bounds);
  expect(others).toEqual([]);
  // The prey collapse at the top of their nullcline.
  expect(cycle.max[1]).toBeCloseTo(25 / 16, 2);
  expect(Math.min(...cycle.points.flat())).toBeGreaterThanOrEqual(0);
  const { end } = integrate(system, cycle.points[0], { duration: 2 * cycle.period, tolerance: 1e-12 });
  expect(end[1]).toBeCloseTo(cycle.points[0][1], 6);
});
