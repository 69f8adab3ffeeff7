import { replaceElements } from './html.ts';

const pairs = (from: string, to: string): Map<string, string> =>
  new Map([...from].map((sign, index) => [sign, [...to][index]]));

const LOWERED = pairs('0123456789+−aehijkmnstx', '₀₁₂₃₄₅₆₇₈₉₊₋ₐₑₕᵢⱼₖₘₙₛₜₓ');
const RAISED = pairs('0123456789+−nkt′∗', '⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ⁿᵏᵗ′*');
const SPACED = /^([=≈≠≤≥→∈⇒⟺+−±×]|&lt;|&gt;)$/;

const grouped = (text: string): string => (/[ /]/.test(text.trim()) ? `(${text.trim()})` : text.trim());

function script(text: string, signs: Map<string, string>, mark: string): string {
  const small = [...text.replaceAll(' ', '')].map((sign) => signs.get(sign));
  if (small.every(Boolean)) return small.join('');
  return mark + (small.length > 1 ? `(${text.trim()})` : text);
}

const below = (text: string): string => script(text, LOWERED, '_');
const above = (text: string): string => script(text, RAISED, '^');
// Side by side under a bar, letters are one divisor.
const divisor = (text: string): string =>
  /^([\d.]+|[d∂]?\P{N}\p{No}*)$/u.test(text) ? text : `(${text.trim()})`;

/** How each MathML element joins the text of its children. Any other sets them side by side. */
const JOIN: Record<string, (parts: string[]) => string> = {
  annotation: () => '',
  mphantom: () => '',
  mspace: () => ' ',
  mo: ([sign = '']) => (SPACED.test(sign) ? ` ${sign} ` : sign.replace(',', ', ').replace('\u2061', ' ')),
  // A sign that begins a row or a bracket belongs to what follows it.
  mrow: (parts) => parts.join('').replace(/(^|[([=,] *) ([+−]) /g, '$1$2'),
  msub: ([base, low]) => base.trimEnd() + below(low),
  munder: ([base, low]) => `${base.trimEnd()}${below(low)} `,
  msup: ([base, high]) => base.trimEnd() + above(high),
  msubsup: ([base, low, high]) => base.trimEnd() + below(low) + above(high),
  munderover: ([base, low, high]) => `${base}${below(low)}${above(high)} `,
  mover: ([base, mark]) => base + ({ ˉ: '\u0304', '˙': '\u0307', '^': '\u0302', '~': '\u0303' }[mark] ?? ''),
  mfrac: ([top, bottom]) => ` ${grouped(top)}/${divisor(bottom)} `,
  msqrt: (parts) => `√${divisor(parts.join(''))}`,
  mroot: ([base, index]) => `${above(index)}√${divisor(base)}`,
  mtr: (cells) => cells.join(' '),
  mtable: (rows) => rows.map((row) => row.trim().replace(/,$/, '')).join('; '),
};

function textOf(mathml: string): string {
  const open: string[][] = [[]];
  for (const [token, isEnd, name] of mathml.matchAll(/<(\/?)(\w+)[^>]*>|[^<]+/g)) {
    if (!name) open.at(-1)!.push(token);
    else if (!isEnd) open.push([]);
    if (!isEnd && !(name && token.endsWith('/>'))) continue;
    const parts = open.pop()!;
    open.at(-1)!.push(JOIN[name]?.(parts) ?? parts.join(''));
  }
  return open[0]
    .join('')
    .replace(/\s+/g, ' ')
    .replace(/ (?=[,.;)])|(?<=\() /g, '')
    .trim();
}

/** HTML with each of KaTeX's formulas as one line of plain text, such as "a₂x² − (1 + y)/2". */
export function withFormulasAsText(html: string): string {
  return replaceElements(html, '<span class="katex"', (formula) => {
    const mathml = /<math.*<\/math>/s.exec(formula)?.[0] ?? '';
    return mathml.includes('display="block"') ? ` ${textOf(mathml)} ` : textOf(mathml);
  });
}
