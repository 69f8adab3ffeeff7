import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { eigenvalues, eigenvector, solve } from '../../../src/solver/numerics/linear.ts';
import { expectClose } from '../../support/reference.ts';

test('eigenvalues come in order of real, then imaginary part', () => {
  expect(eigenvalues([2, 5, 0, -9]).flat()).toEqual([-9, 0, 2, 0]);
  expect(eigenvalues([1, -2, 2, 1]).flat()).toEqual([1, -2, 1, 2]);
  expect(eigenvalues([1, 1, -1, -1]).flat()).toEqual([0, 0, 0, 0]);
});

test('a tiny eigenvalue beside a huge one keeps its digits', () => {
  expectClose(eigenvalues([0, 1, -1, -1e9]), [-1e9, 0, -1e-9, 0], 1e-14);
});

test('an eigenvector has length 1 and is only stretched', () => {
  const entry = fc.integer({ min: -4, max: 4 });
  const property = fc.property(fc.tuple(entry, entry, entry, entry), (matrix) => {
    const [a, b, c, d] = matrix;
    for (const [value] of eigenvalues(matrix).filter(([, im]) => im === 0)) {
      const [x, y] = eigenvector(matrix, value);
      expectClose([a * x + b * y, c * x + d * y, x * x + y * y], [value * x, value * y, 1], 0, 1e-12);
    }
  });
  return fc.assert(property, { seed: 1, numRuns: 300 });
});

test('solves a linear system', () => expect(solve([1, 2, 3, 4], [5, 11])).toEqual([1, 2]));
