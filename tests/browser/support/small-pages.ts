// A whole lesson is slow to load and to search, and its text changes. These pages hold only what a test is about.
import { readFileSync } from 'node:fs';
import { parse } from 'yaml';
import { replaceElements } from '../../../src/build/html.ts';
import { findElement } from './built-pages.ts';
import { standIn } from './host.ts';
import { liveFigure } from './site.ts';

const FIGURE = '<figure id="[^"]*" class="figure"';

/** Opens a built page with other content, laid out as in a lesson. */
export async function openExcerpt(page, { route, html }, content) {
  const main = `<main id="main"><article class="prose">${content}</article></main>`;
  const excerpt = html.replace(/<main\b.*<\/main>/s, () => main);
  await page.goto(standIn(route, excerpt));
}

const withModelText = (state) =>
  state.model ? { ...state, model: readFileSync(`content/models/${state.model}.ode`, 'utf8') } : state;

let pageWithFigures;

/** Opens one figure, from the settings that an author would give it, and returns it once it has settled. */
export async function openFigure(page, { widget, presets = [], ...state }) {
  const data = { widget, initial: withModelText(state), presets: presets.map(withModelText), results: {} };
  pageWithFigures ??= findElement(FIGURE);
  await openExcerpt(
    page,
    pageWithFigures,
    `<figure id="figure" class="figure"><div class="figure-mount"></div><script type="application/json">${JSON.stringify(data).replaceAll('<', '\\u003c')}</script></figure>`,
  );
  return liveFigure(page, 'figure');
}

/** The settings of the figures in `tests/fixtures/figures/<name>.yaml`. */
export const figuresIn = (name) => parse(readFileSync(`tests/fixtures/figures/${name}.yaml`, 'utf8'));

/** Opens a practice page with only the exercises of these ids, folded. */
export async function openExercises(page, ...ids) {
  const found = ids.map((id) => findElement(`<details id="exercise-${id}"`));
  const chosen = [found.map(({ element }) => element).join('')];
  const html = replaceElements(found[0].html, '<details id="exercise-', () => chosen.pop() ?? '');
  await page.goto(standIn(found[0].route, html));
}
