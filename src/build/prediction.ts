import * as v from 'valibot';
import { checkData, DataError, strictKeys } from '../shared/check-data.ts';

const prediction = strictKeys({
  question: v.string(),
  choices: v.array(v.string()),
  /** The number of the right choice, from 1. */
  answer: v.number(),
});

export type Prediction = v.InferOutput<typeof prediction>;

/** Checks the attributes of a `Predict`. */
export function checkPrediction(written: unknown): Prediction {
  const checked = checkData(prediction, written);
  const { choices, answer } = checked;
  if (choices[answer - 1]) return checked;
  throw new DataError(`Found ${answer}, but expected a number from 1 to ${choices.length}.`, ['answer']);
}
