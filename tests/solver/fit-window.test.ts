import { expect, test } from 'vitest';
import { contains } from '../../src/solver/numerics/geometry.ts';
import { loadSystem } from '../../src/solver/model/system.ts';
import { fitWindow } from '../../src/solver/fit-window.ts';

test.each([1e-6, 1, 1e9])('holds the equilibria of a model of size %d, and little else', (size) => {
  const { x, y } = fitWindow(
    loadSystem(`x'=x*(1-x/(4*s))-x*y/(s+x)\ny'=y*(x/(s+x)-0.5)\npar s=${size}\ninit x=${size}, y=${size}`),
  );
  expect([x[0], y[0]]).toEqual([0, 0]);
  expect(x[1] / size).toSatisfy((edge) => edge > 4 && edge < 6);
  expect(y[1] / size).toSatisfy((edge) => edge > 2.5 && edge < 5);
});

test.each([
  ['a cycle round a start at rest', "x'=x-y-x*(x^2+y^2)/900\ny'=x+y-y*(x^2+y^2)/900", [-30, 30], 60],
  ['the beginning of an orbit that blows up', "x'=x^2\ny'=-y\ninit x=1, y=1", [1, 1], 10],
  ['a map’s fixed point', 'x(t+1)=x/2+100\ny(t+1)=y/2+x', [200, 400], 600],
  ['the peaks of pulses', "x'=-x\ny'=x-y\nglobal 1 sin(t) {x=x+50}", [50, 18], 80],
])('holds %s', (_, text, point, farthest) => {
  const bounds = fitWindow(loadSystem(text));
  expect(contains(bounds, point)).toBe(true);
  expect(Math.max(...[...bounds.x, ...bounds.y].map(Math.abs))).toBeLessThan(farthest);
});
