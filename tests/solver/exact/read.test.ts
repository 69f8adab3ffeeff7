import { expect, test } from 'vitest';
import { valueAt } from '../../../src/solver/exact/enclose.ts';
import { differentiate, expand } from '../../../src/solver/exact/polynomial.ts';
import { readerOn } from '../../../src/solver/exact/read.ts';
import { Undecided } from '../../../src/solver/exact/undecided.ts';
import { evaluate } from '../../../src/solver/expression/compile.ts';
import { differentiate as slope } from '../../../src/solver/expression/differentiate.ts';
import { parseExpression } from '../../../src/solver/expression/parse.ts';

const names = ['x', 'y'];
const parse = (text) => parseExpression(text, { names });
const read = (text) =>
  readerOn({ bounds: { x: [0, 1], y: [1, 2] }, isOpen: true }, names, {}).read(parse(text));

test.each([
  'sin(x*y) + cos(x)^2 + tan(x) + pi',
  'asin(x/2) - acos(x/y/2) + atan(x - y)',
  'atan2(x - 0.5, y) + atan2(-y, x - 0.5) + atan2(y, -x)',
  'sinh(x) * cosh(y) / tanh(y)',
  'ln(x) + log(x + y) + log10(y) + exp(-x/y)',
  'sqrt(2*x) + (x + y)^1.5 + x^y + 2^x + y^sqrt(2) + ((x - 3)^2)^0.5 + (x - y)^-3',
  'abs(x - 0.5) + min(x, y - 1) * max(x, 0.4) + abs(x - 2)',
  'sign(x - 2) + heav(y) + flr(y) + ceil(x) + mod(y, 1) + flr(-2.5)',
  'if(x < y & y >= 1)then(x^2)else(1/0) + not(x > 2) + (x == 5 | y != 0)',
  '1/(1 + 1/(x + 1/y)) * (x - y) * (x + y)^2',
])('%s has the same values and slopes in exact form', (text) => {
  const [tree, form] = [parse(text), read(text)];
  const pairs = [
    [tree, expand(form)],
    ...names.map((name, axis) => [slope(tree, name), differentiate(form, axis)]),
  ];
  for (const [x, y] of [
    [0.3, 1.7],
    [0.8, 1.1],
  ])
    for (const [expression, exact] of pairs)
      for (const end of valueAt(exact, [x, y])) expect(end).toBeCloseTo(evaluate(expression, { x, y }), 8);
});

test.each([
  '(x - 0.5)/(x - 0.5)',
  '0/(x - 0.5)^2',
  'sqrt((x - 0.5)^2)',
  'ln(x - 1e-30)',
  'tan(y)',
  'asin(2*x)',
  'heav(1e-20 - (x - 0.3)^2)',
  'flr(2*x)',
  'atan2(x - 0.5, -y)',
  '(-y)^0.5',
  '1/(x - x)',
])('%s is not taken for smooth', (text) => expect(() => read(text)).toThrow(Undecided));
