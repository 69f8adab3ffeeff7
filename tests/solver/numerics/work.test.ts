import { expect, test } from 'vitest';
import { analyze } from '../../../src/solver/analyze.ts';
import { tracePulsed } from '../../../src/solver/integrate/pulsed.ts';
import { trace } from '../../../src/solver/integrate/trace.ts';
import { loadSystem } from '../../../src/solver/model/system.ts';
import { findEquilibria } from '../../../src/solver/portrait/equilibria.ts';
import { findNullclines } from '../../../src/solver/portrait/nullclines.ts';
import { spend, withinBudget } from '../../../src/solver/numerics/work.ts';
import { planar } from '../../support/systems.ts';

const joined = (count, sign, term) => Array.from({ length: count }, (_, index) => term(index + 1)).join(sign);

test('work within a budget counts against the one round it, and none is limited afterwards', () => {
  expect(withinBudget(() => [withinBudget(() => spend(6), 8), spend(6)], 10)).toBe(false);
  expect(withinBudget(() => [withinBudget(() => spend(6), 8), spend(4)], 10)).toBe(true);
  expect(() => spend(1e30)).not.toThrow();
});

test('another error passes through', () => {
  expect(() => withinBudget(() => loadSystem(''))).toThrow(/two equations/);
});

test('a larger formula is followed for a shorter time, and the orbit says so', () => {
  const run = (terms) =>
    trace(planar(`y+${joined(terms, '+', (n) => `sin(x+${n})/1e9`)}`, '-x'), [1e-3, 0], { duration: 1e9 });
  const [small, large] = [run(1), run(100)];
  expect(large.stop.reason).toBe('step-limit');
  expect(large.times.at(-1)).toBeLessThan(small.times.at(-1) / 5);
});

test('a storm of pulses is cut short, and keeps the jumps so far', () => {
  const system = loadSystem("x'=-x\ny'=x-y\nglobal 1 sin(1e5*t) {x=x+1}");
  const { stop, jumps } = tracePulsed(system, [1, 1], { duration: 100 });
  expect(stop.reason).toBe('step-limit');
  expect(jumps.length).toBeGreaterThan(100);
  expect(jumps.length).toBeLessThan(5000);
});

test('a search among 1,600 equilibria keeps what it found, and says that it was cut short', () => {
  const [f, g] = ['x', 'y'].map((name) => joined(40, '*', (n) => `(${name}-${n})`));
  const system = planar(f, g, [0, 41, 0, 41]);
  const { points, cutShort } = findEquilibria(system, system.model.bounds);
  expect(cutShort).toBe(true);
  expect(points[1].point).toEqual([1, 2]);
  const map = loadSystem(`x(t+1)=x+sin(1000*x)\ny(t+1)=y+${joined(40, '+', (n) => `sin(${n}00*y)`)}`);
  expect(analyze(map).notes).toEqual([
    expect.stringMatching(/fixed points was cut short/),
    expect.stringMatching(/no period .* when the search stopped/),
  ]);
});

test('nullclines finer than the grid do not break the search', () => {
  const system = planar('sin(1000*x*y)', 'cos(1000*(x+y))', [0, 10, 0, 10]);
  expect(findNullclines(system, system.model.bounds)[0].length).toBeGreaterThan(0);
});
