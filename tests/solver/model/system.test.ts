import { expect, test } from 'vitest';
import { name } from '../../../src/solver/expression/build.ts';
import { loadSystem } from '../../../src/solver/model/system.ts';

const TEXT = "x'=a*x^3 - beta*x*y\ny'=x - y^2\npar a=2, beta=3";
const withPrey = (equation) => loadSystem(`x'=${equation}\ny'=1\npar a=2, b=3, c=0.5, n=2`);

test('gives the field and its exact derivatives', () => {
  const system = loadSystem(TEXT);
  expect(system.field(2, 5)).toEqual([-14, -23]);
  expect(system.jacobian(2, 5)).toEqual([9, -6, 1, -10]);
  expect(system.derivative('x', 'x', 'a')(2, 5)).toEqual([12, 0]);
  expect(() => system.derivative('z')).toThrow(/no parameter “z”/);
});

test('`with` changes a copy, under any spelling of the name', () => {
  const system = loadSystem(TEXT);
  expect(system.with({ β: 0 }).field(2, 5)).toEqual([16, -23]);
  expect(system.parameters).toEqual({ a: 2, beta: 3 });
  expect(() => system.with({ constructor: 1 })).toThrow(
    'The model has no parameter “constructor”. It has a, beta.',
  );
  expect(() => system.with({ a: NaN })).toThrow(/finite/);
});

test('builds an evaluator once for all the systems of a text', () => {
  let builds = 0;
  const out = new Float64Array(1);
  for (const a of [4, 7]) {
    loadSystem(TEXT, { a }).evaluator('a alone', () => (builds++, [name('a')]))(new Float64Array(3), out);
    expect(out[0]).toBe(a);
  }
  expect(builds).toBe(1);
});

test('knows whether time appears', () => {
  expect(loadSystem(TEXT).autonomous).toBe(true);
  expect(withPrey('2t').autonomous).toBe(false);
  expect(withPrey('2t').field(0, 0, 4)).toEqual([8, 1]);
});

test.each([
  ['x*(a-b*x) - c*x*y/(1+x)', 1],
  ['a*x - b*x*y', -4],
  ['x^2*(1-x)', 0],
  ['-x', -1],
  ['0', 0],
  ['(x*y + x)/a', 1.5],
  ['x^2*(1/x)', 1],
  ['x^2/(x + x*y)', 1 / 3],
  ['x^1.5 - x', -1],
  ['(a*x)^2 + x*x^n', 0],
  ['x - x*y/(x+y)', 0],
  ['if(y>1)then(a*x)else(0)', 2],
  ['x - y*min(a*x, 1)', -3],
  ['x*(1/x)', null],
  ['x*(1 - y/x)', null],
  ['x/(1 - exp(-x))', null],
  ['x*ln(a/x)', null],
  ['x*x^-n', null],
  ['sqrt(x)', null],
  ['(x^2)^0.5', null],
  ['x + c', null],
])('the per-capita rate of %s at (0, 2) is %s', (equation, onAxis) => {
  const system = withPrey(equation);
  const [rate] = system.perCapita;
  if (onAxis === null) return expect(rate).toBeNull();
  expect(system.scalar(rate)(0, 2)).toBeCloseTo(onAxis, 14);
  expect(0.7 * system.scalar(rate)(0.7, 2)).toBeCloseTo(system.field(0.7, 2)[0], 14);
});
