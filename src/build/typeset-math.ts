import type { MdastPluginDefinition, MdastVisitorContext, MdxJsxAttributeNode } from 'satteri';
import { PUNCTUATION_AFTER_MATH, renderInlineMath, renderMath } from '../shared/typeset.ts';
import { sourceError } from './source-error.ts';

type Node = Parameters<MdastVisitorContext['indexOf']>[0];

const attribute = (name: string, value: string): MdxJsxAttributeNode => ({
  type: 'mdxJsxAttribute',
  name,
  value,
});

function typeset(node: Node, context: MdastVisitorContext, render: () => string): MdxJsxAttributeNode {
  try {
    return attribute('set:html', render());
  } catch (error) {
    throw sourceError(context.fileURL, node, (error as Error).message);
  }
}

/** Removes the punctuation that follows a node from the text, and returns it. */
function takePunctuation(node: Node, context: MdastVisitorContext): string {
  const next = context.parent(node)?.children[(context.indexOf(node) ?? 0) + 1];
  if (next?.type !== 'text') return '';
  const punctuation = PUNCTUATION_AFTER_MATH.exec(next.value)?.[0] ?? '';
  if (punctuation) context.setField(next, 'value', next.value.slice(punctuation.length));
  return punctuation;
}

/** Sets every formula at build time, and fails the build on one that KaTeX cannot read. */
export const typesetMath: MdastPluginDefinition = {
  name: 'typeset-math',
  options: { position: true },
  math: (node, context) => ({
    type: 'mdxJsxFlowElement',
    name: 'div',
    attributes: [
      attribute('class', 'display-math'),
      typeset(node, context, () => renderMath(node.value, true)),
    ],
    children: [],
  }),
  inlineMath: (node, context) => ({
    type: 'mdxJsxTextElement',
    name: 'span',
    attributes: [typeset(node, context, () => renderInlineMath(node.value, takePunctuation(node, context)))],
    children: [],
  }),
};
