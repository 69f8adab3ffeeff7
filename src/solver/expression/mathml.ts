import { layout } from './layout.ts';
import { displayName } from './symbols.ts';
import type { Expression } from './tree.ts';

/** A MathML element as plain data. Strings among the children are text, never markup. */
export interface MathNode {
  tag: string;
  attributes?: Record<string, string>;
  children: (MathNode | string)[];
}

const SIGNS: Record<string, string> = {
  '-': '−',
  '*': '⋅',
  '<=': '≤',
  '>=': '≥',
  '==': '=',
  '!=': '≠',
  '&': '∧',
  '|': '∨',
};

const element = (tag: string, ...children: MathNode['children']): MathNode => ({ tag, children });
const row = (...children: MathNode[]) => element('mrow', ...children);
const thinSpace = (): MathNode => ({ tag: 'mspace', attributes: { width: '0.1667em' }, children: [] });

/** What goes inside a `<math>` element. */
export function toMathML(expression: Expression): MathNode {
  return layout<MathNode>(expression, {
    number: (digits) => element('mn', digits),
    name: nameNode,
    sign: (sign) => element('mo', sign === 'negate' ? '−' : (SIGNS[sign] ?? sign)),
    row,
    brackets: (inner) => fenced('(', inner, ')'),
    power: (base, exponent) => element('msup', base, exponent),
    call(name, args) {
      const list = args.flatMap((arg) => [element('mo', ','), arg]).slice(1);
      return row(thinSpace(), element('mi', name), fenced('(', row(...list), ')'));
    },
    typeset: {
      fraction: (top, bottom) => element('mfrac', top, bottom),
      root: (inner) => element('msqrt', inner),
      bars: (inner) => fenced('|', inner, '|'),
      euler: { tag: 'mi', attributes: { mathvariant: 'normal' }, children: ['e'] },
    },
  });
}

function isTall(node: MathNode | string): boolean {
  return typeof node !== 'string' && (node.tag === 'mfrac' || node.children.some(isTall));
}

/** Browsers without a mathematical font draw stretchy brackets badly, so only tall contents get them. */
function fenced(open: string, inner: MathNode, close: string): MathNode {
  const fence = (sign: string) => ({
    ...element('mo', sign),
    attributes: { stretchy: String(isTall(inner)) },
  });
  return row(fence(open), inner, fence(close));
}

function nameNode(name: string): MathNode {
  const { base, subscript } = displayName(name);
  const letter = element('mi', base);
  const node = subscript
    ? element('msub', letter, element(/^\d+$/.test(subscript) ? 'mn' : 'mi', subscript))
    : letter;
  return base.length > 1 ? row(thinSpace(), node, thinSpace()) : node;
}
