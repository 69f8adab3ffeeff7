import { describe, expect, test } from 'vitest';
import { integrate } from '../../../src/solver/integrate/integrate.ts';
import { loadSystem } from '../../../src/solver/model/system.ts';

const flow = (f, g) => loadSystem(`x'=${f}\ny'=${g}`);
const rotation = flow('-y', 'x');
const lotkaVolterra = flow('x*(1-y)', 'y*(x-1)');
const drift = flow('1', '0');

describe.each([1e-5, 1e-8, 1e-11])('at tolerance %d', (tolerance) => {
  test.each([
    ['a rotation', rotation, (t) => [Math.cos(t), Math.sin(t)]],
    ['a tiny rotation', rotation, (t) => [1e-6 * Math.cos(t), 1e-6 * Math.sin(t)]],
    ['a huge rotation', rotation, (t) => [1e9 * Math.cos(t), 1e9 * Math.sin(t)]],
    ['logistic growth', flow('x*(1-x/1e6)', '-y'), (t) => [1e6 / (1 + 9 * Math.exp(-t)), 2e3 * Math.exp(-t)]],
    ['a forced flow', flow('x*cos(t)', 'cos(t)'), (t) => [-Math.exp(Math.sin(t)), Math.sin(t)]],
  ])('%s matches its exact solution both ways', (_, system, exact) => {
    for (const duration of [6, -6]) {
      const solution = integrate(system, exact(1), { from: 1, duration, tolerance });
      expect(solution.stop.reason).toBe('finished');
      for (let i = 0; i <= 40; i++) {
        const time = 1 + (duration * ((7 * i) % 41)) / 40;
        const [[x, y], [exactX, exactY]] = [solution.at(time), exact(time)];
        expect(Math.hypot(x - exactX, y - exactY) / Math.hypot(exactX, exactY)).toBeLessThan(50 * tolerance);
      }
    }
  });
});

describe('invariant axes', () => {
  test('a crash to 2.807e-12 keeps its relative accuracy', () => {
    const events = [{ condition: (_, y) => y - 1, direction: -1 }];
    const solution = integrate(lotkaVolterra, [30, 1], { duration: 60, events });
    expect(solution.events[0].point[0] / (30 * Math.exp(-30))).toBeCloseTo(1, 6);
  });

  test.each([1e-6, 1, 1e9])(
    'a population of size %d is followed through twenty powers of ten and back',
    (size) => {
      const system = loadSystem(`x'=24*x*cos(t)\ny'=-y*sin(t)\n@ xlo=0, xhi=${size}, ylo=0, yhi=${size}`);
      const { at } = integrate(system, [size, size], { duration: 13 });
      for (let i = 0; i <= 400; i++) {
        const time = (13 * ((37 * i) % 401)) / 400;
        const exact = [24 * Math.sin(time), Math.cos(time) - 1].map((power) => size * Math.exp(power));
        at(time).forEach((value, axis) => expect(Math.abs(value / exact[axis] - 1)).toBeLessThan(5e-8));
      }
    },
  );

  test.each([0.5, 1e-2, 1e-4])('populations stay positive at a tolerance of %d', (tolerance) => {
    const { at, time } = integrate(lotkaVolterra, [30, 1], { duration: 100, tolerance });
    expect(time).toBe(100);
    for (let i = 0; i <= 1000; i++) expect(Math.min(...at(i / 10))).toBeGreaterThan(0);
  });

  test('a start on an axis stays there', () => {
    const { end } = integrate(lotkaVolterra, [0, 2], { duration: 3 });
    expect(end[0]).toBe(0);
    expect(end[1]).toBeCloseTo(2 * Math.exp(-3), 12);
  });

  test('a population comes back from below the smallest number', () => {
    expect(integrate(flow('x*y', '1'), [1, -50], { duration: 100 }).end[0]).toBeCloseTo(1, 7);
  });

  test('a ratio of two vanishing populations keeps its value', () => {
    const system = flow('x*(1-x)-4*x^2*y/(x^2+y^2)', 'y*(-0.6+x^2/(x^2+y^2))');
    const dying = flow('x*(-1-x^2/(x^2+y^2))', 'y*(-1-x^2/(x^2+y^2))');
    expect(integrate(system, [0.1, 0.5], { duration: 5000 }).stop.reason).toBe('finished');
    expect(integrate(dying, [1, 1], { duration: 5000 })).toMatchObject({ end: [0, 0], time: 5000 });
  });
});

describe('stopping', () => {
  test.each([
    ['x^2', 1, 'blow-up', 1],
    ['1+x^2', 0, 'blow-up', Math.PI / 2],
    ['x^3', 1, 'blow-up', 0.5],
    ['1/(1-x)', 0, 'singular', 0.5],
    ['1/x', 0, 'undefined', 0],
    ['sqrt(1-t)', 0, 'undefined', 1],
  ])("x' = %s from %d ends as %s", (rate, x, reason, time) => {
    const solution = integrate(flow(rate, '0'), [x, 0], { duration: 5 });
    expect(solution.stop.reason).toBe(reason);
    expect(solution.time).toBeCloseTo(time, 6);
    expect(solution.steps).toBeLessThan(1000);
    expect(solution.end.every(Number.isFinite)).toBe(true);
  });

  test('exponential growth ends before it overflows', () => {
    const { stop, end } = integrate(flow('x', '1+y'), [1, 0], { duration: 1e6 });
    expect(stop.reason).toBe('blow-up');
    expect(end.every(Number.isFinite)).toBe(true);
  });

  test('a run with too few steps for the implicit method to take over is called stiff', () => {
    const { stop } = integrate(flow('-1e9*(x-y^2)', '1-y'), [0, 0], { duration: 5, maxSteps: 90 });
    expect(stop).toMatchObject({ reason: 'stiff', message: expect.stringContaining('stiff') });
  });

  test('a long oscillation reaches the step limit and is not called stiff', () => {
    expect(integrate(rotation, [1, 0], { duration: 1e9, maxSteps: 500 }).stop.reason).toBe('step-limit');
  });

  test.each([
    ['a node', flow('x*(-x^2+3*x-0.5*y)', 'y*(x-1-y)'), [12, 10], [2.6861406616, 1.6861406616]],
    ['a focus at the origin', flow('-x-y', 'x-y'), [1, 1], [0, 0]],
    ['a node with no predators left', flow('x*(10-10*x-y)', 'y*(x-1.1)'), [2, 1], [1, 0]],
    ['a saddle, along its axis', flow('x*(1-x-y)', 'y*(x-0.5)'), [2, 0], [1, 0]],
    ['a node, from a negligible y', flow('1-x', '-sin(y)'), [2, 1e-30], [1, 0]],
    ['a line of equilibria', flow('1-x', '0'), [2, 3], [1, 3]],
    ['a saddle, from the start', flow('y', 'x'), [0, 0], [0, 0]],
  ])('resting at %s is no failure', (_, system, start, [x, y]) => {
    const solution = integrate(system, start, { duration: 1e9, events: [{ condition: (x) => x - 50 }] });
    expect(solution.stop.reason).toBe('finished');
    expect(solution.steps).toBeLessThan(3000);
    expect(solution.at(5e8)).toEqual([expect.closeTo(x, 7), expect.closeTo(y, 7)]);
  });

  test('a slow drift is not taken for rest', () => {
    const { end } = integrate(flow('y-x', '1e-10'), [1, 1], { duration: 1e5 });
    expect(end[1]).toBeCloseTo(1 + 1e-5, 10);
  });

  test('an orbit stops on the edge of its bounds, but may run along one', () => {
    const solution = integrate(drift, [0, 0], { duration: 9, bounds: { x: [0, 2], y: [0, 1] } });
    expect(solution).toMatchObject({
      time: expect.closeTo(2, 12),
      events: [],
      stop: { reason: 'left-bounds' },
    });
    expect(() => solution.at(3)).toThrow('leaves out 3');
  });

  test('bad requests are refused', () => {
    expect(() => integrate(drift, [NaN, 0], { duration: 1 })).toThrow('start');
    expect(() => integrate(drift, [0, 0], { duration: Infinity })).toThrow('duration');
    expect(() => integrate(drift, [0, 0], { duration: 1, tolerance: 0 })).toThrow('tolerance');
  });
});

describe('events', () => {
  const timesOf = (system, start, options) =>
    integrate(system, start, options).events.map(({ time }) => time);

  test.each([2, 10, 1e4])('two close crossings are both found in a run of %d', (duration) => {
    for (const second of [1.01, 1.00001]) {
      const events = [{ condition: (x) => (x - 1) * (x - second) }];
      expect(timesOf(drift, [0, 0], { duration, events })).toEqual(
        [1, second].map((t) => expect.closeTo(t, 10)),
      );
    }
  });

  test('a fast clock is followed however long the steps are', () => {
    const events = [{ condition: (x, y, t) => Math.sin(2 * Math.PI * t), direction: 1 }];
    const expected = Array.from({ length: 900 }, (_, i) => expect.closeTo(i + 1, 9));
    expect(timesOf(drift, [0, 0], { duration: 900.5, events })).toEqual(expected);
    expect(timesOf(flow('1-x', '1-y'), [0, 0], { duration: 900.5, events })).toEqual(expected);
  });

  test('a condition that varies fast along a straight orbit is followed too', () => {
    const events = [{ condition: (x) => Math.sin(Math.PI * x) + 0.5 }];
    expect(timesOf(drift, [0, 0], { duration: 1000, events })).toHaveLength(1000);
  });

  test('a run restarted at a terminal event goes on to the next', () => {
    const events = [{ condition: (x) => x - 0.3, terminal: true }];
    let solution = { end: [1, 0], time: 0 };
    for (let lap = 0; lap < 20; lap++) {
      for (const time of [Math.acos(0.3), 2 * Math.PI - Math.acos(0.3)]) {
        solution = integrate(rotation, solution.end, { from: solution.time, duration: 10, events });
        expect(solution.time).toBeCloseTo(time + 2 * Math.PI * lap, 6);
      }
    }
  });

  test('crossings come in the order of a backward run, and a pole is none', () => {
    const events = [(x) => x + 2, (x) => x + 1.9, (x) => 1 / (x + 0.7)].map((condition) => ({ condition }));
    expect(integrate(drift, [0, 0], { duration: -3, events }).events.map(({ index }) => index)).toEqual([
      1, 0,
    ]);
  });
});
