import type {
  MdastPluginDefinition,
  MdastVisitorContext,
  MdxJsxAttributeNode,
  MdxJsxFlowElement,
} from 'satteri';
import { didYouMean } from '../shared/did-you-mean.ts';
import { attributeOf, elementsOf, type Element } from './mdx-elements.ts';
import { pathOf, sourceError, type Origin } from './source-error.ts';

const CHECKED = ['Figure', 'Show', 'Step', 'Predict'];

/** The parser keeps no positions of attributes, so each is looked for in the text, after the value of the last. */
function originOf(element: Element, { source, fileURL }: MdastVisitorContext): Origin {
  const { line, offset } = element.position!.start;
  const text = source.slice(offset);
  const attributeLines: Origin['attributeLines'] = {};
  let cursor = `<${element.name}`.length;
  for (const attribute of element.attributes) {
    if (attribute.type === 'mdxJsxAttribute') {
      cursor = text.indexOf(attribute.name, cursor);
      attributeLines[attribute.name] = line + text.slice(0, cursor).split('\n').length - 1;
      cursor += attribute.name.length;
    }
    const { value } = attribute;
    cursor += (typeof value === 'string' ? value : (value?.value ?? '')).length;
  }
  return { path: pathOf(fileURL), line, component: element.name!, attributeLines };
}

/** An element's attributes, as the code of an object's entries. */
function entriesOf({ attributes }: Element): string[] {
  return attributes.map((attribute) => {
    if (attribute.type !== 'mdxJsxAttribute') return attribute.value;
    const value = attribute.value ?? true;
    return `${JSON.stringify(attribute.name)}: (${typeof value === 'object' ? value.value : JSON.stringify(value)}\n)`;
  });
}

function codeAttribute(name: string, code: string): MdxJsxAttributeNode {
  return { type: 'mdxJsxAttribute', name, value: { type: 'mdxJsxAttributeValueExpression', value: code } };
}

/** The figure that each `Show` and `Step` sets: the one that it names, or the one in its proof. */
function figuresSet(
  elements: Element[],
  { fileURL }: MdastVisitorContext,
): Map<Element, Element | undefined> {
  const named = (name: string, among = elements): Element[] => among.filter((each) => each.name === name);
  const byId = new Map(named('Figure').map((figure) => [attributeOf(figure, 'id') ?? '', figure]));
  const figures = new Map<Element, Element | undefined>();
  for (const show of named('Show')) {
    const id = attributeOf(show, 'figure');
    if (!id) throw sourceError(fileURL, show, '<Show> needs the id of a figure, as in figure="plane".');
    if (!byId.has(id))
      throw sourceError(
        fileURL,
        show,
        `No figure in this file has the id "${id}".${didYouMean(id, [...byId.keys()])}`,
      );
    figures.set(show, byId.get(id));
  }
  for (const proof of named('Proof')) {
    const inside = [...elementsOf(proof)];
    for (const step of named('Step', inside)) figures.set(step, named('Figure', inside)[0]);
  }
  return figures;
}

/**
 * Attributes are code, whose values are known only when the page is rendered, so each component checks its own. This
 * gives it what it needs from the whole file: its `origin`, and for `Show` and `Step` the attributes of the figure that
 * they set, as `opening`.
 */
export const figureOrigins: MdastPluginDefinition = {
  name: 'figure-origins',
  options: { position: true },
  before(root, context) {
    const elements = [...elementsOf(root)];
    const figures = figuresSet(elements, context);
    const origin = (element: Element): string => JSON.stringify(originOf(element, context));
    for (const element of elements.filter(({ name }) => CHECKED.includes(name!))) {
      const added = [codeAttribute('origin', origin(element))];
      const figure = figures.get(element);
      if (figure)
        added.push(
          codeAttribute('opening', `{${[...entriesOf(figure), `origin: ${origin(figure)}`].join()}}`),
        );
      // The typings take one kind of element at a time, though both kinds have attributes.
      context.setField(element as MdxJsxFlowElement, 'attributes', [...element.attributes, ...added]);
    }
  },
};
