import { expect, test } from 'vitest';
import { withFormulasAsText } from '../../src/build/formula-text.ts';
import { renderLine } from '../../src/shared/typeset.ts';

test.each([
  ['a_2 x^2 - 1', 'a₂x² − 1'],
  ["x' = -y", 'x′ = −y'],
  ['\\frac{1 + y}{2a}', '(1 + y)/(2a)'],
  ['2\\pi/\\sqrt{ad}', '2π/√(ad)'],
  ['e^{-rt} < x^*', 'e^(−rt) &lt; x*'],
  ['(x, y) \\to \\infty', '(x, y) → ∞'],
  ['\\ln x', 'ln x'],
  ['\\begin{aligned} a &= 1, \\\\ b &= 2 \\end{aligned}', 'a = 1; b = 2'],
])('%s reads as %s', (tex, text) => {
  expect(withFormulasAsText(renderLine(`If $${tex}$ holds`))).toBe(`If ${text} holds`);
});
