import * as v from 'valibot';
import type { FigureData } from '../figures/runtime/LiveFigure.tsx';
import { applyChange, type FigureState, type Preset } from '../figures/runtime/state.ts';
import { modelSettings } from '../figures/settings/shared.ts';
import { label, oneOf } from '../figures/settings/values.ts';
import { atKeys, checkData, DataError } from '../shared/check-data.ts';
import { checkSettings } from './check-settings.ts';
import { withCounts } from './counts.ts';
import { drawFigure } from './draw-figure.ts';
import type { Lesson } from './lessons.ts';
import { withModelText } from './models.ts';
import { resolveSet } from './resolve-set.ts';
import { atOrigin, type Origin } from './source-error.ts';
import { inFrontmatter } from './yaml-source.ts';

/** The attributes of a `Figure`. Any further one is a setting of the widget. */
export interface WrittenFigure extends FigureState {
  id: string;
  widget: string;
  presets?: Preset[];
  origin?: Origin;
}

interface BuiltFigure {
  /** The opening picture. */
  html: string;
  /** That from which the browser brings the picture to life. */
  data: FigureData;
  /** The opening settings, with the model's name in place of its text. */
  settings: FigureState;
}

const presetList = v.array(v.looseObject({ label }));

/** Puts the contents of the files that the settings name in the place of their names. */
const withFiles = <State extends FigureState>(state: State): State => withCounts(withModelText(state));

function partsIn(html: string): string[] {
  const names = [...html.matchAll(/ data-part(?:-of)?="([^"]*)"/g)].map(([, name]) =>
    name.replaceAll('&quot;', '"').replaceAll('&lt;', '<').replaceAll('&amp;', '&'),
  );
  return [...new Set(names)];
}

/** Checks that each name is that of a part of the picture. */
export function checkParts(names: string[], html: string): void {
  checkData(v.array(oneOf(partsIn(html), 'the parts drawn here: ')), names);
}

function checkLight({ light = [] }: FigureState, html: string): void {
  atKeys(['light'], () => checkParts(light, html));
}

/** A change that cannot be drawn should fail the build, not a reader's click. */
async function checkChange({ data, settings }: BuiltFigure, change: FigureState): Promise<void> {
  // Merging would hide a `set` that is no object.
  atKeys(['set'], () => checkData(modelSettings.set, change.set));
  const changed = applyChange(settings, change);
  checkSettings(data.widget, changed, settings);
  const state = withFiles(changed);
  const html = await drawFigure(data, state, { quick: true });
  if (state.light?.every((name) => partsIn(html).includes(name)) ?? true) return;
  // Some parts, such as a diagram's curves, appear only with their results. The page does not need those.
  checkLight(state, await drawFigure({ ...data, results: { ...data.results } }, state));
}

async function checkAndDraw(
  widget: string,
  written: FigureState,
  writtenPresets: Preset[],
): Promise<BuiltFigure> {
  const settings = resolveSet(written);
  checkSettings(widget, settings);
  atKeys(['presets'], () => checkData(presetList, writtenPresets));
  const presets = writtenPresets.map((preset, index) =>
    atKeys(['presets', index], () => resolveSet(preset, settings)),
  );
  const data: FigureData = {
    widget,
    initial: withFiles(settings),
    presets: presets.map((preset, index) => atKeys(['presets', index, 'model'], () => withFiles(preset))),
    results: {},
  };
  const figure = { html: await drawFigure(data, data.initial), data, settings };
  checkLight(settings, figure.html);
  for (const [index, { label, ...change }] of presets.entries()) {
    await checkChange(figure, change).catch((cause: Error) => {
      const keys = cause instanceof DataError ? cause.keys : [];
      throw new DataError(`${cause.message} This is in the preset “${label}”.`, ['presets', index, ...keys], {
        cause,
      });
    });
  }
  return figure;
}

/** Each figure is drawn once, however many phrases and steps set it. */
const built = new Map<string, Promise<BuiltFigure>>();

/** Checks and draws a `Figure`. A mistake names its file and line. */
export function buildFigure({
  id,
  widget,
  presets = [],
  origin,
  ...settings
}: WrittenFigure): Promise<BuiltFigure> {
  const key = JSON.stringify([id, widget, presets, origin, settings]);
  if (!built.has(key))
    built.set(
      key,
      atOrigin(origin, () => checkAndDraw(widget, settings, presets)),
    );
  return built.get(key)!;
}

/** Checks and draws the picture on a lesson's card. */
export function drawCard({ filePath, data: { card } }: Pick<Lesson, 'filePath' | 'data'>): Promise<string> {
  inFrontmatter(filePath, () => atKeys(['card'], () => checkSettings('Thumbnail', card)));
  const initial = withFiles(card);
  return drawFigure({ widget: 'Thumbnail', initial, presets: [], results: {} }, initial);
}

/** The attributes of a `Show` or a `Step`, apart from its own. Any further one is a change to the figure. */
export interface WrittenChange extends FigureState {
  origin?: Origin;
  /** The figure that it sets. A proof need not have one. */
  opening?: WrittenFigure;
}

/** Checks a `Show` or a `Step` against its figure, and returns the change as the browser needs it. */
export async function buildChange({ origin, opening, ...written }: WrittenChange): Promise<FigureState> {
  const figure = opening && (await buildFigure(opening));
  return atOrigin(origin, async () => {
    const change = resolveSet(written, figure?.settings);
    const [setting] = Object.keys(change);
    if (figure) await checkChange(figure, change);
    else if (setting && origin)
      throw new DataError('Found a setting, but expected none, as its proof has no figure.', [setting]);
    return withFiles(change);
  });
}
