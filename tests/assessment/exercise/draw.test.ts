import { expect, test } from 'vitest';
import { drawPortrait } from '../../../src/assessment/exercise/portrait.ts';
import { randomFrom } from '../../../src/shared/random.ts';
import { variantWith } from '../../support/variants.ts';

const MODEL = "x'=x*(a-y)\ny'=y*(x-b)\npar a=1, b=2";
const drawsOf = (keys) => Array.from({ length: 300 }, (_, seed) => variantWith(keys, seed));
const valuesOf = (keys) => [...new Set(drawsOf(keys).map(({ values }) => values.a))].sort((a, b) => a - b);

test('the generator never changes', () => {
  const random = randomFrom('sample:0');
  expect([random(), random()].map((value) => value * 2 ** 32)).toMatchInlineSnapshot(`
    [
      2853415158,
      1179389474,
    ]
  `);
});

test('a seed is the same as a number and as text', () => {
  const draw = { a: { from: 1, to: 1e6 } };
  expect(variantWith({ draw }, 7).values).toEqual(variantWith({ draw }, '7').values);
  expect(variantWith({ draw }, 7).values).not.toEqual(variantWith({ draw }, '07').values);
});

test('a range reaches both ends, in steps free of rounding errors', () => {
  expect(valuesOf({ draw: { a: { from: -0.3, to: 0.4, step: 0.1 } } })).toEqual([
    -0.3, -0.2, -0.1, 0, 0.1, 0.2, 0.3, 0.4,
  ]);
});

test.each([
  ['a*3 == 0.3', [0.1]],
  ['a + 0.1 > 0.3', [0.3]],
  ['mod(a, 0.1) == 0', [0.1, 0.2, 0.3]],
  ['flr(a/0.1) == 3', [0.3]],
])('the condition %s comes out as by hand', (condition, expected) => {
  expect(valuesOf({ draw: { a: [0.1, 0.15, 0.2, 0.3] }, require: [condition] })).toEqual(expected);
});

test('a draw without a value is made again, and one that cannot end says why', () => {
  expect(valuesOf({ draw: { a: [-1, 0, 4], b: '1/sqrt(a)' } })).toEqual([4]);
  expect(() => variantWith({ draw: { a: [1] }, require: ['a > 1'] })).toThrow(/did not end.*“a > 1”/);
  expect(() => variantWith({ draw: { a: { from: 2, to: 1 } } })).toThrow(/a had no finite value/);
});

test('drawn names set parameters, and a name drawn later does not pass for the file’s value', () => {
  expect(variantWith({ model: MODEL, draw: { c: 'b + 1', a: 'c' } }).set).toEqual({ a: 3, b: 2 });
  expect(() => variantWith({ model: MODEL, draw: { c: 'a', a: [5] } })).toThrow('Unknown name “a”');
});

test('steps are shown in every order but a right one', () => {
  const steps = [{ text: 'a' }, { text: 'b', after: [] }, { text: 'c', after: [1, 2] }];
  const shown = new Set(drawsOf({ kind: 'order', steps }).map(({ order }) => order.join('')));
  expect([...shown].sort()).toEqual(['021', '120', '201', '210']);
});

test('a portrait gets the drawn numbers, and its marks keep the model’s names', () => {
  const variant = variantWith({ model: MODEL, draw: { a: [3], c: [5] } });
  const settings = { set: { b: 'c - 1' }, starts: [['b', 'c']], marks: [{ at: ['c', 'a'], label: 'c' }] };
  expect(drawPortrait(settings, variant)).toEqual({
    model: MODEL,
    set: { a: 3, b: 4 },
    starts: [[4, 5]],
    marks: [{ at: ['5', 'a'], label: 'c' }],
  });
});
