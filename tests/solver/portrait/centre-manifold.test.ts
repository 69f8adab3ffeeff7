import { expect, test } from 'vitest';
import { integrate } from '../../../src/solver/integrate/integrate.ts';
import { distanceToSegment } from '../../../src/solver/numerics/geometry.ts';
import { manifoldSeries, slowFrameAt } from '../../../src/solver/portrait/centre-manifold.ts';
import { findSlowCurve } from '../../../src/solver/portrait/slow-curve.ts';
import { courseSystem, planar } from '../../support/systems.ts';

const close = (values) => values.map((value) => expect.closeTo(value, 10));

/** In s = x − y/2 and w = y, the curve w = s² + 2s³ is invariant, and the flow on it is s′ = −s³ − 2s⁴ + as². */
function skewed(a, rate) {
  const s = '(x - y/2)';
  const along = `(${a}*${s}^2 - ${s}*y)`;
  const across = `(${rate}*(y - ${s}^2 - 2*${s}^3) + (2*${s} + 6*${s}^2)*${along})`;
  return planar(`${along} + ${across}/2`, across, [-0.4, 0.4, -0.4, 0.4]);
}

test.each([
  [1, -3],
  [0, -3],
  [-0.5, 4],
])('a known manifold is found, with s′ ≈ %f s² and the fast rate %f', (a, rate) => {
  const system = skewed(a, rate);
  const frame = slowFrameAt(system, [0, 0], system.model.bounds);
  expect(manifoldSeries(system, frame)).toEqual({ curve: close([1, 2]), flow: close([a, -1]) });
  const curve = findSlowCurve(system, frame, system.model.bounds);
  expect([curve[0].s < -0.3, curve.at(-1).s > 0.25]).toEqual([true, true]);
  // Where orbits come in there are many centre manifolds, which agree only near the equilibrium.
  const isUnique = ({ s, speed }) => s * speed * rate < 0 || Math.abs(s) < 0.15;
  for (const { s, point, speed } of curve.filter(isUnique)) {
    expect(point[1]).toBeCloseTo(s ** 2 + 2 * s ** 3, 3);
    expect(speed).toBeCloseTo(a * s ** 2 - s ** 3 - 2 * s ** 4, 3);
  }
});

test.each([0.85, 1, 1.15])('orbits keep to the slow curve on both sides of a fold: b = %f', (b) => {
  const [system, bounds] = [courseSystem('pendulum', { b, c: 2 }), { x: [0, 3.2], y: [-1, 1] }];
  const line = findSlowCurve(system, slowFrameAt(system, [Math.PI / 2, 0], bounds), bounds).map(
    ({ point }) => point,
  );
  expect(line.at(-1)[0] - line[0][0]).toBeGreaterThan(3.1);
  for (const start of [line[0], line[60], line[130]]) {
    const { end } = integrate(system, start, { duration: 1.5 });
    expect(
      Math.min(...line.slice(1).map((to, index) => distanceToSegment(end, line[index], to))),
    ).toBeLessThan(5e-4);
  }
});

test('a focus has no slow direction', () => {
  const system = planar('-x - y', 'x');
  expect(slowFrameAt(system, [0, 0], system.model.bounds)).toBeNull();
});
