import { pathToFileURL } from 'node:url';
import { Fragment, jsx, jsxs } from 'preact/jsx-runtime';
import { renderToString } from 'preact-render-to-string';
import { evaluate } from 'satteri';
import { crossReferences } from '../../src/build/cross-references.ts';
import { figureOrigins } from '../../src/build/figure-origins.ts';
import { buildChange, buildFigure } from '../../src/build/figures.ts';
import { buildPrediction } from '../../src/build/prediction.ts';

export const without = (own, attributes) =>
  Object.fromEntries(Object.entries(attributes).filter(([name]) => name !== own));

/** What each component asks of the build, given its attributes. */
const WORK = {
  Figure: (attributes) => buildFigure(without('label', without('slot', attributes))),
  Show: (attributes) => buildChange(without('figure', attributes)),
  Step: (attributes) => buildChange(without('title', attributes)),
  Predict: buildPrediction,
  Ref: (attributes) => attributes,
  Try: () => undefined,
};

/** The components in the MDX of `lesson.mdx`, in order, each with the attributes that the build gives it. */
export async function attributesIn(mdx) {
  const { default: Content } = await evaluate(mdx, {
    Fragment,
    jsx,
    jsxs,
    fileURL: pathToFileURL('lesson.mdx'),
    features: { math: true },
    mdastPlugins: [figureOrigins, crossReferences],
  });
  const found = [];
  const components = [...mdx.matchAll(/<([A-Z]\w*)/g)].map(([, name]) => [
    name,
    ({ children, ...attributes }) => {
      found.push([name, attributes]);
      return children;
    },
  ]);
  renderToString(jsx(Content, { components: Object.fromEntries(components) }));
  return found;
}

/** Does for some MDX what the build does, without Astro. Returns each component's result in order. */
export async function buildFigures(mdx) {
  const results = [];
  for (const [name, attributes] of await attributesIn(mdx)) results.push(await WORK[name]?.(attributes));
  return results;
}
