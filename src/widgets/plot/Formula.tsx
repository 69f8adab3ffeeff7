import { h, type VNode } from 'preact';
import { toMathML, type MathNode } from '../../solver/expression/mathml.ts';
import type { Expression } from '../../solver/expression/tree.ts';

function elementOf(node: MathNode | string): VNode | string {
  return typeof node === 'string'
    ? node
    : (h(node.tag, node.attributes ?? {}, node.children.map(elementOf)) as VNode);
}

/** An expression that is only known in the browser, set by the browser's own MathML. */
export function Formula({ expression }: { expression: Expression }): VNode {
  return h('math', { class: 'formula', displaystyle: 'true' }, elementOf(toMathML(expression))) as VNode;
}
