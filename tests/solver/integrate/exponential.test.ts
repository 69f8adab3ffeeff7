import { expect, test } from 'vitest';
import { exponential } from '../../../src/solver/integrate/exponential.ts';

test('it agrees with Math.exp to a few roundings, inside its table and beyond', () => {
  let worst = 0;
  for (let power = -70; power < 70; power += 0.00137) {
    worst = Math.max(worst, Math.abs(exponential(power) / Math.exp(power) - 1));
  }
  expect(worst).toBeLessThan(3 * Number.EPSILON);
  expect([0, -Infinity, Infinity, NaN].map(exponential)).toEqual([1, 0, Infinity, NaN]);
});
