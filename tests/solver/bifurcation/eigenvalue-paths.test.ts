import { expect, test } from 'vitest';
import { eigenvaluePaths } from '../../../src/solver/bifurcation/eigenvalue-paths.ts';
import { loadSystem } from '../../../src/solver/model/system.ts';

const spring = loadSystem("x' = y\ny' = -k*x - 2*y\npar k=1");
const branch = (...values) => ({ samples: values.map((value) => ({ value, point: [0, 0], stable: true })) });

test('two real eigenvalues meet on the axis before they part as a complex pair', () => {
  const [first, second] = eigenvaluePaths(spring, 'k', branch(0.75, 5));
  expect(first).toEqual([
    [-1.5, 0],
    [-1, 0],
    [-1, -2],
  ]);
  expect(second).toEqual([
    [-0.5, 0],
    [-1, 0],
    [-1, 2],
  ]);
});

test('a path runs the way in which the parameter rises', () => {
  expect(eigenvaluePaths(spring, 'k', branch(5, 2))[1]).toEqual([
    [-1, 1],
    [-1, 2],
  ]);
});

test('a point without a Jacobian is left out', () => {
  const system = loadSystem("x' = -x/k\ny' = -2*y\npar k=1");
  expect(eigenvaluePaths(system, 'k', branch(0, 1))).toEqual([[[-2, 0]], [[-1, 0]]]);
});
