import { expect, test } from 'vitest';
import { blotAreas } from '../../../src/solver/criteria/blot-area.ts';
import { followBlot } from '../../../src/solver/criteria/blot.ts';
import { loadSystem } from '../../../src/solver/model/system.ts';
import { distanceToSegment } from '../../../src/solver/numerics/geometry.ts';

const SQUARE = { x: [-2, 2], y: [-2, 2] };
const disc = (centre, radius) => ({ centre, radii: [radius, radius] });
const follow = (text, shape, duration, bounds = SQUARE) =>
  followBlot(loadSystem(text), shape, duration, bounds);
const close = (values, digits = 4) => values.map((value) => expect.closeTo(value, digits));
const shares = (areas) => areas.map((area) => area / areas[0]);
/** The radius obeys r′ = ±r(1 − r²). */
const circle = (sign) => `x' = ${sign}*x*(1 - x^2 - y^2) - y\ny' = ${sign}*y*(1 - x^2 - y^2) + x`;

test('a constant divergence changes the area exponentially, however the blot is bent', () => {
  const times = [0, 1, 4, 8];
  const areas = blotAreas(follow("x' = y\ny' = x - x^3 - 0.2*y", disc([0.1, 0], 0.3), 8), times);
  expect(areas[0]).toBeCloseTo(Math.PI * 0.09, 5);
  expect(shares(areas)).toEqual(close(times.map((time) => Math.exp(-0.2 * time))));
});

test('the outline of a blot that is wound into a spiral stays on the exact one', () => {
  const outline = follow("x' = -y*(x^2 + y^2)\ny' = x*(x^2 + y^2)", disc([1, 0], 0.4), 12).outlineAt(12);
  const gaps = Array.from({ length: 200 }, (_, index) => {
    const [x, y] = [1 + 0.4 * Math.cos(index), 0.4 * Math.sin(index)];
    const [r, angle] = [Math.hypot(x, y), Math.atan2(y, x) + 12 * (x * x + y * y)];
    const exact = [r * Math.cos(angle), r * Math.sin(angle)];
    return Math.min(...outline.map((to, at) => distanceToSegment(exact, outline.at(at - 1), to)));
  });
  expect(Math.max(...gaps)).toBeLessThan(0.002);
});

test('a blot on a repeller spreads to the cycle, by the exact law', () => {
  const times = [0, 2, 5, 20];
  const exact = times.map((time) => Math.PI / (1 + 99 * Math.exp(-2 * time)));
  expect(blotAreas(follow(circle(1), disc([0, 0], 0.1), 20), times)).toEqual(close(exact));
});

test('Lotka–Volterra keeps the area weighted by 1/(xy), even close to the axes, but not the plain area', () => {
  const blot = follow("x' = x*(1 - y)\ny' = y*(x - 1)", disc([6, 1], 0.5), 12, { x: [0, 8], y: [0, 8] });
  const times = [0, 1, 3, 6, 12];
  expect(shares(blotAreas(blot, times, (x, y) => 1 / (x * y)))).toEqual(close([1, 1, 1, 1, 1], 3));
  expect(shares(blotAreas(blot, times))[2]).toBeLessThan(0.1);
});

test.each([1, -1])('a blot that fills a cycle keeps its area, plain and weighted (%i)', (sign) => {
  const blot = follow(circle(sign), { start: [1, 0], period: 2 * Math.PI, stable: sign > 0 }, 50);
  expect(blotAreas(blot, [0, 1, 50])).toEqual(close(Array(3).fill(Math.PI)));
  expect(blotAreas(blot, [0, 50], (x) => 1 + x * x)).toEqual(close(Array(2).fill(1.25 * Math.PI)));
  expect(blot.outlineAt(1)[0]).toEqual(close([Math.cos(1), Math.sin(1)]));
});

test('a blot is given up before it blows up', () => {
  const blot = follow("x' = x^2\ny' = -y", disc([0.9, 0], 0.1), 2);
  expect(blot.reach).toBeGreaterThan(0.8);
  expect(blot.reach).toBeLessThan(1);
  expect(blotAreas(blot, [0, 0.5, 1.5])).toHaveLength(2);
});

test.each([
  ['is negative', (x) => x],
  ['has a pole', (x, y) => 1 / ((x - 0.1) ** 2 + y * y)],
])('there is no weighted area once the ink reaches a place where the weight %s', (_, weight) => {
  expect(blotAreas(follow("x' = -1\ny' = 0", disc([1, 0.05], 0.3), 1), [0, 0.2, 1], weight)).toHaveLength(2);
});
