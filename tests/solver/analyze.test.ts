import { expect, test } from 'vitest';
import { analyze } from '../../src/solver/analyze.ts';
import { loadSystem } from '../../src/solver/model/system.ts';
import { courseSystem, planar } from '../support/systems.ts';

test('Lotka–Volterra has a centre and no limit cycle', () => {
  const { equilibria, cycles } = analyze(courseSystem('lotka-volterra'));
  expect(equilibria.map(({ kind, detail }) => detail ?? kind)).toEqual(['saddle', 'centre']);
  expect(cycles).toEqual([]);
});

test('a line of equilibria is said to be one', () => {
  const report = analyze(planar('-x*y', 'x*y - y', [0, 3, 0, 3]));
  expect(report.equilibria).toEqual([]);
  expect(report.equilibriumCurves).toHaveLength(1);
  expect(report.notes?.[0]).toMatch(/Every point/);
});

test.each([
  ["x'=t-x\ny'=-y", /depends on the time/],
  ['x(t+1)=y\ny(t+1)=t', /map depends on the time/],
])('refuses %j with the cause', (text, cause) => {
  expect(() => analyze(loadSystem(text))).toThrow(cause);
});

test('a scan reports the bifurcations of cycles too', () => {
  const report = analyze(courseSystem('group-defence', { d: 1.9 }), [{ name: 'a', range: [1.6, 2] }]);
  expect(report.bifurcations).toMatchObject([
    { kind: 'hopf', parameters: { a: expect.closeTo(1.66561, 4) } },
    { kind: 'homoclinic', parameters: { a: expect.closeTo(1.89399, 4) } },
  ]);
});

test('a scan notes where a branch was given up', () => {
  const { notes } = analyze(courseSystem('ratio-dependent'), [{ name: 'e', range: [2, 4] }]);
  expect(notes).toContainEqual(expect.stringMatching(/equilibria stops at e = 2\.5\. .*no value/));
});
