import * as fc from 'fast-check';
import katex from 'katex';
import { expect, test } from 'vitest';
import { binary, name } from '../../../src/solver/expression/build.ts';
import { evaluate } from '../../../src/solver/expression/compile.ts';
import { toMathML } from '../../../src/solver/expression/mathml.ts';
import { parseExpression } from '../../../src/solver/expression/parse.ts';
import { displayName } from '../../../src/solver/expression/symbols.ts';
import { toTex } from '../../../src/solver/expression/tex.ts';
import { toText } from '../../../src/solver/expression/text.ts';
import { anyTree, names, seeded, values } from './arbitraries.ts';

const parse = (text) => parseExpression(text, { names });
const render = (tree) => katex.renderToString(toTex(tree), { throwOnError: true, strict: 'ignore' });

test('text reads back to the same value', async () => {
  await fc.assert(
    fc.property(anyTree, values, (tree, at) => {
      expect(evaluate(parse(toText(tree)), at)).toBe(evaluate(tree, at));
    }),
    seeded,
  );
});

test.each([
  ['beta x y/(1+a0 x)', '\\frac{\\beta xy}{1 + a_{0}x}'],
  ['1/2x', '\\frac{1}{2}x'],
  ['2*(1/2)', '2 \\cdot \\frac{1}{2}'],
  ['x*2', 'x \\cdot 2'],
  ['-x^2', '-x^{2}'],
  ['(-x)^2', '(-x)^{2}'],
  ['(x^2)^y', '(x^{2})^{y}'],
  ['(x/y)^2', '\\left(\\frac{x}{y}\\right)^{2}'],
  ['x-(y-1)', 'x - (y - 1)'],
  ['x+-y', 'x + (-y)'],
  ['-(x+1)/y', '-\\frac{x + 1}{y}'],
  ['e exp(-x)', 'e\\mathrm{e}^{-x}'],
  ['2.5e-9', '2.5 \\times 10^{-9}'],
])('sets %s in TeX', (text, tex) => expect(toTex(parse(text))).toBe(tex));

test('KaTeX accepts every tree and every kind of name', async () => {
  await fc.assert(
    fc.property(anyTree, (tree) => void render(tree)),
    seeded,
  );
  for (const spelling of [
    'K_m',
    'a_b_c',
    'a_',
    'prey1',
    'Alpha',
    'omicron',
    'Δ',
    'βx',
    'ς',
    'ϵ',
    'größe',
    '猎物',
    'constructor',
  ])
    expect(render(binary('^', name(spelling), name(spelling)))).toContain('msup');
});

test.each([
  ['a0', 'a', '0'],
  ['a₁₂', 'a', '12'],
  ['K_m', 'K', 'm'],
  ['beta_1', 'β', '1'],
  ['Delta', 'Δ', ''],
  ['omega', 'ω', ''],
  ['prey', 'prey', ''],
])('displays the name %s', (spelling, base, subscript) =>
  expect(displayName(spelling)).toEqual({ base, subscript }),
);

test('MathML has the structure of the formula', () => {
  const outline = (node) =>
    typeof node === 'string' ? node : `${node.tag}[${node.children.map(outline).join(' ')}]`;
  expect(outline(toMathML(parse('(a0-beta)^2/√x')))).toBe(
    'mfrac[msup[mrow[mo[(] mrow[msub[mi[a] mn[0]] mo[−] mi[β]] mo[)]] mn[2]] msqrt[mi[x]]]',
  );
});
