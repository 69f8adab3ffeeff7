import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { readWork } from '../../../src/assessment/exercise/read-work.ts';
import { markAnswer } from '../../../src/assessment/marking/mark.ts';
import { always } from '../../support/properties.ts';
import { JACOBIAN, RIGHT_STAGES, stagedWith } from '../../support/stages.ts';

const variant = stagedWith(JACOBIAN);
const shares = (answer, on = variant) => markAnswer(on, answer).stages.map(({ share }) => share);

test.each([
  ['all right', RIGHT_STAGES, 'right', [1, 1, 1, 1]],
  [
    'a slip in the point, carried to the other verdict',
    [['(5, 3)'], ['5', '1', '0', '-3'], ['2'], [1]],
    'partial',
    [0, 1, 1, 1],
  ],
  [
    'a slip in one entry, carried on',
    [['(2, 3)'], ['2', '1', '0', '3'], ['5'], [1]],
    'partial',
    [1, 0.75, 1, 1],
  ],
  [
    'a verdict that follows from a wrong trace',
    [['(2, 3)'], ['2', '1', '0', '-3'], ['1'], [1]],
    'partial',
    [1, 1, 0, 1],
  ],
  ['a verdict that follows from nothing', RIGHT_STAGES.with(3, [1]), 'partial', [1, 1, 1, 0]],
  ['two slips', [['(5, 3)'], ['5', '1', '0', '-3'], ['-8'], [0]], 'partial', [0, 1, 0, 1]],
  ['a slip that is not carried on', RIGHT_STAGES.with(0, ['(5, 3)']), 'partial', [0, 1, 1, 1]],
  ['a slip carried over an empty stage', [['(5, 3)'], [], ['2'], [1]], 'partial', [0, 0, 1, 1]],
  [
    'a slip after which no verdict fits',
    [['(3, 3)'], ['3', '1', '0', '-3'], ['0'], [1]],
    'partial',
    [0, 1, 1, 0],
  ],
  [
    'roundings that a difference magnifies',
    [['(2.009, 2.99)'], ['2.009', '1', '0', '-2.99'], ['-0.981'], [0]],
    'right',
    [1, 1, 1, 1],
  ],
  ['only a wrong point', [['(5, 3)']], 'wrong', [0, 0, 0, 0]],
])('%s', (_, answer, verdict, expected) =>
  expect([markAnswer(variant, answer).verdict, shares(answer)]).toEqual([verdict, expected]),
);

test('a second slip is diagnosed against the student’s own working', () => {
  const { stages } = markAnswer(variant, [['(5, 3)'], ['5', '1', '0', '-3'], ['-2']]);
  expect(stages[2].fields[0]).toMatchObject({ verdict: 'wrong', reply: expect.stringContaining('sign') });
});

test('stages count by their weights, and steps that are only read count for nothing', () => {
  const weighted = stagedWith([{ text: 'Read.' }, { ...JACOBIAN[0], weight: 3 }, JACOBIAN[1]]);
  expect(markAnswer(weighted, [[], ['(2, 3)'], ['2', '1']]).share).toBe(0.875);
});

test('a formula is carried forward by its samples', () => {
  const line = stagedWith([
    {
      kind: 'formula',
      text: 'Line',
      variables: { m: [0, 1] },
      answer: '1 - 2*m',
      samples: { at0: { m: 0 }, at1: { m: 1 } },
    },
    { kind: 'number', text: 'Root', answer: 'at0/(at0 - at1)' },
  ]);
  expect([shares([['1 - 4m'], ['1/4']], line), shares([['1 - 2m'], ['1/4']], line)]).toEqual([
    [0, 1],
    [1, 0],
  ]);
});

test('an unreadable entry uses no attempt, so it brings no verdict on the others', () => {
  const { verdict, reply, stages } = markAnswer(variant, RIGHT_STAGES.with(2, ['1 +']));
  expect([verdict, reply]).toEqual(['unreadable', expect.stringContaining('stage 3')]);
  expect(stages.flatMap(({ fields }) => fields.filter(Boolean))).toMatchObject([{ verdict: 'unreadable' }]);
  expect(markAnswer(variant, [[' '], [null]]).verdict).toBe('unreadable');
});

test('stored entries that fit no field are dropped, and the others stay', () => {
  const { checked } = readWork({ checked: [['(2, 3)', 'extra'], [7, '1'], [], [9], ['extra']] }, variant);
  expect(checked).toEqual([['(2, 3)'], [null, '1'], [], [null]]);
});

test('anything at all is marked with a share from 0 to 1', () => {
  const entry = fc.oneof(
    fc.constantFrom('0', '1e308', '(0, 0)', '(1e308, -1e308)', '-1', 0, 1),
    fc.jsonValue(),
  );
  return always([fc.oneof(fc.jsonValue(), fc.array(fc.array(entry)))], (answer) => {
    const { share } = markAnswer(variant, answer);
    expect(share >= 0 && share <= 1).toBe(true);
  });
});
