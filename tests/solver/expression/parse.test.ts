import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { InputError } from '../../../src/shared/input-error.ts';
import { parseExpression } from '../../../src/solver/expression/parse.ts';
import { toText } from '../../../src/solver/expression/text.ts';
import { parseNumber, parsePoint } from '../../../src/solver/expression/values.ts';
import { seeded } from './arbitraries.ts';

const read = (text, names = 'x y r K beta a0') => toText(parseExpression(text, { names: names.split(' ') }));
const fault = (message, column) =>
  expect.objectContaining({ name: 'InputError', message: expect.stringMatching(message), column });

describe('numbers', () => {
  test.each([
    [-0.25, ['−0.25', '–0.25', '  -0.25 ', '\u00a0-0.25\u200b', '－０．２５', '-¼', '-0,250']],
    [0.5, ['.5', '1/2', '0,5', '½', '０．５', '1÷2', '0。5', 'sqrt(0,25)', 'max(0,5)/10', '5,0e-1']],
    [0.001, ['1e-3', '1E-3', '1×10^-3', '10^(-3)', '1/1000', '1 e-3', '10⁻³', '1e−3']],
    [Math.SQRT2, ['sqrt(2)', '√2', '2^0.5', '2**.5', 'SQRT[2]', '2^{1/2}', '2/√2']],
    [1.5, ['1½', '1 ½', 'if(2>=1)then(1.5)else(0)', 'mod(-0.5, 2)']],
    [Math.E, ['e', 'exp(1)', 'e^log(e)']],
    [2 * Math.PI, ['2pi', '2π']],
  ])('reads %d', (value, texts) => {
    for (const text of texts) expect(parseNumber(text), text).toBeCloseTo(value, 14);
  });

  test.each([
    ['1,000', /1000 or 1\.000/, 1],
    ['1 000', /missing before 000/, 3],
    ['1,000.5', /Unexpected “,”/, 2],
    ['1.2.3', /missing/, 4],
    ['1e -3', /1e-3 or 1\*e-3/, 1],
    ['1/0', /finite/, 1],
    ['sqrt(-1)', /finite/, 1],
    ['1e999', /too large/, 1],
    ['5%', /“%”/, 2],
    ['2^3^2', /brackets/, 4],
    ['2²^3', /brackets/, 3],
    ['1<2<3', /two things/, 4],
  ])('questions %s', (text, message, column) => {
    expect(() => parseNumber(text)).toThrow(fault(message, column));
  });
});

describe('expressions', () => {
  test.each([
    ['x²', 'x^2'],
    ['（１＋ｘ）／２', '(1 + x)/2'],
    ['x·y', 'x*y'],
    ['rx(1-x/K)', 'r*x*(1 - x/K)'],
    ['2x', '2*x'],
    ['xy^2', 'x*y^2'],
    ['x²y', 'x^2*y'],
    ['1/2x', '1/2*x'],
    ['2*-x', '2*(-x)'],
    ['βx + betay', 'beta*x + beta*y'],
    ['a_0 + a0 + a₀x', 'a0 + a0 + a0*x'],
    ['X + k', 'x + K'],
    ['𝑥𝑦', 'x*y'],
    ['xsin(y)', 'x*sin(y)'],
    ['xe^-y', 'x*exp(-y)'],
  ])('reads %s as %s', (text, expected) => expect(read(text)).toBe(expected));

  test('a power binds tighter than a minus sign', () => expect(parseNumber('-3^2')).toBe(-9));
  test('names come back in their declared spelling', () => expect(read('beta a0', 'β a_0')).toBe('β*a_0'));
  test('x² is never the name x2', () => expect(read('x²', 'x x2')).toBe('x^2'));
  test('k and K are two names where both are declared', () => expect(read('k/K', 'K k')).toBe('k/K'));

  test('e is the parameter where there is one', () => {
    expect(read('e^x + 2e - 3 + 1e-3', 'x e')).toBe('e^x + 2*e - 3 + 0.001');
    expect(() => read('1 e-3', 'e')).toThrow(fault(/1e-3 or 1\*e-3/, 1));
  });

  test.each([
    ['x(1-x', /never closed/, 2],
    ['x+*2', /before “\*”/, 3],
    ['x+', /missing after/, 3],
    ['(x]', /Unexpected/, 3],
    ['', /Nothing/, 1],
    ['x+z', /Unknown name “z”/, 3],
    ['x2', /Unknown name/, 1],
    ['constructor', /Unknown name/, 1],
    ['toString(x)', /Unknown name/, 1],
    ['1+__proto__', /Unknown name “__proto__”/, 3],
    ['sin x', /needs brackets/, 1],
    ['max(x)', /2 arguments/, 1],
    ['1/xy', /brackets/, 3],
    ['e^-rx', /brackets/, 4],
    ['x+'.repeat(1001), /2000 characters/, 1],
    ['x+'.repeat(500) + 'x', /200 operations/, 1],
    ['('.repeat(900), /50 deep/, 52],
    ['-'.repeat(900), /50 deep/, 52],
  ])('locates the fault in case %#', (text, message, column) => {
    expect(() => read(text)).toThrow(fault(message, column));
  });

  test('does not spell a forgotten name out of single letters', () => {
    for (const word of ['beta', 'rate', 'aa']) expect(() => read(word, 'a b e r t')).toThrow(/Unknown name/);
    expect(() => read('abc', 'a ab bc c')).toThrow(/a\*bc or ab\*c/);
  });

  test('any text gives a tree or a located error', async () => {
    const piece = fc.constantFrom(
      ...'x y 1 0 . , e - + * / ^ ( ) ² ⁻ ½ √ max if then else < _ ₀ β'.split(' '),
      ' ',
      '\n',
    );
    const texts = fc.oneof(fc.string({ unit: piece }), fc.string({ unit: 'binary' }));
    await fc.assert(
      fc.property(texts, (text) => {
        for (const reader of [read, parseNumber, parsePoint]) {
          try {
            reader(text);
          } catch (error) {
            expect(error).toBeInstanceOf(InputError);
            expect(error.column).toBeLessThanOrEqual(text.split(/\r\n?|\n/)[error.line - 1].length + 1);
          }
        }
      }),
      { ...seeded, numRuns: 2000 },
    );
  });
});

describe('points', () => {
  test.each([
    '(0.5, 2)',
    '0.5, 2',
    '0.5,2',
    '(0,5; 2)',
    '0,5, 2',
    '0,5 2',
    'x=0.5, y=2',
    'y = 2 x = 0,5',
    '（０．５，２）',
    '[1/2, max(1,2)]',
    '(1)/2, (2)',
  ])('reads %s', (text) => expect(parsePoint(text)).toEqual([0.5, 2]));
  test('takes the model’s own variables', () => expect(parsePoint('P=2, N=1', ['N', 'P'])).toEqual([1, 2]));
  test.each(['0,5,2', '1', '', '1, 2, 3', 'x=1, x=2', 'x=1, z=2', '(1, 2'])('refuses “%s”', (text) => {
    expect(() => parsePoint(text)).toThrow(InputError);
  });
});
