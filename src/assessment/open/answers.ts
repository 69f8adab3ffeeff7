import { toText } from '../../solver/expression/text.ts';
import { modelOf } from '../exercise/draw.ts';
import type { Answers, OpenExercise, Variant } from '../exercise/exercise.ts';
import { substituteValues, evaluatePoint, valuesOf } from '../exercise/formulas.ts';

type OpenAnswer = Answers[OpenExercise['kind']];

function authorsAnswer(variant: Variant<OpenExercise>, which: 'example' | 'counterexample'): OpenAnswer {
  const { exercise, values } = variant;
  switch (exercise.kind) {
    case 'region':
      return exercise[which].map((place) => evaluatePoint(place, values));
    case 'dulac': {
      const { variables, parameters } = modelOf(exercise.model);
      const letters = Object.keys(parameters).filter((name) => name !== 'e' && !exercise.hidesParameters);
      return toText(substituteValues(exercise[which], values, [...variables, ...letters]));
    }
    case 'parameters':
      return valuesOf(exercise[which], values);
    case 'start':
      return evaluatePoint(exercise[which], values);
  }
}

export function exampleAnswer(variant: Variant<OpenExercise>): OpenAnswer {
  return authorsAnswer(variant, 'example');
}

export function counterexampleAnswer(variant: Variant<OpenExercise>): OpenAnswer {
  return authorsAnswer(variant, 'counterexample');
}
