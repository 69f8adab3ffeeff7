import { expect, test } from 'vitest';
import { parseText } from '../../../src/assessment/exercise/markup.ts';
import { fillText } from '../../../src/assessment/exercise/text.ts';
import { variantWith } from '../../support/variants.ts';

const variant = variantWith({
  model: "x'=x*(a*x + b*y + c)\ny'=d*y\npar a=1, b=1, c=1, d=1",
  draw: { a: [1], b: [-2], c: [0], d: '1/3' },
});

test.each([
  ['{{0.1 + 0.2}} and {{b}}', '0.3 and $-2$'],
  ['${{d}}$', '${\\frac{1}{3}}$'],
  ['{{d:2}}, {{sqrt(2)}}, {{123456}}', '0.33, 1.414, 123456'],
  ['$1 - {{(b)}} - {{(a)}} - {{(a)*(b)}}$', '$1 - {(-2)} - {1} - {-2}$'],
  ['${{b}}^2 {{d}}^2$', '${(-2)}^2 {\\left(\\frac{1}{3}\\right)}^2$'],
  ['$\\frac{{{a}}}{x^{{12}}}$', '$\\frac{{1}}{x^{12}}$'],
  ['{{a*x + b*y + c}}', '$x - 2y$'],
])('%s is filled as %s', (text, filled) => {
  expect(fillText(text, variant)).toBe(filled);
});

test('the equations are tidy, and may keep letters', () => {
  expect(fillText('{{equations}}', variant)).toMatch(/^\$\$.*x\(x - 2y\).*\\frac\{1\}\{3\}y.*\$\$$/);
  expect(fillText('{{equations: b, c}}', variant)).toContain('x(x + by + c)');
});

test.each([
  ['{{q}}', 'Unknown name “q”'],
  ['{{1/c}}', 'no finite value'],
  ['{{a:x}}', 'digits'],
  ['{{equations: q}}', 'no parameter “q”'],
])('%s is refused', (text, message) => {
  expect(() => fillText(text, variant)).toThrow(message);
});

test('markup becomes plain data, in which tags and lone stars stay text', () => {
  const text = (text) => ({ type: 'text', text });
  expect(parseText('A *big $x^*$* <b>\none $$a\n\nb$$ 2 * 3 * 4\n\n**End**')).toEqual([
    {
      type: 'paragraph',
      parts: [
        text('A '),
        { type: 'emphasis', parts: [text('big '), { type: 'math', text: 'x^*' }] },
        text(' <b> one'),
      ],
    },
    { type: 'display', tex: 'a\n\nb' },
    { type: 'paragraph', parts: [text('2 * 3 * 4')] },
    { type: 'paragraph', parts: [{ type: 'strong', parts: [text('End')] }] },
  ]);
  expect(() => parseText('Take $x.')).toThrow('not closed');
});
