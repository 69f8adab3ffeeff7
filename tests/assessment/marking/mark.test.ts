import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { answerAsText, rightAnswer, wrongAnswers } from '../../../src/assessment/marking/answers.ts';
import { markAnswer } from '../../../src/assessment/marking/mark.ts';
import { previewAnswer } from '../../../src/assessment/exercise/read-answer.ts';
import { variantWith } from '../../support/variants.ts';

const MODEL = "x'=x*(1-x-e*y)\ny'=y*(1-y-x)\npar e=2";
const number = (answer, keys) => variantWith({ answer, ...keys });
const formula = (answer, variables = { x: [-2, 3] }, keys = {}) =>
  variantWith({ kind: 'formula', answer, variables, ...keys });
const point = (answer) => variantWith({ kind: 'point', answer });
const ranges = (...names) => Object.fromEntries(names.map((name) => [name, [1, 2]]));

/** Takes lists of answers by the verdict that they should get. */
function expectVerdicts(variant, lists) {
  const expected = Object.entries(lists).flatMap(([verdict, answers]) =>
    answers.map((answer) => [answer, verdict]),
  );
  expect(expected.map(([answer]) => [answer, markAnswer(variant, answer).verdict])).toEqual(expected);
}

describe('what people type', () => {
  test.each([
    [number(-0.25), ['−0.25', '–0.25', '  -0.25 ', '\u00a0-0.25', 'T = -1/4', 'x* = -.25']],
    [number(0.5), ['.5', '1/2', '0,5', '½', '０．５']],
    [number(0.001), ['1e-3', '1E-3', '1×10^-3', '10^(-3)', '1/1000', '1 e-3']],
    [number('sqrt(2)'), ['sqrt(2)', '√2', '2^0.5', '2**.5', '1.414']],
    [number(2.71828), ['e']],
    [number(2, { model: MODEL, question: 'With $e = {{e}}$.' }), ['e']],
    [formula('x*x'), ['x²', 'f(x) = x^2']],
    [formula('(1 + x)/2'), ['（１＋ｘ）／２', '1/2x + 1/2']],
    [formula('x*y', ranges('x', 'y')), ['x·y', 'xy']],
    [formula('r*x*(1 - x/K)', ranges('r', 'x', 'K')), ['rx(1-x/K)']],
    [formula('0 - x*x - 2*x'), ['-x^2 + 2*-x']],
    [formula('beta*a0', ranges('beta', 'a0')), ['β a_0', 'beta*a₀']],
    [point([0.5, 2]), ['(0.5, 2)', '0.5, 2', '(0,5; 2)', 'x=0.5, y=2', 'y=2, x=1/2']],
  ])('is understood, case %#', (variant, right) => expectVerdicts(variant, { right }));

  test.each([
    ['1,000', 1, 'the number 1000 or 1.000'],
    ['x(1-x', 2, 'never closed'],
    ['y = x+*2', 7, 'before “*”'],
    ['', 1, 'Nothing'],
    ['constructor', 1, 'Unknown name'],
    ['secret', 1, 'The names here are x.'],
  ])('“%s” is unreadable at column %i, in the preview too', (typed, column, words) => {
    const variant = formula('x', undefined, { draw: { secret: [1] } });
    const reply = expect.stringContaining(words);
    expect(markAnswer(variant, typed)).toEqual({ verdict: 'unreadable', reply, column });
    expect(previewAnswer(variant, typed)).toEqual({ message: reply, column });
  });

  test('1 e-3 gets a question where e is a parameter', () => {
    expectVerdicts(number(0.001, { model: MODEL, question: 'With $e = 2$.' }), {
      unreadable: ['1 e-3'],
      right: ['1e-3'],
    });
  });

  test('the preview shows how it was read', () => {
    expect(previewAnswer(formula('x'), '1/2x')).toEqual({ tex: '\\frac{1}{2}x' });
    expect(previewAnswer(point([1, 1]), 'y=2, x=0,5')).toEqual({ tex: '\\left(0.5,\\ 2\\right)' });
  });
});

describe('numbers and points', () => {
  test('too coarse is told from wrong', () => {
    expectVerdicts(number('2/3'), {
      right: ['2/3', '0.667', '0.666'],
      coarse: ['0.7', '0.66'],
      wrong: ['0.68', '1', '0', '-2/3'],
      unreadable: ['1/0', 'sqrt(-1)', '1+'.repeat(200) + '1'],
    });
    expectVerdicts(point(['1/3', 0]), { coarse: ['0.33, 0'], wrong: ['0.33, 1', '0, 1/3'] });
  });

  test('the tolerance is relative, at any scale', () => {
    expectVerdicts(number(2e-9), { right: ['2.001e-9'], wrong: ['0', '3e-9'] });
    expectVerdicts(number(0), { right: ['0', '0.1+0.2-0.3', 'sin(pi)'], wrong: ['1e-9'] });
  });

  test('a mistake gets its reply, unless it is the answer in this draw', () => {
    const mistakes = ['2*a', '-a', '1/(a - 2)'].map((answer) => ({ answer, reply: 'Not {{a}}.' }));
    const variant = number('a^2', { draw: { a: [2] }, mistakes });
    expect(markAnswer(variant, '-2')).toEqual({ verdict: 'wrong', reply: 'Not 2.' });
    expect(markAnswer(variant, '4').verdict).toBe('right');
    expect(wrongAnswers(variant)).toEqual(['-2']);
  });
});

describe('formulas', () => {
  test.each([1e-12, 1, 1e12])('equal forms pass and near misses fail, at the scale %d', (scale) => {
    const scaled = (...texts) => texts.map((text) => `${scale}*(${text})`);
    expectVerdicts(formula(scaled('(x^2 - 1)/x')[0]), {
      right: scaled('x - 1/x', '(x - 1)(x + 1)/x'),
      wrong: scaled('x - 1/x + 1e-6', 'abs(x) - 1/x', 'sqrt(x)^2 - 1/x', '0', '1e30x - 1e30x', '0/0'),
    });
  });

  test('they are compared where the answer is defined', () => {
    expectVerdicts(formula('2*ln(x)'), { right: ['ln(x^2)'], wrong: ['ln(x)^2'] });
    expectVerdicts(formula('x/3*3 - x'), { right: ['0', '(x+1)^2 - x^2 - 2x - 1'], wrong: ['1e-20'] });
  });

  test('rounded coefficients are coarse', () => {
    expectVerdicts(formula('x/3'), { coarse: ['0.33x', '0.3333x'], wrong: ['0.4x'] });
  });

  test('the question’s own expression is refused, however it is arranged', () => {
    expectVerdicts(
      formula('x^2 + (a + 3)*x + 3*a', undefined, { draw: { a: [2] }, given: '(x + a)*(x + 3)' }),
      {
        right: ['x^2 + 5x + 6', '6 + x(5 + x)'],
        wrong: ['(x+2)(x+3)', '(3+x)*(2+x)*1 + 0', '(-x-2)(-3-x)', '7(x+2)(x+3)/7'],
      },
    );
    expectVerdicts(formula('x^2 + x', undefined, { given: 'x*(x + 1)' }), {
      right: ['x + x²'],
      wrong: ['(1+x)x'],
    });
    expectVerdicts(number('a^2 - 4*b', { draw: { a: [-3], b: '1/3' }, given: 'a^2 - 4*b' }), {
      right: ['23/3', '7.667', '7 + 2/3'],
      wrong: ['(-3)^2 - 4*(1/3)', '-(1/3)*4 + 3^2', '3^2 - 4*1/3'],
    });
  });
});

const steps = [{ text: 'a' }, { text: 'b', after: [] }, { text: 'c', after: [1, 2] }, { text: 'd' }];
const choices = ['a > 1', 'a <= 1'].map((right) => ({ text: right, right, reply: `As ${right}.` }));
const closed = {
  order: variantWith({ kind: 'order', steps }),
  choice: variantWith({ kind: 'choice', draw: { a: [1] }, choices }),
  fault: variantWith({ kind: 'fault', steps: [{ reply: 'Sound.' }, { faulty: true, reply: 'Here.' }] }),
};

test('any order that respects what each step needs is right', () => {
  expectVerdicts(closed.order, {
    right: [
      [0, 1, 2, 3],
      [1, 0, 2, 3],
    ],
    wrong: [
      [0, 2, 1, 3],
      [0, 1, 3, 2],
    ],
    unreadable: [
      [0, 1, 2],
      [0, 0, 2, 3],
      ['0', 1, 2, 3],
    ],
  });
});

test('a wrong order is told how far it is sound', () => {
  expect(markAnswer(closed.order, [0, 1, 3, 2]).reply).toMatch(/^The first 2 steps can stand\. .* place 3 /);
});

test('a choice or a step gets its own reply, and a key names it as it was shown', () => {
  expect(markAnswer(closed.choice, 0)).toEqual({ verdict: 'wrong', reply: 'As a > 1.' });
  expect(markAnswer(closed.fault, 1)).toEqual({ verdict: 'right', reply: 'Here.' });
  expectVerdicts(closed.choice, { right: [1], unreadable: [2, -1, 0.5, '1', null] });
  expect(answerAsText({ ...closed.choice, order: [1, 0] }, rightAnswer(closed.choice))).toBe('A');
  expect(answerAsText({ ...closed.order, order: [2, 0, 3, 1] }, rightAnswer(closed.order))).toBe(
    'B, D, A, C',
  );
});

test('a Dulac function may be given with its name', () => {
  const variant = variantWith({ kind: 'dulac', model: MODEL, bounds: { x: [0, 2], y: [0, 2] } });
  expectVerdicts(variant, { right: ['B(x, y) = 1/(xy)'], wrong: ['1'] });
});

test('no JSON makes marking throw', async () => {
  const open = [
    { kind: 'region', goal: 'traps' },
    { kind: 'dulac', bounds: { x: [0, 2], y: [0, 2] } },
    { kind: 'parameters', free: { e: [0, 3] }, goal: { stable: true } },
    { kind: 'start', goal: 'survives' },
  ].map((keys) => variantWith({ model: MODEL, ...keys }));
  const variants = [number(7), point([7, 7]), formula('7*x'), ...Object.values(closed), ...open];
  const typed = fc.string({ unit: fc.constantFrom(...'xye12.,;=+-*/^() √²') });
  const property = fc.asyncProperty(fc.oneof(fc.jsonValue(), typed), async (answer) => {
    for (const variant of variants)
      expect(markAnswer(variant, answer).verdict).toMatch(/right|wrong|coarse|unreadable/);
  });
  await fc.assert(property, { seed: 1, numRuns: 400 });
});
