import { expect, test } from 'vitest';
import { sensitivities } from '../../../src/solver/fit/sensitivities.ts';
import { loadSystem } from '../../../src/solver/model/system.ts';

const RIVALS = "y' = y*(x - 1)\npar a=1.2, b=0.9, c=2.3";

test('a decay has the derivatives of its formula', () => {
  const [, { point, slopes }] = sensitivities(loadSystem("x' = -k*x\npar k=0.7"), [3, 0], [1, 3], ['k']);
  const decay = Math.exp(-1.4);
  expect(point[0]).toBeCloseTo(3 * decay, 9);
  expect(slopes[0][0]).toBeCloseTo(-2 * 3 * decay, 9);
  expect(slopes[1][0]).toBeCloseTo(decay, 9);
});

test.each([
  ['a smooth flow', `x' = x*(a - b*y - x/c)\n${RIVALS}`],
  ['a forced flow', `x' = x*(a + b*sin(c*t) - y)\n${RIVALS}`],
  ['a season whose start is a parameter', `x' = x*(a - y - b*heav(t - c))\n${RIVALS}`],
  ['a threshold that is a parameter', `x' = x*(a - y - 0.1*c*heav(x - b))\n${RIVALS}`],
  ['pulses whose period is a parameter', `x' = x*(a - y)\n${RIVALS}\nglobal 1 sin(2*pi*t/c) {x=b*x}`],
  ['pulses at a threshold', `x' = x*(a - y)\n${RIVALS}\nglobal 1 x-0.6*c {x=b*x}`],
  ['a stiff flow', "x' = 1e5*(a - b*y - x)\ny' = y*(c*x - y)\npar a=1.2, b=0.9, c=2.3"],
  ['a map', 'x(t+1) = x*exp(a - x - b*y)\ny(t+1) = c*x*(1 - exp(-y))\npar a=1.2, b=0.9, c=2.3'],
])('the derivatives agree with differences for %s', (_, text) => {
  const system = loadSystem(text);
  const names = ['a', 'b', 'c'];
  const values = [...names.map((name) => system.parameters[name]), 0.5, 0.6];
  const end = ([a, b, c, x, y]) => sensitivities(system.with({ a, b, c }), [x, y], [0, 2, 6], names)[2];
  const step = 1e-5;
  end(values).slopes.forEach((slope, index) => {
    const [above, below] = [step, -step].map((by) => end(values.with(index, values[index] + by)).point);
    for (const axis of [0, 1]) expect(slope[axis]).toBeCloseTo((above[axis] - below[axis]) / (2 * step), 3);
  });
});

test('an orbit that blows up has none', () => {
  expect(sensitivities(loadSystem("x' = k*x^2\npar k=1"), [1, 0], [0, 2], ['k'])).toBeNull();
});
