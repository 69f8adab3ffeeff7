import { pathToFileURL } from 'node:url';
import { Fragment, jsx, jsxs } from 'preact/jsx-runtime';
import { renderToString } from 'preact-render-to-string';
import { evaluate } from 'satteri';
import { crossReferences } from '../../src/build/cross-references.ts';
import { figureOrigins } from '../../src/build/figure-origins.ts';
import { buildChange, buildFigure } from '../../src/build/figures.ts';
import { buildPrediction } from '../../src/build/prediction.ts';

const without = (own, attributes) =>
  Object.fromEntries(Object.entries(attributes).filter(([name]) => name !== own));

/** What each component asks of the build, given its attributes. */
const WORK = {
  Figure: (attributes) => buildFigure(without('label', without('slot', attributes))),
  Show: (attributes) => buildChange(without('figure', attributes)),
  Step: (attributes) => buildChange(without('title', attributes)),
  Predict: buildPrediction,
  Ref: (attributes) => attributes,
  Proof: () => undefined,
  Walkthrough: () => undefined,
  Fold: () => undefined,
  Theorem: () => undefined,
  Try: () => undefined,
};

/** Does for the MDX of `lesson.mdx` what the build does, without Astro. Returns each component's result in order. */
export async function buildFigures(mdx) {
  const { default: Content } = await evaluate(mdx, {
    Fragment,
    jsx,
    jsxs,
    fileURL: pathToFileURL('lesson.mdx'),
    features: { math: true },
    mdastPlugins: [figureOrigins, crossReferences],
  });
  const waiting = [];
  const components = Object.entries(WORK).map(([name, work]) => [
    name,
    ({ children, ...attributes }) => {
      waiting.push(() => work(attributes));
      return children;
    },
  ]);
  renderToString(jsx(Content, { components: Object.fromEntries(components) }));
  const results = [];
  for (const work of waiting) results.push(await work());
  return results;
}
