import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { dropAt } from '../../src/figures/catalogue/ink-blot/drop.ts';
import { blotAreas } from '../../src/solver/criteria/blot-area.ts';
import { followBlot } from '../../src/solver/criteria/blot.ts';
import { crossSection, fenceBetween, sectionWithin } from '../../src/solver/criteria/fence.ts';
import { checkDulac } from '../../src/solver/criteria/dulac.ts';
import { juryTest } from '../../src/solver/criteria/jury.ts';
import { checkTrappingRegion } from '../../src/solver/criteria/trapping.ts';
import { findMapFixedPoints } from '../../src/solver/discrete/fixed-points.ts';
import { mapOf } from '../../src/solver/discrete/map.ts';
import { parseExpression } from '../../src/solver/expression/parse.ts';
import { integrate } from '../../src/solver/integrate/integrate.ts';
import { iterate } from '../../src/solver/integrate/iterate.ts';
import { trace } from '../../src/solver/integrate/trace.ts';
import { determinant, eigenvalues, traceOf } from '../../src/solver/numerics/linear.ts';
import { loadSystem } from '../../src/solver/model/system.ts';
import { findCycles } from '../../src/solver/portrait/cycles.ts';
import { findEquilibria } from '../../src/solver/portrait/equilibria.ts';
import { pageText } from '../support/page-text.ts';
import { always, between } from '../support/properties.ts';
import { courseSystem } from '../support/systems.ts';

const close = (values, digits = 8) => values.map((value) => expect.closeTo(value, digits));
const dot = (a, b) => a[0] * b[0] + a[1] * b[1];
const equilibria = (system, bounds = system.model.bounds) => findEquilibria(system, bounds).points;
const kinds = (system, bounds) => equilibria(system, bounds).map(({ kind }) => kind);
const cycles = (system) => findCycles(system, equilibria(system), system.model.bounds);
const anyPoint = fc.tuple(between(-2, 2), between(-2, 2));
const rotor = (a) => courseSystem('cubic-rotor', { a });

describe('Poincaré–Bendixson', () => {
  const states = pageText('toolbox/poincare-bendixson');
  const square = [
    [-3, -3],
    [3, -3],
    [3, 3],
    [-3, 3],
  ];

  test.each([
    ['rosenzweig-macarthur', { K: 2.7 }, [2.45, 1], 'inside'],
    ['rosenzweig-macarthur', { K: 3.8 }, [1.2, 1.1], 'outside'],
    ['van-der-pol', { b: 0.03 }, [0.48, -0.28], 'inside'],
  ])('the orbit of %s at %o from %o is shut %s', (model, set, start, side) => {
    const system = courseSystem(model, set);
    const { point } = equilibria(system).find(({ kind }) => kind.endsWith('focus'));
    const [first, second] = crossSection(system, sectionWithin(system, point, [4, point[1]]), start, 40);
    expect(fenceBetween(system, first, second, system.model.bounds).keeps).toBe(side);
  });

  test('the points marked in the proof lie on the cycle', () => {
    const [{ points }] = cycles(courseSystem('van-der-pol', { b: 0.03 }));
    states('at: [#, 0]', [points[0][0], 1]);
    expect(points[0]).toEqual(close([0.2, 0], 2));
  });

  test('the field on the right edge, the quarter turn and the eigenvalues', () =>
    always([between(1, 4), anyPoint], (a, [u, v]) => {
      const system = rotor(a);
      const [f, g] = system.field(u, v);
      expect(system.field(3, v)[0]).toBeCloseTo(3 * a - 27 - v, 9);
      expect(system.field(-v, u)).toEqual(close([-g, f]));
      expect(system.jacobian(0, 0)).toEqual(close([a, -1, 1, a]));
    }));

  test('at a = 1 the square holds one repeller and one cycle', () => {
    expect(checkTrappingRegion(rotor(1), square).verdict).toBe('cycle');
    expect(kinds(rotor(1))).toEqual(['unstable focus']);
    const found = cycles(rotor(1));
    expect(found).toHaveLength(1);
    states('of period $#$', [found[0].period, 2]);
  });

  test('at a = 3 it still traps, but holds four saddles, four stable nodes and no cycle', () => {
    expect(checkTrappingRegion(rotor(3), square).verdict).toBe('equilibrium inside');
    expect(kinds(rotor(3)).sort()).toEqual([
      ...Array(4).fill('saddle'),
      ...Array(4).fill('stable node'),
      'unstable focus',
    ]);
    expect(cycles(rotor(3))).toEqual([]);
  });

  test('they appear at a = 2√2', () => {
    expect([-1e-3, 1e-3].map((step) => equilibria(rotor(2 * Math.SQRT2 + step)).length)).toEqual([1, 9]);
    expect(cycles(rotor(2.8))).toHaveLength(1);
  });
});

describe('Bendixson–Dulac', () => {
  const verdict = (system, weight, bounds = system.model.bounds) =>
    checkDulac(system, parseExpression(weight, { names: ['u', 'v'] }), bounds).verdict;

  const areasOf = (system, shape, times, weight) => {
    const areas = blotAreas(followBlot(system, shape, times.at(-1), system.model.bounds), times, weight);
    expect(areas).toHaveLength(times.length);
    return areas.map((area) => (100 * area) / areas[0]);
  };
  const falling = (values) => values.toSorted((a, b) => b - a);

  test('the first blot grows, while its weighted area only shrinks', () => {
    const system = courseSystem('equal-competitors');
    const shape = dropAt({ system, bounds: system.model.bounds }, [0.14, 0.24], 0.07);
    pageText('toolbox/bendixson-dulac')('to #% of its area', [areasOf(system, shape, [0, 1.5])[1], 0]);
    const weighted = areasOf(system, shape, [0, 0.5, 1, 2, 5], (u, v) => 1 / (u * v));
    expect(weighted).toEqual(falling(weighted));
  });

  test('in the proof, one blot spreads and the other shrinks', () => {
    const view = { system: rotor(1), bounds: { x: [-2, 2], y: [-1.6, 1.6] } };
    const areas = (centre, radius) =>
      areasOf(view.system, dropAt(view, centre, radius), [0, 0.25, 0.5, 0.75, 1]);
    const [spreading, shrinking] = [areas([0.15, 0], 0.05), areas([1.35, -0.95], 0.14)];
    expect(spreading).toEqual(falling(spreading).reverse());
    expect(shrinking).toEqual(falling(shrinking));
  });

  test('the two divergences of the competitors', () =>
    always([between(0.1, 3), between(0.1, 2), between(0.1, 2)], (a, u, v) => {
      const system = courseSystem('equal-competitors', { a });
      const plain = traceOf(system.jacobian(u, v));
      expect(plain).toBeCloseTo(2 - (2 + a) * (u + v), 9);
      expect((plain - dot([1 / u, 1 / v], system.field(u, v))) / (u * v)).toBeCloseTo(-1 / v - 1 / u, 8);
    }));

  test('only the weight 1/(uv), of those named, settles the matter', () => {
    const verdicts = ['1', '1/(u v)', '1/u'].map((weight) =>
      verdict(courseSystem('equal-competitors'), weight),
    );
    expect(verdicts).toEqual(['changes sign', 'negative', 'changes sign']);
  });

  test('the divergence and the radial speed of the system with a hole', () =>
    always([anyPoint], ([u, v]) => {
      expect(traceOf(rotor(1).jacobian(u, v))).toBeCloseTo(2 - 3 * (u * u + v * v), 9);
      expect(dot([u, v], rotor(1).field(u, v))).toBeCloseTo(u * u + v * v - u ** 4 - v ** 4, 9);
    }));

  test('its cycle keeps to 1 ≤ r² ≤ 2', () => {
    const { end } = integrate(rotor(1), [0.1, 0], { duration: 50 });
    const squares = trace(rotor(1), end, { duration: 10 }).points.map((point) => dot(point, point));
    expect(Math.min(...squares)).toBeGreaterThan(1);
    expect(Math.max(...squares)).toBeLessThan(2);
  });
});

describe('Jury', () => {
  const states = pageText('toolbox/jury');
  const delayed = (r) => courseSystem('delayed-logistic', { r });
  const positive = (r) =>
    findMapFixedPoints(delayed(r), delayed(r).model.bounds).points.find(({ point }) => point[0] > 0.01);
  const margins = (J) => juryTest(traceOf(J), determinant(J)).margins;

  test('the three conditions, their short form and the corners of the triangle', () => {
    const zeros = ([T, D]) => juryTest(T, D).margins.filter((margin) => margin === 0).length;
    expect(
      [
        [-2, 1],
        [2, 1],
        [0, -1],
      ].map(zeros),
    ).toEqual([2, 2, 2]);
    return always([anyPoint], ([T, D]) =>
      expect(juryTest(T, D).stable).toBe(Math.abs(T) < 1 + D && 1 + D < 2),
    );
  });

  test.each([
    [1.6, 0.63, 'they are $#$ and $#$', [true, true, true]],
    [1.9, 0.84, 'With multipliers $#$ and $#$', [false, true, true]],
    [-0.3, -1.08, 'With $#$ and $#$', [true, false, true]],
    [2.3, 1.32, 'multipliers $#$ and $#$', [true, true, false]],
  ])('the step of the proof at T = %f, D = %f', (T, D, phrase, holds) => {
    states(`point={[${T}, ${D}]}`);
    states(phrase, ...eigenvalues([T, -D, 1, 0]).map(([real]) => [real, 1]));
    expect(juryTest(T, D).holds).toEqual(holds);
  });

  test('the complex pair of the proof, and the points on the three sides', () => {
    states('point={[1.2, 0.64]}');
    states('the modulus is $#$', [Math.hypot(...eigenvalues([1.2, -0.64, 1, 0])[0]), 1]);
    [
      [1.6, 0.6],
      [-0.2, -0.8],
      [1.6, 1],
    ].forEach(([T, D], side) => {
      states(`point={[${T}, ${D}]}`);
      expect(juryTest(T, D).margins[side]).toBe(0);
    });
  });

  test('the fixed point of the delayed logistic map', () =>
    always([between(1.1, 2.2)], (r) => {
      const { point, jacobian, eigenvalues } = positive(r);
      expect(point).toEqual(close([1 - 1 / r, 1 - 1 / r]));
      expect(jacobian).toEqual(close([1, 1 - r, 1, 0]));
      expect(margins(jacobian)).toEqual(close([r - 1, r + 1, 2 - r]));
      expect(eigenvalues.every((value) => Math.hypot(...value) < 1)).toBe(r < 2);
    }));

  test('it turns by a sixth at r = 2, and just beyond has a boom every six years or so', () => {
    const [re, im] = positive(2).eigenvalues[0];
    expect([re, Math.abs(im)]).toEqual(close([Math.cos(Math.PI / 3), Math.sin(Math.PI / 3)]));
    const late = iterate(mapOf(delayed(2.1)), [0.3, 0.3], 1600)
      .points.slice(1000)
      .map(([u]) => u);
    const booms = late.filter((u, year) => u > late[year - 1] && u > late[year + 1]);
    expect(late.length / booms.length).toBeCloseTo(6, 0);
    expect(Math.min(...booms)).toBeGreaterThan(positive(2.1).point[0] + 0.1);
  });

  test('on the edge of the triangle, the cubic term decides', () => {
    const map = (k) => mapOf(loadSystem('u(t+1) = -u + k*u^3\nv(t+1) = v/2\npar k=1', { k }));
    const size = (k) => Math.hypot(...iterate(map(k), [0.15, 0.1], 20).points.at(-1));
    expect([1, -1].map((k) => margins(map(k).jacobian([0, 0]))[1])).toEqual([0, 0]);
    expect(size(1)).toBeLessThan(0.12);
    expect(size(-1)).toBeGreaterThan(0.3);
  });
});
