import { expect, test } from 'vitest';
import { firstLyapunov, sureValue } from '../../../src/solver/portrait/lyapunov.ts';
import { always, between } from '../../support/properties.ts';
import { planar } from '../../support/systems.ts';

test('agrees with the formula of Guckenheimer and Holmes', () =>
  always(Array(8).fill(between(-2, 2)), (a, b, c, d, e, f, g, h) => {
    const system = planar(
      `-2*y+(${a})*x^2+(${b})*x*y+(${c})*y^2+(${g})*x^3`,
      `2*x+(${d})*x^2+(${e})*x*y+(${f})*y^2+(${h})*x^2*y`,
    );
    const radial = (6 * g + 2 * h + (2 * b * (a + c) - 2 * e * (d + f) - 4 * a * d + 4 * c * f) / 2) / 16;
    // With a unit eigenvector the coefficient is 2/ω times theirs, and here ω = 2.
    expect(firstLyapunov(system, [0, 0])).toMatchObject({ frequency: 2, value: expect.closeTo(radial, 11) });
  }));

test('is zero at a centre, and does not exist at a saddle', () => {
  expect(sureValue(firstLyapunov(planar('x*(0.7-0.3*y)', 'y*(0.9*x-1.1)'), [11 / 9, 7 / 3])!)).toBe(0);
  expect(firstLyapunov(planar('y', 'x+x^2'), [0, 0])).toBeNull();
});
