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
const STEPPED = ['Proof', 'Walkthrough'];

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

const named = (name: string, among: Element[]): Element[] => among.filter((each) => each.name === name);

/** The figure that a proof or a walkthrough pins, or that a prediction shows in part. */
function figureOf(holder: Element): Element | undefined {
  const showsFigure = holder.attributes.some(
    (each) => 'name' in each && ['keep', 'sketch'].includes(each.name),
  );
  const inside = [...elementsOf(holder)];
  const hasSteps = STEPPED.includes(holder.name!) && named('Step', inside).length > 0;
  return hasSteps || (holder.name === 'Predict' && showsFigure) ? named('Figure', inside)[0] : undefined;
}

/** The figure that each element sets: a `Show` the one that it names, a `Step` or a `Predict` the one that it comes with. */
function figuresSet(
  elements: Element[],
  { fileURL }: MdastVisitorContext,
): Map<Element, Element | undefined> {
  const byId = new Map(named('Figure', elements).map((figure) => [attributeOf(figure, 'id') ?? '', figure]));
  const figures = new Map<Element, Element | undefined>();
  for (const show of named('Show', elements)) {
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
  for (const holder of elements.filter(({ name }) => STEPPED.includes(name!)))
    for (const step of named('Step', [...elementsOf(holder)])) figures.set(step, figureOf(holder));
  for (const predict of named('Predict', elements)) {
    const figure = figureOf(predict);
    if (figure && !isChildOf(predict, figure))
      throw sourceError(
        fileURL,
        figure,
        'The <Figure> of a <Predict> must stand directly inside it, on lines of its own.',
      );
    figures.set(predict, figure);
  }
  return figures;
}

const isChildOf = (parent: Element, child: Element): boolean =>
  parent.children.some((each) => each === child);

/**
 * Attributes are code, whose values are known only when the page is rendered, so each component checks its own. This
 * gives it what it needs from the whole file: its `origin`, and the attributes of the figure that it sets, as
 * `opening`. A figure that has a place of its own in its parent's layout is sent to that slot.
 */
export const figureOrigins: MdastPluginDefinition = {
  name: 'figure-origins',
  options: { position: true },
  before(root, context) {
    const elements = [...elementsOf(root)];
    const figures = figuresSet(elements, context);
    const slotted = elements.flatMap((holder) => {
      const figure = figureOf(holder);
      return figure && isChildOf(holder, figure) ? [figure] : [];
    });
    const origin = (element: Element): string => JSON.stringify(originOf(element, context));
    for (const element of elements.filter(({ name }) => CHECKED.includes(name!))) {
      const added = [codeAttribute('origin', origin(element))];
      const figure = figures.get(element);
      if (figure)
        added.push(
          codeAttribute('opening', `{${[...entriesOf(figure), `origin: ${origin(figure)}`].join()}}`),
        );
      if (slotted.includes(element)) added.push({ type: 'mdxJsxAttribute', name: 'slot', value: 'figure' });
      // The typings take one kind of element at a time, though both kinds have attributes.
      context.setField(element as MdxJsxFlowElement, 'attributes', [...element.attributes, ...added]);
    }
  },
};
