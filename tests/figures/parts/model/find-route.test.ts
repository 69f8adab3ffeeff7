import { expect, test } from 'vitest';
import { findRoute } from '../../../../src/figures/parts/model/find-route.ts';

const model = "x' = K - x\ny' = -n*y\npar K=4, n=1\n@ xlo=0, xhi=6, ylo=0, yhi=4";
const halfway = (from, to) => findRoute({ model, ...from }, { model, ...to })?.(0.5);

test('a parameter glides from and to the model’s own value, under any spelling', () => {
  expect(halfway({}, { set: { k: 2 }, light: ['orbits'] })).toEqual({
    model,
    set: { K: 3 },
    light: ['orbits'],
  });
  expect(halfway({ set: { K: 2, n: 3 } }, { set: { n: 3 } }).set).toEqual({ K: 3, n: 3 });
});

test('a window glides between the model’s own and one that is written in formulas', () => {
  const bounds = { x: [0, '2*K'], y: [2, 6] };
  expect(halfway({}, { bounds, set: { K: 1 } }).bounds).toEqual({ x: [0, 4], y: [1, 5] });
  expect(halfway({ bounds }, { bounds, set: { K: 1 } }).bounds).toEqual(bounds);
});

test('a graph, which has no model, glides too', () => {
  expect(findRoute({ set: { h: 1 } }, { set: { h: 2, added: 5 } })(0.25).set).toEqual({ h: 1.25, added: 5 });
});

test.each([
  ['a whole parameter', { set: { n: 3 }, sliders: { n: [1, 5, 1] } }],
  ['another model', { model: `${model}\n`, set: { K: 2 } }],
  ['any other setting', { starts: [[1, 1]] }],
])('%s changes at once', (_, to) => expect(halfway({}, to)).toBeUndefined());
