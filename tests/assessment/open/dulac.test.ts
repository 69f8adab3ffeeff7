import { expect, test } from 'vitest';
import { judgeOf, modelFile, LOGISTIC_PREY } from './tasks.ts';

const bounds = { x: [0, 3], y: [0, 2] };
const judge = judgeOf({ kind: 'dulac', question: '{{equations: k}}', model: LOGISTIC_PREY, bounds });

test.each(['1/(xy)', 'φ(x, y) = -7/(x·y)', 'k/(x y)', '1e-30/(xy)', 'exp(-ln(x) - ln(y))', '1/abs(xy)'])(
  '%s works',
  (text) => expect(judge(text).verdict).toBe('right'),
);

test('the two points have the signs and values that are claimed', () => {
  const { positive, negative } = judge('1/x').evidence;
  const divergence = ([x]) => -1 / 2 + (x - 1) / x;
  expect(positive.value).toBeGreaterThan(0);
  expect(negative.value).toBeLessThan(0);
  for (const { point, value } of [positive, negative]) expect(value).toBeCloseTo(divergence(point), 9);
});

test.each([
  ['0', 'zero over a whole area'],
  ['x - x', 'zero over a whole area'],
  ['1/0', 'undefined'],
  ['sqrt(-1)/(xy)', 'undefined'],
  ['1/(x y (x - 1))', 'undefined'],
  ['1/(x y (x - 1)^2)', 'undefined'],
  ['tanh(1e9 (x - 2))/x', 'both signs'],
])('%s is refused', (text, words) => {
  expect(judge(text)).toMatchObject({ verdict: 'wrong', reply: expect.stringContaining(words) });
});

test.each([
  '(1 + 1e-6 y^2)/(xy)',
  '(1 + 1e-12 y^2)/(xy)',
  '(1 + 1e-9 sqrt(50 - x))/(xy)',
  '1e6/(x y (1e6 - y))',
  'heav(10 - x)/(xy)',
  'min(1, max(0, 10 - x))/(xy)',
])('%s works in the window alone', (text) => {
  expect(judge(text)).toMatchObject({
    verdict: 'wrong',
    reply: expect.stringContaining('beyond the picture'),
  });
  expect(judgeOf({ kind: 'dulac', model: LOGISTIC_PREY, bounds, domain: 'bounds' })(text).verdict).toBe(
    'right',
  );
});

test.each(['exp(x)', 'exp(-x)'])(
  '%s is not refused for leaving the range of floating-point numbers',
  (text) => {
    const model = `x' = 0\ny' = -y`;
    expect(judgeOf({ kind: 'dulac', model, bounds })(text).verdict).toBe('right');
  },
);

test('1/(x²y) works for sparse prey exactly when a₀ ≤ 1', () => {
  // The divergence is −a₂/y + (a₀ − 1)/x², so a small excess shows only beside the y-axis.
  for (const a0 of [0.5, 0.999, 1, 1.001, 1.1, 3]) {
    const mark = judgeOf({ kind: 'dulac', model: modelFile('sparse-prey'), draw: { a0 }, bounds })(
      '1/(x^2 y)',
    );
    expect(mark.verdict, `${a0}`).toBe(a0 <= 1 ? 'right' : 'wrong');
  }
});

test('no power law rules out a cycle that exists', () => {
  const cycling = judgeOf({ kind: 'dulac', model: modelFile('sparse-prey'), bounds });
  for (const p of [-40, -3, -2, -1, 0, 2, 40])
    for (const q of [-40, -1, 0, 2, 3, 40])
      expect(cycling(`x^(${p}) y^(${q})`).verdict, `${p} ${q}`).toBe('wrong');
});

test('the author’s drawn names are not the student’s', () => {
  const mark = judgeOf({ kind: 'dulac', model: LOGISTIC_PREY, draw: { n: -1 }, bounds })('x^n/y');
  expect(mark).toMatchObject({ verdict: 'unreadable', column: 3 });
});
