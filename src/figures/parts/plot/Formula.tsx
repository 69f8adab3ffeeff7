import { h, type VNode } from 'preact';
import { toMathML, type MathNode } from '../../../solver/expression/mathml.ts';
import type { Expression } from '../../../solver/expression/tree.ts';

/** Left to itself, a browser swaps a letter for a mathematical italic character, which the page's fonts lack. */
const LETTER = { mathvariant: 'normal', class: 'letter' };

function elementOf(node: MathNode | string): VNode | string {
  if (typeof node === 'string') return node;
  const isLetter = node.tag === 'mi' && String(node.children[0]).length === 1;
  return h(node.tag, node.attributes ?? (isLetter ? LETTER : {}), node.children.map(elementOf)) as VNode;
}

/** An expression that is only known in the browser, set by the browser's own MathML. */
export function Formula({ expression }: { expression: Expression }): VNode {
  return h('math', { class: 'formula', displaystyle: 'true' }, elementOf(toMathML(expression))) as VNode;
}
