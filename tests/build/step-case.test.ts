import { expect, test } from 'vitest';
import { describeCase } from '../../src/build/step-case.ts';

const opening = { set: { a: 1, b: 2 }, starts: [[1, 1]] };

test.each([
  [{}, undefined],
  [{ light: ['orbits'], panel: 2, set: { a: 1 }, starts: [[1, 1]] }, undefined],
  [{ set: { a: -3, b: 2 } }, expect.stringContaining('takes $a$ = −3,')],
  [{ starts: [] }, expect.stringContaining('does not show')],
])('a step says on paper whether its case is the one pictured (%#)', (change, expected) =>
  expect(describeCase(opening, change)).toEqual(expected),
);
