import { describe, expect, test } from 'vitest';
import { mapOf } from '../../../src/solver/discrete/map.ts';
import { integrate } from '../../../src/solver/integrate/integrate.ts';
import { loadSystem } from '../../../src/solver/model/system.ts';
import { findCycles } from '../../../src/solver/portrait/cycles.ts';
import { findEquilibria } from '../../../src/solver/portrait/equilibria.ts';
import { findSwitching } from '../../../src/solver/portrait/sliding.ts';

const flow = (f, g, rest = '') => loadSystem(`x'=${f}\ny'=${g}\n${rest}`);
const near = (values, digits = 7) => values.map((value) => expect.closeTo(value, digits));
const WINDOW = '@ xlo=-4,xhi=4,ylo=-4,yhi=4';

describe.each([1e-6, 1, 1e7])('in units of time of %d', (unit) => {
  // Each season is a function of s = t/unit, with its integral from 0 to 100.
  test.each([
    ['heav(mod(s,10)-7)*heav(7.001-mod(s,10))', 0.01],
    ['if(mod(s,10)<0.001)then(1)else(0)', 0.01],
    ['(s-flr(s)>0.5)&(s-flr(s)<=0.5001)', 0.01],
    ['heav(ceil(s)-s-0.9999)', 0.01],
    ['(sin(2*pi*s/10)>0.99999)', (100 * Math.acos(0.99999)) / Math.PI],
    ['heav(s-61)-heav(s-61.0001)', 1e-4],
    ['(abs(s-33)<0.001)', 0.002],
    ['heav(1e-6-(s-33)^2)', 0.002],
    ['max(0,1-1000*abs(s-47))', 0.001],
    ['(mod(flr(s),50)==49)/100', 0.02],
    ['(1+sign(cos(pi*s/25)-0.9999))/2', (100 * Math.acos(0.9999)) / Math.PI],
    ['exp(-(1000*(s-61))^2)', Math.sqrt(Math.PI) / 1000],
    ['(tanh(1e4*(s-20))-tanh(1e4*(s-20.01)))/2', 0.01],
    ['sin(pi*s/50)^1e6', 100 * Math.sqrt(2 / (Math.PI * 1e6)) * (1 - 1 / 4e6)],
    ['if(s<1)then(sqrt(1-s))else(0)', 2 / 3],
  ])('no part of the season %s is missed', (season, integral) => {
    const system = flow(`-x*(${season})/u`, `(${season})/u`, `s=t/u\npar u=${unit}`);
    const { end, stop } = integrate(system, [1, 0], { duration: 100 * unit });
    expect(stop.reason).toBe('finished');
    expect([-Math.log(end[0]) / integral, end[1] / integral]).toEqual(near([1, 1], 6));
    expect(integrate(system, end, { from: 100 * unit, duration: -100 * unit }).end).toEqual(near([1, 0]));
  });
});

test.each([1e-9, 1, 1e9])('a step input of %d starts a variable that was at zero', (dose) => {
  const { at } = integrate(flow(`-x+${dose}*heav(t-1000)`, 'x'), [0, 0], { duration: 1005 });
  expect(at(999.9)).toEqual([0, 0]);
  expect(at(1002).map((value) => value / dose)).toEqual(near([1 - Math.exp(-2), 1 + Math.exp(-2)]));
});

test('a population too small for a number survives a switch', () => {
  const { end } = integrate(flow('1000*x*sign(t-1)', '0'), [1, 0], { duration: 2 });
  expect(end[0]).toBeCloseTo(1, 7);
});

describe('a switching line', () => {
  test('is crossed at the right time, and bends neighbouring orbits', () => {
    const system = flow('1+2*heav(x-1)', 'cos(2*pi*t)');
    expect(mapOf(system).apply([0.5, 0])).toEqual(near([2.5, 0], 10));
    expect(mapOf(system).jacobian([0.5, 0])).toEqual(near([3, 0, 0, 1], 9));
  });

  test.each([
    ['-2*sign(y)', '1'],
    ['if(y>0)then(-2)else(2)', '1'],
    ['2*heav(-y)-2*(y>0)', '1'],
    ['-2-4*flr(y/9)', '1'],
  ])('of %s holds an orbit until one field turns away', (push) => {
    // y = 1 − 2t + t²/8 meets the line at t = 8 − √56, and t/4 overcomes the push at t = 8.
    const { at, steps } = integrate(flow('1', `${push}+x/4`), [0, 1], { duration: 12 });
    expect([0.5, 4, 7.9, 12].map((time) => at(time)[1])).toEqual(near([1 / 32, 0, 0, 2]));
    expect(steps).toBeLessThan(100);
  });

  test('may be curved, or move', () => {
    const circle = flow('-y-x*sign(x^2+y^2-1)', 'x-y*sign(x^2+y^2-1)');
    expect(integrate(circle, [2, 0], { duration: 100 }).end).toEqual(near([Math.cos(100), Math.sin(100)], 6));
    expect(integrate(flow('-2*sign(x-sin(t))', '0'), [3, 0], { duration: 20 }).end[0]).toBeCloseTo(
      Math.sin(20),
      7,
    );
  });

  test('lets go of an orbit when its season ends', () => {
    const { at } = integrate(flow('1-3*heav(x-1)*(t<5)', '0'), [0, 0], { duration: 7 });
    expect([at(4)[0], at(7)[0]]).toEqual(near([1, 3]));
  });

  test('is no equilibrium for lying where a rate changes its sign', () => {
    const system = flow('x*(1-x/4)-2*x*heav(x-2)', '-y', WINDOW);
    expect(findEquilibria(system, system.model.bounds).points.map(({ point }) => point)).toEqual([[0, 0]]);
  });

  test('that meets another stops the run, which says so', () => {
    const { stop, end, steps } = integrate(flow('-sign(x)', '-sign(y)'), [1, 2], { duration: 5 });
    expect([stop.reason, end]).toEqual(['singular', near([0, 0])]);
    expect(steps).toBeLessThan(200);
  });

  test('gives a cycle that slides along it the multiplier 0', () => {
    const system = flow('0.1*x-y', 'x+0.1*y-9*heav(y-1)', WINDOW);
    const { bounds } = system.model;
    const cycles = findCycles(system, findEquilibria(system, bounds).points, bounds);
    expect(cycles).toMatchObject([
      { stable: true, multiplier: 0, max: [expect.anything(), expect.closeTo(1, 7)] },
    ]);
  });

  test('enters the multiplier of a cycle that crosses it', () => {
    // A clock: each half turn is a damped spiral about (±1, 0), and shrinks a displacement by exp(−πζ/ω).
    const system = flow('y', '-x-0.4*y+sign(y)', '@ xlo=-5,xhi=5,ylo=-5,yhi=5');
    const { bounds } = system.model;
    const halfTurn = Math.PI / Math.sqrt(0.96);
    expect(findCycles(system, findEquilibria(system, bounds).points, bounds)).toMatchObject([
      { period: expect.closeTo(2 * halfTurn, 7), multiplier: expect.closeTo(Math.exp(-0.4 * halfTurn), 7) },
    ]);
  });

  test.each([
    ['1-x', '-sign(y)', { slides: true, pseudoEquilibria: [{ point: near([1, 0]), stable: true }] }],
    ['x-1', '-sign(y)', { slides: true, pseudoEquilibria: [{ point: near([1, 0]), stable: false }] }],
    ['1-x', 'sign(y)', { slides: false, pseudoEquilibria: [{ point: near([1, 0]), stable: false }] }],
    ['1-x', '2+sign(y)', { slides: false, pseudoEquilibria: [] }],
    ['1-x', 'sign(y-9)', null],
  ])('of x′ = %s, y′ = %s is described', (f, g, expected) => {
    const system = flow(f, g, WINDOW);
    expect(findSwitching(system, system.model.bounds)).toEqual(expected);
  });
});
