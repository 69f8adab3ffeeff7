import { expect, test } from 'vitest';
import { juryTest } from '../../../src/solver/criteria/jury.ts';
import { determinant, eigenvalues, traceOf } from '../../../src/solver/numerics/linear.ts';
import { always, between } from '../../support/properties.ts';

test('the verdict agrees with the moduli of the eigenvalues', async () => {
  const verdicts = new Set();
  await always(
    Array(4).fill(between(-1.37, 1.41)),
    (...matrix) => {
      const { stable } = juryTest(traceOf(matrix), determinant(matrix));
      expect(stable).toBe(eigenvalues(matrix).every((value) => Math.hypot(...value) < 1));
      verdicts.add(stable);
    },
    2000,
  );
  expect(verdicts.size).toBe(2);
});

test.each([
  [1.3, 0.3, [false, true, true]],
  [-1.3, 0.3, [true, false, true]],
  [0.4, 1, [true, true, false]],
])('on a side of the triangle, at (%d, %d), one condition fails', (trace, product, holds) => {
  expect(juryTest(trace, product)).toMatchObject({ holds, stable: false });
});
