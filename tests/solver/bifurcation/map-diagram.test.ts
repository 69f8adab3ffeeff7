import { expect, test } from 'vitest';
import { analyze } from '../../../src/solver/analyze.ts';
import { mapDiagram } from '../../../src/solver/bifurcation/map-diagram.ts';
import { loadSystem } from '../../../src/solver/model/system.ts';
import { finish } from '../../../src/solver/numerics/stages.ts';
import { expectClose } from '../../support/reference.ts';
import { courseSystem } from '../../support/systems.ts';

function expectScan(system, name, range, expected) {
  const report = analyze(system, [{ name, range }]);
  expect(
    report.bifurcations.map(({ kind, criticality }) => (criticality ? `${criticality} ${kind}` : kind)),
  ).toEqual(expected.map(([kind]) => kind));
  expectClose(
    report.bifurcations.map(({ parameters }) => parameters[name]),
    expected.map(([, value]) => value),
    1e-8,
  );
  expect(JSON.parse(JSON.stringify(report))).toStrictEqual(report);
  return report;
}

test('the seasonal map leaves the Jury triangle by two sides', () => {
  const system = courseSystem('seasonal-map', { r: 3.5 });
  const { bifurcations } = expectScan(
    system,
    'c',
    [1, 4],
    [
      ['transcritical', 1.4],
      ['subcritical flip', 21 / 13],
      ['neimark-sacker', 2.8],
    ],
  );
  expectClose(bifurcations[2].angle, Math.acos(0.375), 1e-8);
  const { equilibria } = finish(mapDiagram(system, { name: 'c', range: [1, 4] }, system.model.bounds));
  const inside = equilibria.flatMap(({ samples }) => samples).filter(({ point }) => point[1] > 0);
  expect(inside.length).toBeGreaterThan(10);
  for (const { value, stable } of inside) expect(stable).toBe(value > 21 / 13 + 1e-8 && value < 2.8 - 1e-8);
});

test('Hénon’s map has a fold and a flip', () => {
  const system = loadSystem('x(t+1)=1-a*x^2+y\ny(t+1)=0.3*x\npar a=1\n@ xlo=-5, xhi=5, ylo=-2, yhi=2');
  expectScan(
    system,
    'a',
    [-0.5, 1.4],
    [
      ['fold', -0.1225],
      ['supercritical flip', 0.3675],
    ],
  );
});

test.each([1e-6, 5e6])('Ricker’s map at the scale %d flips at r = 2', (scale) => {
  const system = loadSystem(
    `x(t+1)=x*exp(r*(1-x/${scale}))\ny(t+1)=(x+y)/2\npar r=1\n@ xlo=0, xhi=${3 * scale}, ylo=0, yhi=${3 * scale}`,
  );
  // At r = 0.693… the origin's multipliers are 2 and 1/2: their product is 1, and nothing happens.
  expectScan(system, 'r', [0.5, 3], [['supercritical flip', 2]]);
});

test('a symmetric map has a pitchfork', () => {
  const system = loadSystem('x(t+1)=a*x-x^3\ny(t+1)=y/2\npar a=1.2\n@ xlo=-2, xhi=2, ylo=-1, yhi=1');
  expectScan(system, 'a', [0.3, 1.6], [['pitchfork', 1]]);
});

test.each(['birth-pulses-map', 'birth-pulses'])('in %s the predator invades at β = 1', (model) => {
  expect(expectScan(courseSystem(model), 'beta', [0.5, 3], [['transcritical', 1]]).notes).toBeUndefined();
});

test('the period itself can be scanned', () => {
  const system = loadSystem(
    "x'=x*(1-x)\ny'=-y\nglobal 1 sin(2*pi*t/tau) {x=x/2}\npar tau=1\n@ xlo=0, xhi=1, ylo=0, yhi=1",
  );
  expectScan(system, 'tau', [0.2, 2], [['transcritical', Math.LN2]]);
});

test('a stroboscopic map folds and flips', () => {
  // One period takes x to a − x²/4.
  const system = loadSystem(
    "x'=-x*ln(2)\ny'=-y\nglobal 1 sin(2*pi*t) {x=a-x^2}\npar a=1\n@ xlo=-8, xhi=4, ylo=-1, yhi=1",
  );
  expectScan(
    system,
    'a',
    [-2, 4],
    [
      ['fold', -1],
      ['supercritical flip', 3],
    ],
  );
});

test('two scans of a map are refused', () => {
  const scans = ['r', 'c'].map((name) => ({ name, range: [1, 3] }));
  expect(() => analyze(courseSystem('seasonal-map'), scans)).toThrow(/Scan one parameter/);
});

test.each([
  ['in a close-up', 'a*x-x^3', 0.002, [0.9, 1.1]],
  ['of a map that moves little in a step', 'x+1e-4*((a-1)*x-x^3)', 0.4, [0, 2]],
])('a pitchfork %s keeps its name', (_, rule, edge, range) => {
  const system = loadSystem(
    `x(t+1)=${rule}\ny(t+1)=y/2\npar a=1\n@ xlo=${-edge}, xhi=${edge}, ylo=-1, yhi=1`,
  );
  const { bifurcations } = analyze(system, [{ name: 'a', range }]);
  expect(bifurcations).toMatchObject([{ kind: 'pitchfork', parameters: { a: expect.closeTo(1, 5) } }]);
});
