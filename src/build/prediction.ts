import * as v from 'valibot';
import { tone } from '../figures/settings/marks.ts';
import { oneOf, point } from '../figures/settings/values.ts';
import { atKeys, checkData, DataError, strictKeys } from '../shared/check-data.ts';
import { buildFigure, checkParts, type WrittenFigure } from './figures.ts';
import { atOrigin, type Origin } from './source-error.ts';

const asked = {
  question: v.string(),
  /** The parts of its figure that show before the answer. */
  keep: v.optional(v.array(v.string())),
};

const chosen = strictKeys({
  ...asked,
  choices: v.array(v.string()),
  /** The number of the right choice, from 1. */
  answer: v.number(),
});

const sketched = strictKeys({
  ...asked,
  /** The title of the plot to draw on. */
  sketch: v.string(),
  /** Where the line begins. */
  from: v.optional(point),
  tone: v.optional(tone),
});

export type Prediction = v.InferOutput<typeof chosen> | v.InferOutput<typeof sketched>;

export type WrittenPrediction = Prediction & { origin?: Origin; opening?: WrittenFigure };

function plotTitlesIn(html: string): string[] {
  return [...new Set([...html.matchAll(/<svg role="img" aria-label="([^":]*)/g)].map(([, title]) => title))];
}

function checkPrediction(written: Prediction, picture?: string): Prediction {
  const checked = 'sketch' in written ? checkData(sketched, written) : checkData(chosen, written);
  if ('choices' in checked && !checked.choices[checked.answer - 1]) {
    const expected = `a number from 1 to ${checked.choices.length}`;
    throw new DataError(`Found ${checked.answer}, but expected ${expected}.`, ['answer']);
  }
  const ofFigure = ['sketch', 'keep'].find((key) => key in written);
  if (!ofFigure) return checked;
  if (!picture) throw new DataError('Found no <Figure> inside the prediction, but expected one.', [ofFigure]);
  atKeys(['keep'], () => checkParts(checked.keep ?? [], picture));
  if ('sketch' in checked)
    atKeys(['sketch'], () =>
      checkData(oneOf(plotTitlesIn(picture), 'the plots drawn here: '), checked.sketch),
    );
  return checked;
}

/** Checks the attributes of a `Predict`, against its figure if it shows one. */
export async function buildPrediction({
  origin,
  opening,
  ...written
}: WrittenPrediction): Promise<Prediction> {
  const figure = opening && (await buildFigure(opening));
  return atOrigin(origin, () => checkPrediction(written, figure?.html));
}
