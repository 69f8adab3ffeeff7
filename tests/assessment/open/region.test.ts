import { expect, test } from 'vitest';
import { box, judgeOf, LOGISTIC_PREY, modelFile, ROTOR } from './tasks.ts';

const ring = judgeOf({ kind: 'region', model: ROTOR, goal: 'cycle' });
const trap = judgeOf({ kind: 'region', model: LOGISTIC_PREY, goal: 'traps', encloses: [1, 1] });
const TRIANGLE = [
  [0, 0],
  [4, 0],
  [0, 4],
];

test('a trapping region is accepted whichever way its corners run', () => {
  for (const corners of [box(-2, -2, 2, 2), box(-2, -2, 2, 2).reverse()])
    expect(ring(corners).verdict).toBe('right');
  expect(trap(TRIANGLE).verdict).toBe('right');
});

test('a leak is shown on the stretch where the flow leaves', () => {
  const { verdict, reply, evidence } = trap(box(0, 0, 3, 2));
  expect(verdict).toBe('wrong');
  expect(reply).toContain('corner 3 to corner 4');
  // On y = 2, y′ = 2(x − 1) is positive for x > 1.
  expect(evidence).toMatchObject({ kind: 'leak', edge: 2, from: [3, 2], to: [expect.closeTo(1, 6), 2] });
});

test.each([
  [
    'crosses or touches',
    [
      [0, 0],
      [4, 0],
      [0, 4],
      [4, 4],
    ],
  ],
  [
    'crosses or touches',
    [
      [0, 0],
      [1, 1],
      [2, 2],
    ],
  ],
  [
    'too small or too thin',
    [
      [0, 0],
      [3, 0],
      [0, 1e-6],
    ],
  ],
  [
    'too far outside',
    [
      [0, 0],
      [1e9, 0],
      [0, 1e9],
    ],
  ],
  [
    'negative population',
    [
      [-1, 0],
      [4, 0],
      [-1, 5],
    ],
  ],
  [
    'lies outside',
    [
      [0, 0],
      [1, 0],
      [0, 1],
    ],
  ],
  [
    'on its edge',
    [
      [0, 0],
      [2, 0],
      [0, 2],
    ],
  ],
])('refused: %s', (words, corners) => {
  expect(trap(corners)).toMatchObject({ verdict: 'wrong', reply: expect.stringContaining(words) });
});

test('trapping alone gives no cycle', () => {
  const sink = judgeOf({ kind: 'region', model: ROTOR, draw: { mu: -1 }, goal: 'cycle' })(box(-2, -2, 2, 2));
  expect(sink).toMatchObject({ verdict: 'wrong', reply: expect.stringContaining('a stable focus') });
  const onAxes = judgeOf({ kind: 'region', model: modelFile('sparse-prey'), goal: 'cycle' })(box(0, 0, 7, 7));
  expect(onAxes).toMatchObject({ verdict: 'wrong', reply: expect.stringContaining('on its edge') });
});

test('an edge on which the field has no value is no wall', () => {
  const judge = judgeOf({ kind: 'region', model: modelFile('leslie-refuge'), goal: 'traps' });
  expect(judge(box(0, 0, 4, 3)).verdict).toBe('wrong');
});

test('a trap must leave out the point that the task excludes', () => {
  const barring = (excludes) => judgeOf({ kind: 'region', model: LOGISTIC_PREY, goal: 'traps', excludes });
  expect(barring([3, 2])(TRIANGLE).verdict).toBe('right');
  for (const point of [
    [1, 2],
    [2, 2],
  ])
    expect(barring(point)(TRIANGLE)).toMatchObject({
      verdict: 'wrong',
      reply: expect.stringContaining(`leave (${point.join(', ')}) outside`),
    });
});
