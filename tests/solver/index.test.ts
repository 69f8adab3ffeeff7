import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import * as solver from '../../src/solver/index.ts';

// Other people's programs import these names: none may go or change.
const PROMISED = [
  'InputError',
  'analyze',
  'checkDulac',
  'checkTrappingRegion',
  'createSystem',
  'findCycles',
  'findEquilibria',
  'fit',
  'integrate',
  'juryTest',
  'parseExpression',
  'readModel',
];

test('exports the promised names, and documents each', () => {
  expect(Object.keys(solver).sort()).toEqual(PROMISED);
  const [, table] = readFileSync('docs/package.md', 'utf8').split(/^\| Export/m);
  expect(table.match(/(?<=^\| `)\w+/gm).sort()).toEqual(PROMISED);
});

test('applies Dulac’s criterion with nothing but its exports', () => {
  const system = solver.createSystem(solver.readModel("x' = x*(1 - x - y)\ny' = y*(2x - 1)"));
  const multiplier = solver.parseExpression('1/(x*y)', { names: system.model.variables });
  expect(solver.checkDulac(system, multiplier, { x: [0, 2], y: [0, 2] }).verdict).toBe('negative');
  expect(() => solver.readModel("x' = *")).toThrow(solver.InputError);
});

test('gives a model of one variable points of one coordinate', () => {
  const system = solver.createSystem(solver.readModel("x' = x*(1 - x)"));
  const { end, at } = solver.integrate(system, [0.5], { duration: 2 });
  const exact = (time) => [expect.closeTo(1 / (1 + Math.exp(-time)), 8)];
  expect([at(1), end]).toEqual([exact(1), exact(2)]);
  const { points } = solver.findEquilibria(system, { x: [0, 2] });
  expect(points).toMatchObject([
    { point: [0], kind: 'unstable node', eigenvalues: [[1, 0]] },
    { point: [1], kind: 'stable node', eigenvalues: [[-1, 0]] },
  ]);
  expect(solver.findCycles(system, points, { x: [0, 2] })).toEqual([]);
});
