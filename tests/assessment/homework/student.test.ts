import { expect, test } from 'vitest';
import { normaliseId, variantFor } from '../../../src/assessment/homework/student.ts';
import { ASSIGNMENT, EXERCISES } from './samples.ts';

const [product, , pick] = EXERCISES;

test.each(['00123-AB', ' 00123-ab\t', '00 123-Ab', '００１２３－ａｂ', '\ufeff00123–ab\u200b\u00a0'])(
  '%j is the one ID',
  (id) => expect(normaliseId(id)).toBe('00123-AB'),
);

// Every link in use depends on these draws.
test.each([
  ['00123ab', { a: 94, b: 744 }, [3, 1, 0, 2]],
  ['123ab', { a: 67, b: 941 }, [3, 0, 2, 1]],
  ['李-7', { a: 41, b: 806 }, [2, 0, 3, 1]],
])('the numbers of %s never change', (id, values, order) => {
  expect(variantFor(ASSIGNMENT, id, product).values).toEqual(values);
  expect(variantFor(ASSIGNMENT, id, pick).order).toEqual(order);
});

test('the numbers follow from the key and the ID alone', () => {
  const draw = (change, id) => variantFor({ ...ASSIGNMENT, ...change }, id, product).values;
  expect(draw({ title: 'Other', due: 0, items: [] }, ' A1')).toEqual(draw({}, 'a1'));
  expect(draw({ key: 'other' }, 'a1')).not.toEqual(draw({}, 'a1'));
  const draws = Array.from({ length: 300 }, (_, n) => JSON.stringify(draw({}, `2027${n}`)));
  expect(new Set(draws).size).toBeGreaterThan(295);
});
