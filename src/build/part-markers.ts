import type { MdastPluginDefinition, MdastVisitorContext } from 'satteri';
import * as v from 'valibot';
import { checkData, strictKeys, type DataError } from '../shared/check-data.ts';
import { attributeOf, elementsOf, type Element } from './mdx-elements.ts';
import { pathOf, sourceError } from './source-error.ts';

/** The slug of the page that holds a whole lesson. */
export const WHOLE_LESSON = 'all';

/** What stands in the rendered lesson where a part begins. */
export const PART_START = '<div class="part-start"></div>';

const words = v.pipe(v.string('a text in quotes'), v.nonEmpty('some words'));

const marker = strictKeys({
  slug: v.pipe(
    words,
    v.regex(/^[a-z\d]+(-[a-z\d]+)*$/, 'lower-case words joined by hyphens'),
    v.notValue(WHOLE_LESSON, 'another slug, as this is the address of the whole lesson'),
  ),
  title: v.pipe(words, v.excludes('$', 'a title without formulas')),
  question: v.optional(words),
});

export type PartMarker = v.InferOutput<typeof marker>;

function readMarker(element: Element, { fileURL }: MdastVisitorContext): PartMarker {
  const names = element.attributes.map((each) => (each.type === 'mdxJsxAttribute' ? each.name : '…'));
  const written = Object.fromEntries(names.map((name) => [name, attributeOf(element, name) ?? null]));
  try {
    return checkData(marker, written);
  } catch (error) {
    const { keys, message } = error as DataError;
    throw sourceError(fileURL, element, `${['<Part>', ...keys].join(' ')}: ${message}`);
  }
}

/** Checks a lesson's `<Part>` markers, lists them in its frontmatter as `parts`, and leaves `PART_START` for each. */
export const partMarkers: MdastPluginDefinition = {
  name: 'part-markers',
  options: { position: true },
  before(root, context) {
    const { fileURL } = context;
    const elements = [...elementsOf(root)].filter(({ name }) => name === 'Part');
    if (!elements.length) return;
    if (!/(^|[\\/])lessons[\\/][^\\/]+$/.test(pathOf(fileURL)))
      throw sourceError(fileURL, elements[0], 'Only a lesson can have a <Part>.');

    const parts: PartMarker[] = [];
    for (const element of elements) {
      if (context.parent(element)?.type !== 'root' || element.children.length)
        throw sourceError(fileURL, element, '<Part … /> stands on a line of its own, in no other component.');
      const part = readMarker(element, context);
      if (parts.some(({ slug }) => slug === part.slug))
        throw sourceError(fileURL, element, `Two parts have the slug "${part.slug}".`);
      parts.push(part);
      context.replaceNode(element, {
        type: 'mdxJsxFlowElement',
        name: 'div',
        attributes: [{ type: 'mdxJsxAttribute', name: 'class', value: 'part-start' }],
        children: [],
      });
    }

    const first = root.children.find(
      ({ type }) => !['yaml', 'mdxjsEsm', 'mdxFlowExpression'].includes(type),
    )!;
    if (first.position!.start.line < elements[0].position!.start.line)
      throw sourceError(fileURL, first, 'This text belongs to no part. Put a <Part> before it.');
    const { astro } = context.data as { astro?: { frontmatter: Record<string, unknown> } };
    if (astro) astro.frontmatter.parts = parts;
  },
};
