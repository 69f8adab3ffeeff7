import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readAssignment, writeAssignment } from '../../../src/assessment/homework/link.ts';
import { variantFor } from '../../../src/assessment/homework/student.ts';
import { markAnswer } from '../../../src/assessment/marking/mark.ts';
import { checkedExercise } from '../../../src/assessment/own/check.ts';
import { encodeLink } from '../../../src/shared/links/encode.ts';

const assignment = readAssignment(readFileSync('tests/fixtures/formats/link-2-own.txt', 'utf8'));
const [own] = assignment.own;

test('a link that is already set gives a student the same numbers and the same mark', () => {
  const variant = variantFor(assignment, 's1', checkedExercise(own));
  expect(variant.set.d).toBe(1);
  expect(markAnswer(variant, '(2*1, 1 - 1/2)').verdict).toBe('right');
});

test.each([
  { model: 'x'.repeat(2001) },
  { versions: [] },
  { versions: [['alert(1)']] },
  { ask: { kind: 'script' } },
  { id: 'sparse-prey-scaling' },
])('a link with an exercise past the limits is refused: %#', (change) => {
  const data = { ...assignment, items: [[own.id, 1, 2]] };
  expect(readAssignment(encodeLink('set', 2, data))).toEqual(assignment);
  expect(() => readAssignment(encodeLink('set', 2, { ...data, own: [{ ...own, ...change }] }))).toThrow();
});

test('too many long exercises are refused with the limit', () => {
  const long = Array(12).fill({ ...own, question: 'a'.repeat(2000) });
  expect(() => writeAssignment({ ...assignment, own: long })).toThrow('24 kB');
});
