import { expect, test } from 'vitest';
import { afterSteps, plainestMap } from '../../../src/solver/discrete/linear-steps.ts';
import { determinant, traceOf } from '../../../src/solver/numerics/linear.ts';
import { always, between } from '../../support/properties.ts';

const close = (values) => values.map((value) => expect.closeTo(value, 6));

test('the plainest map has the trace and the determinant that were asked for', () =>
  always([between(-3, 3), between(-2, 2)], (T, D) => {
    expect([traceOf, determinant].map((of) => of(plainestMap(T, D)))).toEqual(close([T, D]));
  }));

test('part of a turn goes round, and part of a flip goes through the middle', () => {
  expect(afterSteps(plainestMap(0, 4), 0.5)([1, 0])).toEqual(close([1, 1]));
  expect(afterSteps(plainestMap(0, -1), 0.5)([1, 1])).toEqual(close([0, 1]));
});

test('a step under way ends where the whole step does', () =>
  always(Array(4).fill(between(-1.5, 1.5)), (a, b, c, d) => {
    const twice = close([a * a + b * c, c * (a + d)]);
    for (const steps of [2 - 1e-10, 2]) expect(afterSteps([a, b, c, d], steps)([1, 0])).toEqual(twice);
  }));
