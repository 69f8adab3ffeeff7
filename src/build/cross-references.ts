import type {
  MdastNode,
  MdastPluginDefinition,
  MdastVisitorContext,
  MdxJsxFlowElement,
  MdxJsxTextElement,
} from 'satteri';
import { sourceError } from './source-error.ts';

type Element = MdxJsxFlowElement | MdxJsxTextElement;

const NUMBERED = ['Equation', 'Figure', 'Theorem'];

function* elementsOf(node: Readonly<MdastNode>): Generator<Element> {
  if (node.type === 'mdxJsxFlowElement' || node.type === 'mdxJsxTextElement') yield node;
  if ('children' in node) for (const child of node.children) yield* elementsOf(child as MdastNode);
}

function attributeOf(element: Element, name: string): string | undefined {
  const found = element.attributes.find((each) => each.type === 'mdxJsxAttribute' && each.name === name);
  return typeof found?.value === 'string' ? found.value : undefined;
}

/** Numbers equations, figures and theorems in reading order, and returns what each is called, by id. */
function numberElements(elements: Element[], context: MdastVisitorContext): Map<string, string> {
  const labels = new Map<string, string>();
  for (const name of NUMBERED) {
    const ofKind = elements.filter((element) => element.name === name);
    for (const [index, element] of ofKind.entries()) {
      const id = attributeOf(element, 'id');
      if (!id) throw sourceError(context.fileURL, element, `<${name}> needs an id.`);
      if (labels.has(id)) throw sourceError(context.fileURL, element, `The id "${id}" is used twice.`);
      const label =
        name === 'Equation' ? `(${index + 1})` : `${attributeOf(element, 'kind') ?? name} ${index + 1}`;
      labels.set(id, label);
      context.setAttribute(element, 'label', label);
    }
  }
  return labels;
}

/** Resolves `<Ref to>` and every `figure` attribute, and fails the build on one that leads nowhere. */
export const crossReferences: MdastPluginDefinition = {
  name: 'cross-references',
  options: { position: true },
  before(root, context) {
    const elements = [...elementsOf(root)];
    const labels = numberElements(elements, context);
    for (const element of elements) {
      const fail = (message: string): Error => sourceError(context.fileURL, element, message);
      const figure = attributeOf(element, 'figure');
      if (figure !== undefined && !labels.get(figure)?.startsWith('Figure')) {
        throw fail(`No figure on this page has the id "${figure}".`);
      }
      if (element.name !== 'Ref') continue;
      const target = attributeOf(element, 'to') ?? '';
      const label = labels.get(target);
      if (!label) throw fail(`No equation, figure or theorem on this page has the id "${target}".`);
      context.setAttribute(element, 'label', label);
    }
  },
};
