import { describe, expect, it } from 'vitest';
import { planeDiagram } from '../../../src/solver/bifurcation/plane-diagram.ts';
import { distanceToSegment } from '../../../src/solver/numerics/geometry.ts';
import { finish } from '../../../src/solver/numerics/stages.ts';
import reference from '../../fixtures/reference/global.json';
import { expectClose } from '../../support/reference.ts';
import { courseSystem, planar } from '../../support/systems.ts';

function scan(system, ranges) {
  const scans = Object.entries(ranges).map(([name, range]) => ({ name, range }));
  return finish(planeDiagram(system, scans, system.model.bounds));
}

/** The only curve of a kind. */
function only({ curves }, kind) {
  const found = curves.filter((curve) => curve.kind === kind);
  expect(found).toHaveLength(1);
  return {
    values: found[0].samples.map(({ values }) => values),
    ends: found[0].ends.map((end) => end.reason),
  };
}

const distanceTo = ({ values }, point) =>
  Math.min(...values.slice(1).map((to, index) => distanceToSegment(point, values[index], to)));

describe('the group-defence model', () => {
  const system = courseSystem('group-defence');

  it('has curves from its two special points through the reference’s values', () => {
    const diagram = scan(system, { a: [1.2, 2.6], d: [0.2, 2.2] });
    const [loops, folds] = [only(diagram, 'homoclinic'), only(diagram, 'fold-of-cycles')];
    for (const { a, d } of reference.homoclinic) expect(distanceTo(loops, [a, d])).toBeLessThan(1e-4);
    const { a, d } = reference.foldOfCycles;
    expect(distanceTo(folds, [a, d])).toBeLessThan(1e-4);
    for (const [curve, kind] of [
      [loops, 'bogdanov-takens'],
      [folds, 'bautin'],
    ]) {
      const { parameters } = diagram.bifurcations.find((each) => each.kind === kind);
      expect(curve.values[0]).toEqual([parameters.a, parameters.d]);
      expect(curve.ends).toEqual(['bifurcation', 'edge']);
    }
  });

  it('has the homoclinic curve where its Bogdanov–Takens point is out of range', () => {
    const loops = only(scan(system, { a: [1.7, 2.2], d: [1.8, 1.95] }), 'homoclinic');
    expect(loops.ends).toEqual(['edge', 'edge']);
    for (const { a, d } of reference.homoclinic.filter(({ d }) => d <= 1.95))
      expect(distanceTo(loops, [a, d])).toBeLessThan(1e-4);
  });
});

describe.each([1e-6, 1e9])('normal forms at scale %d', (scale) => {
  const window = [-2, 2, -2, 2].map((edge) => edge * scale);
  const square = `((x^2+y^2)/${scale ** 2})`;
  const rate = `(a+b*${square}-${square}^2)`;
  const bautin = planar(`x*${rate}-y`, `y*${rate}+x`, window, { a: 0, b: 0 });

  it.each([
    [-1, ['bifurcation', 'edge']],
    [0.5, ['edge', 'edge']],
  ])('Bautin’s folds of cycles lie on a = −b²/4, for b from %d', (low, ends) => {
    const folds = only(scan(bautin, { a: [-1, 0.5], b: [low, 1.5] }), 'fold-of-cycles');
    expect(folds.ends).toEqual(ends);
    for (const [a, b] of folds.values) expectClose(a, -(b ** 2) / 4, 0, 1e-8);
    const heights = folds.values.map(([, b]) => b);
    expectClose([Math.min(...heights), Math.max(...heights)], [Math.max(0, low), 1.5], 0, 1e-8);
  });

  it('a curve of folds that joins two Bautin points is listed once', () => {
    const joined = `(a+(0.5-b^2)*${square}-${square}^2)`;
    const system = planar(`x*${joined}-y`, `y*${joined}+x`, window, { a: 0, b: 0 });
    const folds = only(scan(system, { a: [-0.2, 0.1], b: [-1, 1.1] }), 'fold-of-cycles');
    expect(folds.ends).toEqual(['bifurcation', 'bifurcation']);
    for (const [a, b] of folds.values) expectClose(a, -((0.5 - b ** 2) ** 2) / 4, 0, 1e-8);
  });

  it('Bogdanov and Takens’s loops approach a = −6b²/25', () => {
    const system = planar('y', `a*${scale}+b*x+(x^2-x*y)/${scale}`, window, { a: 0, b: 0 });
    const loops = only(scan(system, { a: [-0.5, 0.3], b: [-1, 0.5] }), 'homoclinic');
    expect(loops.ends).toEqual(['bifurcation', 'edge']);
    const near = loops.values.slice(1).filter(([, b]) => b > -0.1);
    expect(near.length).toBeGreaterThan(3);
    // The cubic term is that of Kuznetsov, Meijer, Al-Hdaibat and Govaerts (2014), in these parameters.
    for (const [a, b] of near)
      expectClose(a, (-6 / 25) * b ** 2 - (18 / 625) * b ** 3, 0, 1e-9 + 0.01 * b ** 4);
  });
});

describe.each([
  [0.2, -1, 3, 0.5],
  [-1, 2, 0.1, 0.4],
])('in the coordinates u = %d x + %d y, v = %d x + %d y', (p, q, r, s) => {
  function skewed(f, g) {
    const [du, dv] = [f, g].map((text) =>
      text.replaceAll('u', `((${p})*x+(${q})*y)`).replaceAll('v', `((${r})*x+(${s})*y)`),
    );
    const row = (byU, byV) => `((${byU})*(${du})+(${byV})*(${dv}))/(${p * s - q * r})`;
    return planar(row(s, -q), row(-r, p), [-8, 8, -8, 8], { a: 0, b: 0 });
  }

  it('the folds of cycles are the same', () => {
    const rate = '(a+b*(u^2+v^2)-(u^2+v^2)^2)';
    const system = skewed(`u*${rate}-v`, `v*${rate}+u`);
    const folds = only(scan(system, { a: [-1, 0.5], b: [-1, 1.5] }), 'fold-of-cycles');
    expect(folds.ends).toEqual(['bifurcation', 'edge']);
    for (const [a, b] of folds.values) expectClose(a, -(b ** 2) / 4, 0, 1e-8);
  });

  it('the loops are the same', () => {
    const [plain, changed] = [
      planar('y', 'a+b*x+x^2-x*y', undefined, { a: 0, b: 0 }),
      skewed('v', 'a+b*u+u^2-u*v'),
    ].map((system) => only(scan(system, { a: [-0.5, 0.3], b: [-1, 0.5] }), 'homoclinic'));
    expectClose(changed.values.at(-1), plain.values.at(-1), 1e-7);
    for (const values of changed.values) expect(distanceTo(plain, values)).toBeLessThan(1e-4);
  });
});

it('ends the loops of Bazykin’s model where their saddle meets a node', () => {
  const eaten = 'x*y/(1+a*x)';
  const system = planar(`x-${eaten}-0.01*x^2`, `-y+${eaten}-d*y^2`, [0, 100, 0, 60], { a: 0.3, d: 0.1 });
  const diagram = scan(system, { a: [0.05, 1], d: [0.01, 0.3] });
  const loops = only(diagram, 'homoclinic');
  expect(loops.ends).toEqual(['bifurcation', 'long-period']);
  const folds = diagram.curves.filter(({ kind }) => kind === 'fold');
  const gaps = folds.map(({ samples }) =>
    distanceTo({ values: samples.map(({ values }) => values) }, loops.values.at(-1)),
  );
  expect(Math.min(...gaps)).toBeLessThan(1e-3);
});
