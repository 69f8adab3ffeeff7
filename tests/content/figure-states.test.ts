import { globSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { drawFigure } from '../../src/build/draw-figure.ts';
import { buildChange, buildFigure } from '../../src/build/figures.ts';
import { applyChange } from '../../src/figures/runtime/state.ts';
import { attributesIn, without } from '../support/build-figures.ts';

/** Each change that the page can make to a figure, with the figure's data. */
async function* changesIn(mdx) {
  for (const [name, attributes] of await attributesIn(mdx)) {
    if (name === 'Figure' && attributes.presets) {
      const { data } = await buildFigure(without('label', without('slot', attributes)));
      for (const { label, ...change } of data.presets) yield [`${attributes.id}, “${label}”`, data, change];
    } else if (['Show', 'Step'].includes(name) && attributes.opening) {
      const { data } = await buildFigure(attributes.opening);
      const change = await buildChange(without('figure', without('title', attributes)));
      yield [`line ${attributes.origin.line}`, data, change];
    }
  }
}

const pages = globSync('content/**/*.mdx').filter((path) =>
  /<Show|<Step|presets=/.test(readFileSync(path, 'utf8')),
);

// The build draws these states too, but without their slow jobs.
test.each(pages)(
  'every preset, phrase and step of %s draws with its results',
  { timeout: 300_000 },
  async (path) => {
    for await (const [where, data, change] of changesIn(readFileSync(path, 'utf8'))) {
      const html = await drawFigure(data, applyChange(data.initial, change)).catch((cause) => {
        throw new Error(`${where}: ${cause.message}`, { cause });
      });
      expect(/class="figure-error"[^>]*>([^<]+)/.exec(html)?.[1], where).toBeUndefined();
    }
  },
);
