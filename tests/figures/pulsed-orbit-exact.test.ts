import { expect, test } from 'vitest';
import { tracePulsed } from '../../src/solver/integrate/pulsed.ts';
import { loadSystem } from '../../src/solver/model/system.ts';
import { cutAtJumps } from '../../src/figures/parts/plot/series.ts';
import { describeGap, exactBeside } from '../../src/figures/catalogue/pulsed-orbit/exact.ts';

const system = loadSystem("x' = -x\ny' = 0\nglobal 1 sin(2*pi*t) {x=x+1}");
const orbit = tracePulsed(system, [1, 1], { duration: 2.5 });
const gapTo = (formulas) => describeGap(orbit, exactBeside(orbit, system, formulas));

test('an orbit is cut into one arc a season', () => {
  const starts = cutAtJumps(orbit.times, orbit.times).map(([time]) => +time.toFixed(9));
  expect(starts).toEqual([0, 1, 2]);
});

test('a right solution agrees, and a wrong or undefined one is shown up', () => {
  expect(gapTo(['x exp(-t)', 'y'])).toMatch(/×10⁻([⁷⁸⁹]|¹.)\./);
  expect(gapTo(['x exp(-t)', 'y + t/2'])).toContain('is 0.5.');
  expect(gapTo(['sqrt(-x)', 'y'])).toContain('undefined');
});
