import { expect, test } from 'vitest';
import { finish } from '../../../src/solver/numerics/stages.ts';
import { describeDiagram, legendOf } from '../../../src/figures/parts/diagram/describe.ts';
import { drawLine } from '../../../src/figures/parts/diagram/draw-line.ts';
import { drawPlane } from '../../../src/figures/catalogue/parameter-diagram/draw-plane.ts';
import { attract } from '../../../src/figures/parts/diagram/nearby.ts';
import { placeLabels } from '../../../src/figures/parts/diagram/place-labels.ts';
import drawLineDiagram from '../../../src/figures/parts/diagram/line-diagram.job.ts';
import { createFrame } from '../../../src/figures/parts/plot/frame.ts';

const edge = { reason: 'edge', message: 'It leaves the range.' };
const scan = (name) => ({ name, range: [0, 1] });
const values = Array.from({ length: 101 }, (_, index) => index / 100);

test.each([true, false])('a branch changes style at its special point, flagged stable: %s', (flag) => {
  const samples = values.map((value) => ({
    value,
    point: [value, 0],
    stable: value === 0.5 ? flag : value < 0.5,
  }));
  const bifurcations = [{ kind: 'hopf', point: [0.5, 0], parameters: { p: 0.5 } }];
  const { strokes } = drawLine(
    { equilibria: [{ samples, ends: [edge, edge] }], cycles: [], bifurcations },
    scan('p'),
    0,
    [0, 1],
  );
  expect(strokes.map(({ unstable, points }) => [unstable, points.flat()])).toEqual([
    [false, [0, 0, 0.5, 0.5]],
    [true, [0.5, 0.5, 1, 1]],
  ]);
});

test.each([
  ["u' = v\nv' = p - sin(u)", ['neutral equilibrium', 'unstable equilibrium']],
  ["u' = v\nv' = 1 - u + (p - 0.5)*v", ['stable equilibrium', 'unstable equilibrium']],
])('centres are neutral, and the steps beside a Hopf point are not: %s', (equations, names) => {
  const bounds = { x: [-0.5, 3.5], y: [-1, 1] };
  const scans = [{ name: 'p', range: [0.1, 1.2] }];
  const { strokes } = finish(drawLineDiagram({ model: `${equations}\npar p=0`, bounds, scans, axis: 0 }));
  const branches = strokes.filter(({ kind }) => kind !== 'cycle');
  expect(
    legendOf(branches)
      .map(({ text }) => text)
      .sort(),
  ).toEqual(names);
});

const hopf = {
  kind: 'hopf',
  samples: values
    .slice(0, 81)
    .map((value) => ({ values: [value, 1 / 3], point: [0, 0], lyapunov: value - 0.5 })),
  ends: [edge, { reason: 'no-convergence', message: 'Newton’s method fails.' }],
};
const plane = drawPlane(
  { curves: [hopf], bifurcations: [{ kind: 'bautin', point: [0, 0], parameters: { p: 0.5, q: 1 / 3 } }] },
  [scan('p'), scan('q')],
);

test('a Hopf curve is dashed from its Bautin point on, and its failure is placed and explained', () => {
  expect(plane.strokes.map(({ unstable, points }) => [unstable, points[0][0]])).toEqual([
    [false, 0],
    [true, 0.5],
  ]);
  expect(describeDiagram({ value: plane }, ['p', 'q']).replace(/\s/g, ' ')).toBe(
    'Found: a Bautin point at $p$ = 0.5, $q$ = 0.33333. A branch ends at $p$ = 0.8, $q$ = 0.33333. Newton’s method fails.',
  );
});

test('the pointer snaps to points and curves, and an arrow key can leave them', () => {
  expect(attract(plane, [0.515, 0.345])).toEqual([0.5, 1 / 3]);
  expect(attract(plane, [0.2, 0.34])[1]).toBe(1 / 3);
  expect(attract(plane, [0.2, 0.36])).toEqual([0.2, 0.36]);
  expect(attract(plane, [0.5, 0.34], true)).toEqual([0.5, 0.34]);
});

const frame = createFrame({ x: [0, 1], y: [0, 1] }, 1.25);
const labelsOf = (...captions) => placeLabels({ captions, lines: [], fixed: [] }, frame, 276);

test('labels turn away from the edges, and from each other', () => {
  const place = (...places) => labelsOf(...places.map((at) => ({ at, text: 'transcritical' })))([0.1, 0.5]);
  expect(place([1, 1], [0, 0], [0, 1], [1, 0]).map(({ side }) => side)).toEqual(['sw', 'ne', 'se', 'nw']);
  expect(new Set(place([0.5, 0.5], [0.5, 0.5], [0.5, 0.5]).map(({ side }) => side)).size).toBe(3);
});

test('labels hold still until the handle would cover one, which then gives way', () => {
  const labelsFor = labelsOf(
    { at: [0.2, 0.2], text: 'Hopf' },
    { at: [0.6, 0.6], text: 'steady state', area: true },
  );
  const usual = labelsFor([0.9, 0.9]);
  expect(usual[1].at).toEqual([0.6, 0.6].map((part) => expect.closeTo(part)));
  expect(labelsFor([0.2, 0.2])).toBe(usual);
  const [point, area] = labelsFor([0.6, 0.6]);
  expect(point).toEqual(usual[0]);
  expect(Math.abs(area.at[1] - 0.6)).toBeGreaterThan(0.05);
  expect(area.from).toBeUndefined();
});
