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
  ['a map’s fixed point', 'x(t+1)=x/2+100\ny(t+1)=y/2+x', [200, 400], 700],
  ['the peaks of pulses', "x'=-x\ny'=x-y\nglobal 1 sin(t) {x=x+50}", [50, 18], 80],
])('holds %s', (_, text, point, farthest) => {
  const bounds = fitWindow(loadSystem(text));
  expect(contains(bounds, point)).toBe(true);
  expect(Math.max(...[...bounds.x, ...bounds.y].map(Math.abs))).toBeLessThan(farthest);
});

const EPIDEMIC = "S'=-b*S*I/1e6\nI'=b*S*I/1e6-b*I/3\ninit S=999999, I=1\npar b=";

test.each([30, 0.3, 0.003])('holds the peak of an epidemic that spreads at the rate %d', (rate) => {
  // From the first integral: N(1 − (1 + ln R)/R), with R = 3.
  const peak = 1e6 * (1 - (1 + Math.log(3)) / 3);
  expect(fitWindow(loadSystem(EPIDEMIC + rate)).y[1] / peak).toSatisfy((room) => room > 1 && room < 1.5);
});

test.each([
  ['both loops of a double well', "x'=y\ny'=x-x^3", [-Math.SQRT2, -Math.SQRT1_2], 3],
  ['the separatrices of a pendulum', "x'=y\ny'=-sin(x)", [Math.PI, 2], 7],
  ['room round a centre', "x'=x*(1-y)\ny'=y*(x-1)", [2.4, 2.4], 4],
  ['the place where a fished stock has lost its equilibria', "x'=x*(1-x/100)-30", [90, 0], 200],
  ['the mirror image of an odd rate', "x'=4x-x^3", [-2, 0], 4],
])('holds %s', (_, text, point, farthest) => {
  const bounds = fitWindow(loadSystem(text));
  expect(contains(bounds, point)).toBe(true);
  expect(Math.max(...[...bounds.x, ...bounds.y].map(Math.abs))).toBeLessThan(farthest);
});

test('an overfished stock gets no negative axis', () => {
  expect(fitWindow(loadSystem("x'=x*(1-x/4)-x*y-0.2\ny'=y*(x-2)")).x[0]).toBe(0);
});
