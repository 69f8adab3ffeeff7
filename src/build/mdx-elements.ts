import type { MdastNode, MdxJsxFlowElement, MdxJsxTextElement } from 'satteri';

export type Element = MdxJsxFlowElement | MdxJsxTextElement;

/** The components at and below a node, in reading order. */
export function* elementsOf(node: Readonly<MdastNode>): Generator<Element> {
  if (node.type === 'mdxJsxFlowElement' || node.type === 'mdxJsxTextElement') yield node;
  if ('children' in node) for (const child of node.children) yield* elementsOf(child as MdastNode);
}

/** The value of an attribute that is written in quotes. */
export function attributeOf(element: Element, name: string): string | undefined {
  const found = element.attributes.find((each) => each.type === 'mdxJsxAttribute' && each.name === name);
  return typeof found?.value === 'string' ? found.value : undefined;
}
