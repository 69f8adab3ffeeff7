import { globSync, readFileSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { expect, test } from 'vitest';
import { SCHEMAS } from '../../src/figures/catalogue/schemas.ts';
import { buildFigures } from '../support/build-figures.ts';
import { withFreshTables } from './setting-tables.ts';

const PAGES = ['docs/figures.md', ...globSync('docs/widgets/*.md')];
const read = (page) => readFileSync(page, 'utf8');
const examples = PAGES.flatMap((page) =>
  [...read(page).matchAll(/```mdx\n(.*?)```/gs)].map(([, mdx]) => mdx),
);

test.each(PAGES)('the tables of %s match the schemas (npm run docs:figures rewrites them)', async (page) => {
  const fresh = await format(withFreshTables(read(page)), { ...(await resolveConfig(page)), filepath: page });
  await expect(fresh).toMatchFileSnapshot(resolve(page));
});

test('every widget has a schema, an example and a table', () => {
  const widgets = globSync('src/figures/catalogue/*/*.widget.tsx').map((file) =>
    basename(file, '.widget.tsx'),
  );
  expect([...SCHEMAS.keys()].sort()).toEqual(widgets.sort());
  for (const widget of widgets) {
    expect(examples.join()).toContain(`widget="${widget}"`);
    expect(PAGES.map(read).join()).toContain(`<!-- settings: ${widget} -->`);
  }
});

test.each(examples.map((mdx) => [/ id="(.*?)"/.exec(mdx)[1], mdx]))(
  'the example %s is checked and drawn',
  async (_, mdx) => {
    const { html } = (await buildFigures(mdx)).findLast(Boolean);
    expect(html).toMatch(/<path|class="worksheet"/);
    expect(html).not.toMatch(/NaN|undefined|aria-busy="true"/);
  },
);
