import { expect, test } from 'vitest';
import { analyze } from '../../src/solver/analyze.ts';
import { loadSystem } from '../../src/solver/model/system.ts';
import { writeModel } from '../../src/solver/model/write.ts';

const near = (value) => expect.closeTo(value, 6);
const along = (text, name, ...range) => analyze(loadSystem(text), [{ name, range }]);
const at = (x, kind, slope) => ({ point: [near(x)], kind: `${kind} node`, eigenvalues: [[near(slope), 0]] });

test('a harvested stock has two equilibria, which meet in a fold', () => {
  const report = along("N'=N*(1-N/10)-H\npar H=2", 'H', 0, 3);
  const root = Math.sqrt(5);
  expect(report.equilibria).toEqual([at(5 - root, 'unstable', root / 5), at(5 + root, 'stable', -root / 5)]);
  expect(report.bifurcations).toEqual([{ kind: 'fold', point: [near(5)], parameters: { H: near(2.5) } }]);
  expect(Object.keys(report.window)).toEqual(['x']);
});

test('the logistic map has a transcritical point and a flip', () => {
  const report = along('x(t+1)=r*x*(1-x)\npar r=2.5', 'r', 0.5, 3.4);
  expect(report.equilibria).toEqual([at(0, 'unstable', 2.5), at(0.6, 'stable', -0.5)]);
  expect(report.bifurcations).toMatchObject([
    { kind: 'transcritical', parameters: { r: near(1) } },
    { kind: 'flip', point: [near(2 / 3)], parameters: { r: near(3) }, criticality: 'supercritical' },
  ]);
});

test('a pitchfork is named, with a parameter that is called as a key of the report is', () => {
  const report = along("x'=point*x-x^3\npar point=1", 'point', -1, 1);
  expect(report.scan).toEqual({ point: [-1, 1] });
  expect(report.bifurcations).toMatchObject([{ kind: 'pitchfork', parameters: { point: near(0) } }]);
});

test('a yearly harvest, in days, gives fixed points of the stroboscopic map', () => {
  const { equilibria } = analyze(loadSystem("x'=0.01*x*(1-x/100)-0.002*x*(1+sin(2*pi*t/365))"));
  // The mean rate at zero is 0.008 a day, and 1/x obeys a linear equation with the opposite rate.
  expect(equilibria.map(({ eigenvalues }) => eigenvalues)).toEqual(
    [1, -1].map((sign) => [[near(Math.exp(sign * 0.008 * 365)), 0]]),
  );
});

test('a saved file has one equation, and gives the same report', () => {
  const system = loadSystem("N'=N*(1-N/10)-H\npar H=2\n@ xlo=1, xhi=9");
  expect(analyze(loadSystem(writeModel(system)))).toEqual(analyze(system));
});
