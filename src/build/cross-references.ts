import type { MdastPluginDefinition, MdastVisitorContext } from 'satteri';
import { didYouMean } from '../shared/did-you-mean.ts';
import { attributeOf, elementsOf, type Element } from './mdx-elements.ts';
import { sourceError } from './source-error.ts';

const NUMBERED = ['Equation', 'Figure', 'Theorem'] as const;

export interface Target {
  component: (typeof NUMBERED)[number];
  /** What the text calls it, such as "Lemma 2". */
  label: string;
}

/** Numbers equations, figures and theorems in reading order, and returns them by id. */
function numberElements(elements: Element[], context: MdastVisitorContext): Map<string, Target> {
  const targets = new Map<string, Target>();
  for (const component of NUMBERED) {
    const ofKind = elements.filter((element) => element.name === component);
    for (const [index, element] of ofKind.entries()) {
      const id = attributeOf(element, 'id');
      if (!id) throw sourceError(context.fileURL, element, `<${component}> needs an id.`);
      if (targets.has(id)) throw sourceError(context.fileURL, element, `The id "${id}" is used twice.`);
      const label =
        component === 'Equation'
          ? `(${index + 1})`
          : `${attributeOf(element, 'kind') ?? component} ${index + 1}`;
      targets.set(id, { component, label });
      context.setAttribute(element, 'label', label);
    }
  }
  return targets;
}

/** Resolves `<Ref to>`, and fails the build on one that leads nowhere. */
export const crossReferences: MdastPluginDefinition = {
  name: 'cross-references',
  options: { position: true },
  before(root, context) {
    const elements = [...elementsOf(root)];
    const targets = numberElements(elements, context);
    for (const ref of elements.filter(({ name }) => name === 'Ref')) {
      const id = attributeOf(ref, 'to') ?? '';
      const target = targets.get(id);
      if (!target) {
        const message = `No equation, figure or theorem in this file has the id "${id}".`;
        throw sourceError(context.fileURL, ref, message + didYouMean(id, [...targets.keys()]));
      }
      context.setAttribute(ref, 'label', target.label);
      context.setAttribute(ref, 'component', target.component);
    }
  },
};
