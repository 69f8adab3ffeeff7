import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { locatorOf } from '../../../src/solver/criteria/polygon.ts';
import { regionWhere, zeroCurves } from '../../../src/solver/portrait/contour.ts';

const square = { x: [-2, 2], y: [-2, 2] };
const area = (ring) =>
  Math.abs(ring.slice(1).reduce((sum, [x, y], index) => sum + ring[index][0] * y - x * ring[index][1], 0)) /
  2;

test.each([
  ['everything', () => 1, [16]],
  ['nothing', () => -1, []],
  ['zero', () => 0, []],
  ['a disc', (x, y) => 1 - x * x - y * y, [Math.PI]],
  ['a hole', (x, y) => x * x + y * y - 1, [Math.PI, 16]],
  ['a corner', (x, y) => x + y - 2, [2]],
  ['one side of a pole', (x) => 1 / (x - 1), [4]],
  ['a domain', (x, y) => Math.sqrt(1 - x * x - y * y) + 1, [Math.PI]],
  ['a pole on the edge', (x) => 1 / (x + 2), [16]],
  ['a thin strip', (x) => 1e-4 - (x - 0.5) ** 2, [0.08]],
])('the region of %s', (_, f, areas) => {
  const rings = regionWhere(f, square);
  for (const ring of rings) expect(ring.at(-1)).toEqual(ring[0]);
  expect(rings.map(area).sort((a, b) => a - b)).toEqual(areas.map((value) => expect.closeTo(value, 2)));
});

test('the even–odd fill agrees with the sign of random waves', () => {
  const number = fc.integer({ min: -30, max: 30 }).map((tenths) => tenths / 10);
  const property = fc.property(number, number, number, (a, b, c) => {
    const f = (x, y) => Math.sin(a * x + y) * Math.cos(b * y - x) + c / 10;
    const locators = regionWhere(f, square).map(locatorOf);
    for (let index = 1; index < 100; index++) {
      const point = [1.99 * Math.sin(index), 1.99 * Math.cos(2.3 * index)];
      if (Math.abs(f(...point)) < 0.02) continue;
      expect(locators.filter((locate) => locate(point) === 'inside').length % 2).toBe(
        Number(f(...point) > 0),
      );
    }
  });
  return fc.assert(property, { seed: 4, numRuns: 40 });
});

test.each([1, -1])('a zero along the edge is drawn, with sign %d inside', (sign) => {
  expect(zeroCurves((_, y) => sign * (2 - y), square).map((line) => line.toSorted().flat())).toEqual([
    [-2, 2, 2, 2],
  ]);
});

test('a jump is no zero', () => expect(zeroCurves((x) => (x > 1 ? 1 : -1), square)).toEqual([]));
