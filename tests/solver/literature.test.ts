import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { analyze } from '../../src/solver/analyze.ts';
import { integrate } from '../../src/solver/integrate/integrate.ts';
import { loadSystem } from '../../src/solver/model/system.ts';

const near = (values, digits = 6) => values.map((value) => expect.closeTo(value, digits));
const real = (values) => values.map((value) => near([value, 0]));

/** What must hold for each file in tests/fixtures/models. Its header says where the right answer comes from. */
const CHECKS = {
  'ivlev-response'(system) {
    const { cycles } = analyze(system);
    expect(cycles).toMatchObject([{ stable: true, period: expect.closeTo(76.3925, 4) }]);
    expect(cycles[0].min[0]).toBeGreaterThan(0);
    const { at } = integrate(system, system.model.start, { duration: 500 });
    for (let time = 0; time <= 500; time++) expect(at(time)[0]).toBeGreaterThan(0);
  },
  'short-harvest-season'(system) {
    expect(analyze(system).equilibria).toMatchObject([
      { point: [0, 0], eigenvalues: [expect.anything(), [expect.closeTo(Math.exp(29), -5), 0]] },
      { point: near([1.331829, 0.856531]), kind: 'stable node' },
      { point: near([1.999841, 0]), kind: 'saddle' },
    ]);
  },
  'sigmoid-harvest'(system) {
    expect(analyze(system).equilibria).toMatchObject([
      { point: [0, 0], kind: 'saddle' },
      { point: near([200, 90]), kind: 'stable focus' },
      { point: near([1600, 0]), kind: 'saddle' },
    ]);
  },
  'stiff-van-der-pol'(system) {
    expect(analyze(system).cycles).toMatchObject([{ stable: true, period: expect.closeTo(1614.4011, 4) }]);
    expect(analyze(system.with({ mu: 150 })).cycles).toMatchObject([{ period: expect.closeTo(243.3445, 4) }]);
  },
  'threshold-harvest'(system) {
    const point = near([(3 + Math.sqrt(5.8)) / 2, 1.2]);
    expect(integrate(system, system.model.start, { duration: 1e6 })).toMatchObject({ time: 1e6, end: point });
    expect(analyze(system)).toMatchObject({
      pseudoEquilibria: [{ point, stable: true }],
      notes: [expect.stringContaining('sliding')],
    });
  },
  'theta-logistic'(system) {
    expect(analyze(system).equilibria[0]).toEqual({
      point: [0, 0],
      kind: 'saddle',
      eigenvalues: real([-1, 1]),
    });
  },
  'host-parasitoid-removable'(system) {
    const { equilibria, bifurcations } = analyze(system, [{ name: 'K', range: [0.5, 12] }]);
    const log = Math.log(3);
    expect(equilibria.at(-1)).toMatchObject({
      point: near([10 * log, 0]),
      kind: 'saddle',
      eigenvalues: real([1 - log, 5 * log]),
    });
    expect(bifurcations).toMatchObject([
      { kind: 'transcritical', parameters: { K: expect.closeTo(2 / log, 6) } },
      { kind: 'neimark-sacker', parameters: { K: expect.closeTo(9.508851, 6) } },
    ]);
  },
  'drug-switched-on'(system) {
    expect(integrate(system, system.model.start, { duration: 50 })).toMatchObject({
      time: 50,
      end: near([2, 0.5]),
    });
  },
  'dimensional-no-window'(system) {
    const { equilibria, cycles, bifurcations } = analyze(system, [{ name: 'K', range: [100, 2000] }]);
    expect(equilibria.map(({ point }) => point)).toEqual([[0, 0], near([200, 160]), near([1000, 0])]);
    expect(cycles).toMatchObject([{ period: expect.closeTo(37.17286, 4) }]);
    expect(bifurcations).toMatchObject([
      { kind: 'transcritical', parameters: { K: expect.closeTo(200, 5) } },
      { kind: 'hopf', parameters: { K: expect.closeTo(600, 5) } },
    ]);
  },
  'xppaut-time-axis'(system) {
    const { equilibria, notes } = analyze(system);
    expect(equilibria.map(({ point }) => point)).toEqual([[0, 0], near([1, 1.5]), near([4, 0])]);
    expect(notes).toEqual([expect.stringMatching(/taken as times/)]);
  },
  'time-arguments'(system) {
    expect(analyze(system).equilibria.map(({ point }) => point)).toEqual([
      [0, 0],
      near([1, 0.75]),
      near([4, 0]),
    ]);
  },
  'epidemic-from-one-case'(system) {
    expect(analyze(system).window.y[1]).toSatisfy((top) => top > 300_463 && top < 450_000);
  },
  'harvested-stock'(system) {
    expect(analyze(system, [{ name: 'H', range: [0, 3] }])).toMatchObject({
      equilibria: [
        { point: near([5 - Math.sqrt(5)]), kind: 'unstable node' },
        { point: near([5 + Math.sqrt(5)]), kind: 'stable node' },
      ],
      bifurcations: [{ kind: 'fold', parameters: { H: expect.closeTo(2.5, 6) } }],
    });
  },
  'latex-lotka-volterra'(system) {
    expect(system.field(2, 3)).toEqual([-4, 3]);
  },
  'enzyme-rate-constants'(system) {
    const eigenvalues = real([-1, 1].map((sign) => (-5 + sign * Math.sqrt(13)) / 2));
    expect(analyze(system).equilibria).toEqual([{ point: near([0, 0]), kind: 'stable node', eigenvalues }]);
  },
  'allee-heteroclinic'(system) {
    const { bifurcations, notes } = analyze(system, [{ name: 'm', range: [0.3, 1.1] }]);
    expect(bifurcations).toMatchObject([
      {
        kind: 'heteroclinic',
        parameters: { m: expect.closeTo(0.538416, 6) },
        points: [near([1, 0]), near([0.2, 0])],
      },
      { kind: 'hopf' },
      { kind: 'transcritical' },
    ]);
    expect(notes).toBeUndefined();
  },
  'seasonal-measles'(system) {
    const report = analyze(system);
    expect(report).toMatchObject({
      equilibria: [
        { kind: 'stable focus' },
        { point: [1, 0], kind: 'saddle', eigenvalues: [near([Math.exp(-0.02), 0]), [1e300, 0]] },
      ],
      notes: [expect.stringContaining('may be missing'), expect.stringContaining('overflows')],
    });
    expect(JSON.stringify(report)).not.toContain('null');
  },
  'pest-threshold'(system) {
    expect(analyze(system).cycles).toMatchObject([
      {
        order: 1,
        stable: true,
        period: expect.closeTo(1.383225, 6),
        multiplier: expect.closeTo(0.44394, 5),
        points: [near([0.75, 0.618153])],
      },
    ]);
  },
  'henon-two-cycle'(system) {
    const [low, high] = [-1, 1].map((sign) => 0.7 + sign * Math.sqrt(0.53));
    expect(analyze(system).periodicOrbits).toMatchObject([
      { period: 2, stable: true, points: [near([low, 0.3 * high]), near([high, 0.3 * low])] },
    ]);
  },
};

test.each(Object.keys(CHECKS))('%s.ode gives its known answer', (name) => {
  expect.hasAssertions();
  CHECKS[name](loadSystem(readFileSync(new URL(`../fixtures/models/${name}.ode`, import.meta.url), 'utf8')));
});
