import { expect, test } from 'vitest';
import { renderLine, renderMath } from '../../src/shared/typeset.ts';

test('a formula has MathML, and its x and y have their species’ colours', () => {
  const html = renderMath('x_B - cy');
  expect(html).toContain('<math');
  expect(html.match(/(prey|predator)"[^>]*>\w/g).map((found) => found.replace(/".*>/, ' '))).toEqual([
    'prey x',
    'predator y',
  ]);
});

test('a line keeps its text as text, and a formula keeps its comma', () => {
  const html = renderLine('<b> $a$, then');
  expect(html).toMatch(/^&#60;b&#62; <span class="katex">.*>,<\/span><\/span><\/span><\/span> then$/);
});

test('an unclosed formula is refused', () => {
  expect(() => renderLine('when $a > 1')).toThrow('not closed');
});
