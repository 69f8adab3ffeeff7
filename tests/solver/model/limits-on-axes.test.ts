import { describe, expect, test } from 'vitest';
import { integrate } from '../../../src/solver/integrate/integrate.ts';
import { loadSystem } from '../../../src/solver/model/system.ts';
import { findEquilibria } from '../../../src/solver/portrait/equilibria.ts';

const flow = (f, g = '1', window = '@ xlo=0,xhi=2,ylo=0,yhi=2') =>
  loadSystem(`x'=${f}\ny'=${g}\npar a=5,b=0.2,n=2,th=0.5\n${window}`);
const near = (values, digits = 9) => values.map((value) => expect.closeTo(value, digits));
const kindsOf = (system) =>
  findEquilibria(system, system.model.bounds).points.map(({ point, kind }) => [point, kind]);

test.each([
  ['1-exp(-a*x)', 5],
  ['1-exp(-a*x^2)', 0],
  ['1-exp(-a*x/(1+y/2))', 2.5],
  ['1-(1+a*x/n)^(-n)', 5],
  ['1-2^(-x)', Math.LN2],
  ['tanh(a*x)', 5],
  ['atan(a*x)', 5],
  ['ln(1+a*x)', 5],
  ['sqrt(1+a*x)-1', 2.5],
  ['1-b/(b+x)', 5],
  ['min(a*x,1)', 5],
  ['min(x/b,y)', 5],
  ['max(0,x-b)', 0],
  ['if(x<b)then(a*x)else(1)', 5],
  ['a*x*heav(b-x)+heav(x-b)', 5],
  ['x^n/(b^n+x^n)', 0],
  ['1/(1+(b/x)^n)', 0],
  ['1/(1+exp(-a*(x-b)))-1/(1+exp(b*a))', (5 * Math.E) / (1 + Math.E) ** 2],
  ['1/(1+exp(1-a*x))-1/(1+exp(1))', (5 * Math.E) / (1 + Math.E) ** 2],
])('the response %s leaves the prey a rate per head', (response, slope) => {
  const system = flow(`x*(1-x)-y*(${response})`, `y*(${response}-0.1)`);
  const rate = system.scalar(system.perCapita[0]);
  for (const x of [0, 1e-200, 1e-13]) expect(rate(x, 2)).toBeCloseTo(1 - 2 * slope, 9);
  const written = system.scalar(system.model.equations[0]);
  for (const x of [0.001, 0.0039, 0.0041, 0.019, 0.3, 7])
    expect(rate(x, 2)).toBeCloseTo(written(x, 2) / x, 11);
  const { at, stop } = integrate(system, [0.5, 1], { duration: 100, tolerance: 1e-5 });
  expect(stop.reason).toBe('finished');
  for (let time = 0; time < 100; time++) expect(at(time)[0]).toBeGreaterThanOrEqual(0);
  expect(kindsOf(system)[0]).toEqual([[0, 0], 'saddle']);
});

test.each(['heav(t-10)', 'max(0,y-1000)', 'exp(x-1000)', '-b*(x>0)', '1-exp(-x-y)', '-x^th'])(
  'adding %s to x′ = −x leaves none',
  (term) => expect(flow(`-x+(${term})`).perCapita[0]).toBeNull(),
);

test.each([
  ['(1-exp(-a*x))/x', [5, -25 / 2, 125 / 3, -625 / 4]],
  ['y/x*(1-exp(-x))', [1, -1 / 2, 1 / 3, -1 / 4]],
  ['1/x-exp(-x)/x', [1, -1 / 2, 1 / 3, -1 / 4]],
  ['(1-exp(-x*y))*(x*y)^(-1)', [1, -1 / 2, 1 / 3, -1 / 4]],
  ['if(x>0)then((1-exp(-x))/x)else(1)', [1, -1 / 2, 1 / 3, -1 / 4]],
  ['x/(exp(x)-1)', [1, -1 / 2, 1 / 6, 0]],
  ['ln(1+x)/x', [1, -1 / 2, 2 / 3, -3 / 2]],
  ['sin(x)/x', [1, 0, -1 / 3, 0]],
  ['(exp(x)-1-x)/x^2', [1 / 2, 1 / 6, 1 / 12, 1 / 20]],
])('%s has the derivatives of its series at and near zero', (text, expected) => {
  const system = flow(text);
  for (const x of [0, 1e-12, -1e-12]) {
    const derivatives = expected.map((_, order) => system.derivative(...Array(order).fill('x'))(x, 1)[0]);
    expect(derivatives).toEqual(near(expected, 7));
  }
});

test('a removable singularity may lie off the axes, or at a parameter’s value', () => {
  expect(flow('(1-exp(-a*(x-y)))/(x-y)').jacobian(1, 1).slice(0, 2)).toEqual(near([-12.5, 12.5]));
  expect(loadSystem("x'=(1-exp(-r*x))/r\ny'=1\npar r=0").field(3, 0)[0]).toBeCloseTo(3, 12);
});

describe('a fractional power', () => {
  test.each(['x*(1-x^th)', 'x*(1-sqrt(x))', 'x-x^(1+th)', 'x*(1-(x/2)^0.1)', 'x*(1-x)-x*y^th'])(
    'in %s has its derivative by x at the origin',
    (growth) => expect(flow(growth, '-y').jacobian(0, 0)[0]).toBe(1),
  );

  test('has none where the limit depends on the way there', () => {
    expect(flow('y*x^th').jacobian(0, 0)[0]).toBeNaN();
    expect(flow('x^th').jacobian(0, 1)[0]).toBe(Infinity);
  });
});

test.each([
  '1/(1+exp(-9*(x-1000)))',
  'exp(9*(x-1000))/(1+exp(9*(x-1000)))',
  'exp(x)/(exp(x)+exp(1000))',
  'x^400/(1000^400+x^400)',
  '(x/1e6)^400/(1e-3^400+(x/1e6)^400)',
  '1/(1+(1000/x)^600)',
  '(1+sinh(9*(x-1000))/cosh(9*(x-1000)))/2',
  'min(1,ln(1+exp(9*(x-1000)))/100)',
])('the switch %s overflows on the way, to no effect', (term) => {
  const system = flow(
    `x*(1-x/2000)-0.01*x*y-0.2*x*(${term})`,
    'y*(0.002*x-0.4)',
    '@ xlo=0,xhi=2500,ylo=0,yhi=200',
  );
  expect(kindsOf(system)).toEqual([
    [[0, 0], 'saddle'],
    [near([200, 90]), 'stable focus'],
    [near([1600, 0]), 'saddle'],
  ]);
  expect(integrate(system, [2400, 1], { duration: 2000 }).end).toEqual(near([200, 90], 4));
});
