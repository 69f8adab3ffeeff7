import { layout } from './layout.ts';
import { displayName, spellGreek } from './symbols.ts';
import type { Expression } from './tree.ts';

const SIGNS: Record<string, string> = {
  negate: '-',
  '*': ' \\cdot ',
  '×': ' \\times ',
  '<=': ' \\le ',
  '>=': ' \\ge ',
  '==': ' = ',
  '!=': ' \\ne ',
  '&': ' \\land ',
  '|': ' \\lor ',
};

export function toTex(expression: Expression): string {
  return layout<string>(expression, {
    number: (digits) => digits,
    name: nameTex,
    sign: (sign) => SIGNS[sign] ?? ` ${sign} `,
    // A command such as \beta must not run into the letter after it.
    row: (...parts) =>
      parts.reduce((row, part) => row + (/\\[a-z]+$/i.test(row) && /^\p{L}/u.test(part) ? ' ' : '') + part),
    brackets,
    power: (base, exponent) => `${base}^{${exponent}}`,
    call: (name, args) => `\\operatorname{${name}}${brackets(args.join(', '))}`,
    typeset: {
      fraction: (top, bottom) => `\\frac{${top}}{${bottom}}`,
      root: (inner) => `\\sqrt{${inner}}`,
      bars: (inner) => `\\left|${inner}\\right|`,
      euler: '\\mathrm{e}',
    },
  });
}

/** Stretchy brackets add space around themselves, so they are kept for what is tall. */
function brackets(inner: string): string {
  return /\\frac|\\sqrt/.test(inner) ? `\\left(${inner}\\right)` : `(${inner})`;
}

export function nameTex(name: string): string {
  const { base, subscript } = displayName(name);
  const tex = letters(base) + (subscript && `_{${letters(subscript)}}`);
  // A word needs air, or it reads as a product of its letters with its neighbours.
  return base.length > 1 ? `{\\,${tex}\\,}` : tex;
}

function letters(text: string): string {
  if (/^([a-z]|\d+)$/i.test(text)) return text;
  if (text.length === 1 && spellGreek(text) !== text) return `\\${spellGreek(text)}`;
  const parts = text.replace(/[Α-ω]|_|[^\wΑ-ω]+/gu, (part) =>
    part === '_'
      ? '\\_'
      : spellGreek(part) === part || part.length > 1
        ? `\\text{${part}}`
        : `{\\${spellGreek(part)}}`,
  );
  return `\\mathit{${parts}}`;
}
