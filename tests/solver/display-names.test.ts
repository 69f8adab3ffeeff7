import { expect, test } from 'vitest';
import { describeDiagram } from '../../src/figures/parts/diagram/describe.ts';
import { describeEquilibrium } from '../../src/figures/parts/portrait/describe.ts';
import { BIFURCATION_NAMES, SECTOR_NAMES, withArticle } from '../../src/solver/display-names.ts';
import { createSystem, findEquilibria, readModel } from '../../src/solver/index.ts';

test.each([
  ['x', '-y', 'a saddle'],
  ['-x', '-2*y', 'a stable node'],
  ['x', '2*y', 'an unstable node'],
  ['-x-y', 'x-y', 'a stable focus'],
  ['x-y', 'x+y', 'an unstable focus'],
  ['x^2', '-y', 'a saddle-node'],
  ['y', 'x^2', 'a cusp'],
  ['-y', 'x', 'a centre'],
  ['-y-x^3', 'x', 'a stable weak focus'],
  ['-y+x^3', 'x', 'an unstable weak focus'],
  ['-x^3', '-y', 'a non-hyperbolic point'],
  ['sqrt(x)', '-y', 'a non-smooth point'],
])("the origin of x' = %s, y' = %s reads as %s", (f, g, name) => {
  const model = readModel(`x' = ${f}\ny' = ${g}\n@ xlo=-1, xhi=1, ylo=-1, yhi=1`);
  const { points } = findEquilibria(createSystem(model), model.bounds);
  expect(points.map(describeEquilibrium)).toEqual([`${name} at (0, 0)`]);
});

test.each([
  [{ kind: 'fold' }, 'a fold'],
  [{ kind: 'fold-of-cycles' }, 'a fold of cycles'],
  [{ kind: 'homoclinic' }, 'a homoclinic loop'],
  [{ kind: 'bogdanov-takens' }, 'a Bogdanov–Takens point'],
  [{ kind: 'neimark-sacker' }, 'a Neimark–Sacker point'],
  [{ kind: 'hopf', lyapunov: 0 }, 'a Hopf point'],
  [{ kind: 'hopf', lyapunov: -1 }, 'a supercritical Hopf point'],
  [{ kind: 'hopf', lyapunov: 1 }, 'a subcritical Hopf point'],
  [{ kind: 'flip', criticality: 'subcritical' }, 'a subcritical flip point'],
])('a diagram tells of %o as %s', (point, name) => {
  const value = { points: [{ ...point, at: [1, 0] }], breaks: [] };
  expect(describeDiagram({ value } as never, ['a'])).toContain(`Found: ${name} at `);
});

test('each bifurcation and sector has the article that its sound calls for', () => {
  for (const name of Object.values({ ...BIFURCATION_NAMES, ...SECTOR_NAMES }))
    expect(withArticle(name)).toMatch(/^(an [aeiou]|a [^aeiou])/i);
});
