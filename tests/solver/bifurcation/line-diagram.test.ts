import { describe, expect, it } from 'vitest';
import { lineDiagram } from '../../../src/solver/bifurcation/line-diagram.ts';
import { findCycles } from '../../../src/solver/portrait/cycles.ts';
import { findEquilibria } from '../../../src/solver/portrait/equilibria.ts';
import { finish } from '../../../src/solver/numerics/stages.ts';
import reference from '../../fixtures/reference/global.json';
import { expectClose } from '../../support/reference.ts';
import { courseSystem, planar } from '../../support/systems.ts';

const scan = (system, name, range) => finish(lineDiagram(system, { name, range }, system.model.bounds));
const ofKind = ({ bifurcations }, kind) => bifurcations.filter((each) => each.kind === kind);
const reasons = ({ cycles }) => cycles.map(({ ends }) => ends.map(({ reason }) => reason));

/** Circles, with r′ = r·growth(r²) and θ′ = 1, at a size of `scale`. */
function circles(growth, scale = 1) {
  const rate = `(${growth.replaceAll('R', `((x^2+y^2)/${scale ** 2})`)})`;
  return planar(`x*${rate}-y`, `y*${rate}+x`, [-2 * scale, 2 * scale, -2 * scale, 2 * scale], { m: 0 });
}

/** The middle of a branch against a search for cycles at that one value. */
function expectToMatchPortrait(system, name, { samples }) {
  const { value, period, stable, min, max } = samples[samples.length >> 1];
  const [there, { bounds }] = [system.with({ [name]: value }), system.model];
  const cycles = findCycles(there, findEquilibria(there, bounds).points, bounds);
  const cycle = cycles.find((each) => each.stable === stable);
  expectClose([period, min, max], [cycle.period, cycle.min, cycle.max], 1e-5);
}

describe('the group-defence model', () => {
  it('has the reference’s fold of cycles', () => {
    const { a, d, period } = reference.foldOfCycles;
    const diagram = scan(courseSystem('group-defence', { d }), 'a', [0.05, 2.6]);
    const folds = ofKind(diagram, 'fold-of-cycles').map((fold) => [fold.parameters.a, fold.period]);
    expectClose(folds, [a, period], 0, 1e-4);
    expect(reasons(diagram)).toEqual([['bifurcation', 'edge']]);
  });

  it.each(reference.homoclinic)('has a loop at a = $a when d = $d', ({ a, d }) => {
    const diagram = scan(courseSystem('group-defence', { d }), 'a', [1.2, 2.6]);
    const loops = ofKind(diagram, 'homoclinic').map(({ parameters }) => parameters.a);
    expectClose(loops, [a], 0, 1e-6);
    expect(reasons(diagram)).toEqual([['bifurcation', 'bifurcation']]);
    expectClose(diagram.cycles[0].samples.at(-1).value, a, 0, 1e-4);
  });
});

describe('branches of cycles', () => {
  it.each([1e-6, 1, 1e9])('round the fold of the Bautin normal form at scale %d', (scale) => {
    const diagram = scan(circles('m+R-R^2', scale), 'm', [-1, 1]);
    const folds = ofKind(diagram, 'fold-of-cycles').map((fold) => [fold.parameters.m, fold.period]);
    expectClose(folds, [-0.25, 2 * Math.PI], 1e-8);
    expect(diagram.cycles).toHaveLength(1);
    for (const { value, max, stable } of diagram.cycles[0].samples) {
      const square = (max[1] / scale) ** 2;
      expectClose(value, square ** 2 - square, 0, 1e-7);
      if (Math.abs(square - 0.5) > 1e-6) expect(stable).toBe(square > 0.5);
    }
  });

  it('join two Hopf points once', () => {
    const system = courseSystem('ratio-dependent');
    const diagram = scan(system, 'h', [0.205, 0.6]);
    expect(reasons(diagram)).toEqual([['bifurcation', 'bifurcation']]);
    const { samples } = diagram.cycles[0];
    const hopfs = ofKind(diagram, 'hopf').map(({ parameters }) => parameters.h);
    expect([samples[0].value, samples.at(-1).value]).toEqual(hopfs);
    expectToMatchPortrait(system, 'h', diagram.cycles[0]);
  });

  it('follow the Leslie model’s cycle until it collapses on the origin', () => {
    const system = courseSystem('leslie-refuge');
    const { cycles } = scan(system, 'm', [0.2, 0.9]);
    expect(reasons({ cycles })).toEqual([['bifurcation', 'long-period']]);
    expectToMatchPortrait(system, 'm', cycles[0]);
  });

  it('follow populations in the thousands', () => {
    const eaten = 'x/(1+x/1000)';
    const system = planar(`x*(1-x/K)-0.01*y*${eaten}`, `y*(0.001*${eaten}-0.5)`, [0, 9000, 0, 600], { K: 1 });
    const diagram = scan(system, 'K', [500, 9000]);
    expect(reasons(diagram)).toEqual([['bifurcation', 'edge']]);
    expectClose(diagram.cycles[0].samples[0].value, 3000, 1e-8);
    expectToMatchPortrait(system, 'K', diagram.cycles[0]);
  });

  it('are found without a Hopf point, and may close on themselves', () => {
    const diagram = scan(circles('0.25-m^2-(R-1)^2'), 'm', [-1, 1.1]);
    expect(reasons(diagram)).toEqual([['closed', 'closed']]);
    const folds = ofKind(diagram, 'fold-of-cycles').map(({ parameters }) => parameters.m);
    expectClose(folds, [-0.5, 0.5], 1e-8);
  });

  it('end in a loop whose saddle is neutral', () => {
    // The level m of the energy attracts, and the saddle's level is 0.
    const system = planar('y', 'x-x^2-y*(y^2/2-x^2/2+x^3/3-m)', [-1, 2, -1, 1], { m: 0 });
    const loops = ofKind(scan(system, 'm', [-0.3, 0.2]), 'homoclinic');
    expectClose(loops.map(({ point, parameters }) => [point, parameters.m]).flat(), [0, 0, 0], 0, 1e-8);
  });

  it('keep apart the three families that meet in a figure of eight', () => {
    const system = planar('y', 'x-x^3+(m-x^2)*y', undefined, { m: 1 });
    const diagram = scan(system, 'm', [-0.5, 1.5]);
    const ends = diagram.cycles.map((branch) => branch.ends.filter(({ message }) => /loop/.test(message)));
    expect(ends.map(({ length }) => length)).toEqual([1, 1, 1]);
    expect(ofKind(diagram, 'homoclinic')).toHaveLength(1);
    expect(ofKind(diagram, 'fold-of-cycles')).toHaveLength(1);
  });

  it('outlive a fold of the equilibria inside them', () => {
    const system = planar('y', 'm+x-x^3+(2-x^2)*y', [-4, 4, -6, 6], { m: 0 });
    expect(reasons(scan(system, 'm', [-1, 1]))).toEqual([['edge', 'edge']]);
  });

  it('end with a long period at a saddle-node on the cycle', () => {
    const system = planar('x*(1-x^2-y^2)-y*(m-x)', 'y*(1-x^2-y^2)+x*(m-x)', [-2, 2, -2, 2], { m: 2 });
    const diagram = scan(system, 'm', [0.5, 2]);
    expect(reasons(diagram)).toEqual([['long-period', 'edge']]);
    const { samples } = diagram.cycles[0];
    expectClose(samples[0].value, 1, 1e-3);
    for (const { value, period } of samples)
      expectClose(period, (2 * Math.PI) / Math.sqrt(value ** 2 - 1), 1e-5);
  });

  it('say where a canard explosion stops them, and go on beyond it', () => {
    const system = planar('x-x^3/3-y+I', '0.01*(x+0.7-0.8*y)', [-3, 3, -2, 3], { I: 0 });
    const { cycles } = scan(system, 'I', [0, 2]);
    const relaxation = cycles.filter(({ samples }) => samples.some(({ max }) => max[0] > 1.9));
    expect(relaxation).toHaveLength(1);
    for (const { message } of relaxation[0].ends) expect(message).toMatch(/canard/);
  });

  it('leave out the closed orbits round a centre', () => {
    expect(scan(planar('m*x-y', 'x+m*y', undefined, { m: 0 }), 'm', [-1, 1]).cycles).toEqual([]);
  });
});

it('yields the equilibria first, then rising progress, and ends in plain data', () => {
  const system = circles('m-R');
  const run = () => lineDiagram(system, { name: 'm', range: [-1, 1] }, system.model.bounds);
  const stages = [...run()];
  expect(stages[0].value.cycles).toEqual([]);
  expect(stages[0].value.equilibria).toHaveLength(1);
  const progress = stages.map((stage) => stage.progress);
  expect(progress).toEqual(progress.toSorted((a, b) => a - b));
  expect(progress.at(-1)).toBeLessThan(1);
  const { cycles } = finish(run());
  expect(JSON.stringify(cycles)).not.toContain('null');
  expect(cycles).toHaveLength(1);
});
