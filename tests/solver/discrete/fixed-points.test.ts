import { expect, test } from 'vitest';
import { analyze } from '../../../src/solver/analyze.ts';
import { loadSystem } from '../../../src/solver/model/system.ts';
import { expectClose, expectEquilibria, referenceCases } from '../../support/reference.ts';
import { courseSystem } from '../../support/systems.ts';

const maps = referenceCases.filter(({ model }) => model.endsWith('-map'));
const pulsed = maps
  .filter(({ model }) => model.startsWith('birth'))
  .map((each) => ({ ...each, model: 'birth-pulses' }));
const fixedPoints = (text) => analyze(loadSystem(text)).equilibria;

test('the reference holds 5 cases of maps', () => expect([maps.length, pulsed.length]).toEqual([5, 2]));

test.each([...maps, ...pulsed])('$model: $name', ({ model, set, equilibria }) => {
  const report = analyze(courseSystem(model, set));
  expectEquilibria(report.equilibria, equilibria);
  expect(report.equilibria.map(({ jury }) => jury.stable)).toEqual(
    equilibria.map(({ kind }) => kind.startsWith('stable')),
  );
  expect(report.strobe).toEqual(model.includes('map') ? undefined : { period: 1, phase: 0 });
  expect(JSON.parse(JSON.stringify(report))).toStrictEqual(report);
});

test.each([1e-6, 1, 1e7])('Nicholson–Bailey at the scale %d spirals out', (scale) => {
  const found = fixedPoints(
    `x(t+1)=2*x*exp(-y/${scale})\ny(t+1)=x*(1-exp(-y/${scale}))\n@ xlo=0, xhi=${5 * scale}, ylo=0, yhi=${5 * scale}`,
  );
  expect(found.map(({ kind }) => kind)).toEqual(['saddle', 'unstable focus']);
  expectClose(found[1].point, [2 * Math.LN2 * scale, Math.LN2 * scale], 1e-10);
  expectClose(found[1].jury.margins[2], 1 - 2 * Math.LN2, 1e-10);
});

test('Hénon’s map has two saddles', () => {
  const found = fixedPoints('x(t+1)=1-1.4*x^2+y\ny(t+1)=0.3*x\n@ xlo=-2, xhi=2, ylo=-1, yhi=1');
  expect(found.map(({ kind }) => kind)).toEqual(['saddle', 'saddle']);
  expectClose(
    found.map(({ point }) => point[0]),
    [-1, 1].map((sign) => (sign * Math.sqrt(6.09) - 0.7) / 2.8),
    1e-12,
  );
});

test.each(['birth-pulses', 'birth-pulses-map'])(
  '%s at its threshold has one fixed point, not hyperbolic',
  (model) => {
    const found = analyze(courseSystem(model, { beta: 1 })).equilibria;
    expect(found.map(({ kind }) => kind)).toEqual(['non-hyperbolic']);
    expectClose(found[0].point, [1 / (1 - Math.exp(-1)), 0], 1e-6);
  },
);

test('pulsed harvests of populations in the millions leave four fixed points', () => {
  const found = fixedPoints(
    "x'=x*(1-x/4e6)\ny'=y*(1-y/2e6)\nglobal 1 sin(2*pi*t) {x=x/2; y=y/2}\n@ xlo=0, xhi=4e6, ylo=0, yhi=2e6",
  );
  const share = (Math.E / 2 - 1) / (Math.E - 1);
  expect(found.map(({ kind }) => kind)).toEqual(['unstable node', 'saddle', 'saddle', 'stable node']);
  expectClose(
    found.map(({ point }) => point),
    [
      [0, 0],
      [0, 2e6 * share],
      [4e6 * share, 0],
      [4e6 * share, 2e6 * share],
    ],
    1e-8,
  );
});

test('a line of fixed points is said to be one', () => {
  const report = analyze(loadSystem('x(t+1)=x\ny(t+1)=y/2'));
  expect(report).toMatchObject({ equilibria: [], equilibriumCurves: { length: 1 } });
});

test('a seasonal solution too unstable to find is not passed over in silence', () => {
  const system = loadSystem("x' = 10*(x - 1 - 0.5*sin(t))\ny' = 1 - y\n@ xlo=0, xhi=2, ylo=0, yhi=2");
  expect(analyze(system).notes).toEqual([expect.stringMatching(/may be missing/)]);
});
